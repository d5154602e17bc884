package edit

import (
	"cmp"
	"context"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/order"
	"github.com/unibeego/unibee-go/internal/validate"
)

// changeBasket prepares an edit of the plan, seats or add-ons.
func (j *job) changeBasket(ctx context.Context) (*Order, error) {
	if err := cmp.Or(order.CheckMerge(j.detail, j.req.Metadata), j.checkCurrency(ctx, j.sub, j.to.planID)); err != nil {
		return nil, err
	}
	quote, now, err := j.timing(ctx)
	switch {
	case err != nil:
		return nil, err
	case now:
		return j.changeNow(ctx, quote)
	case j.when == gen.ChangeNow:
		return nil, errDowngradeWaits
	}
	return j.schedule(ctx, quote)
}

var errDowngradeWaits = validate.Errorf("the account applies a downgrade at the period's end, even with ChangeNow; leave When out")

// schedule prepares a change that applies with the renewal. With such a change the server keeps the subscription's
// discount code, whatever code is sent.
func (j *job) schedule(ctx context.Context, quote *Quote) (*Order, error) {
	if j.changesCode() {
		return nil, errCodeNeedsUpgrade
	}
	if err := j.checkWithdrawal(ctx); err != nil {
		return nil, err
	}
	return &Order{Quote: quote, change: j.newChange()}, j.quoteRecurringCode(quote)
}

// changeNow prepares a change that applies once it is paid.
func (j *job) changeNow(ctx context.Context, serverQuote *Quote) (*Order, error) {
	invoices, err := j.paidInvoices(ctx)
	if err != nil {
		return nil, err
	}
	s := standingOf(j.detail, invoices, serverQuote)
	quote, err := j.price(ctx, s, invoices, serverQuote)
	if err != nil {
		return nil, err
	}
	if now, err := j.appliesNow(ctx, quote); err != nil || !now { // at the corrected price of 0, the server would schedule this downgrade
		return nil, cmp.Or(err, errDowngradeWaits)
	}
	if err := cmp.Or(j.checkTime(s, quote), j.checkCode(quote, invoices), j.checkCancellation(quote)); err != nil {
		return nil, err
	}

	change := j.newChange()
	change.DiscountCode, change.ApplyPromoCredit = j.code, quote.ApplyPromoCredit
	if j.sub.CancelAtPeriodEnd == gen.Yes {
		change.Metadata[followUpKey] = followUpCancelAtEnd
	}
	latest := j.detail.LatestInvoice
	return &Order{Quote: quote, change: change, supersedes: latest != nil && latest.Status == gen.InvoiceProcessing}, nil
}

// price returns the server's quote, except in the states in which it is known to be wrong.
func (j *job) price(ctx context.Context, s standing, invoices []gen.InvoiceDetail, serverQuote *Quote) (*Quote, error) {
	switch {
	case serverQuote.ProrationDate == 0: // the server charges a whole new period at the full price, and no date would change that
	case s.state == freeTrial: // the server would charge for the rest of the trial, and credit what was never paid
		return j.quoteTrial(ctx, serverQuote)
	case s.state == upgraded, s.state == paidAhead: // the server would charge too much, or nothing at all
		if corrected, err := j.prorate(ctx, s, invoices, serverQuote); corrected != nil || err != nil {
			return corrected, err
		}
	}
	return j.withoutLostCredit(ctx, serverQuote)
}

// quoteTrial dates the change just before the period. The server then charges nothing, and keeps the period's end.
func (j *job) quoteTrial(ctx context.Context, serverQuote *Quote) (*Quote, error) {
	if j.changesCode() && serverQuote.Discount != nil && !recurs(serverQuote.Discount) {
		return nil, validate.Errorf("the one-time code %q would be wasted, as an edit in a trial charges nothing; use a recurring code", j.code)
	}
	quote, err := j.preview(ctx, gen.ChangeNextPeriod, new(false)) // the quote for a scheduled change is also free, and has the right renewal
	if err != nil {
		return nil, err
	}
	quote.ProrationDate = j.sub.CurrentPeriodStart - 1
	quote.Invoice.ProrationDate = quote.ProrationDate
	return quote, nil
}

// withoutLostCredit returns the quote, or a new quote without promo credit if the credit would be spent for nothing.
// That happens on v1.8.0, which does not take the credit off the invoice's lines, and charges a card the sum of the lines.
func (j *job) withoutLostCredit(ctx context.Context, quote *Quote) (*Quote, error) {
	var sum int64
	for _, line := range quote.Invoice.Lines {
		sum += line.Amount
	}
	credit := quote.Invoice.PromoCreditDiscountAmount
	lost := credit > 0 && quote.TotalAmount > 0 && sum > quote.TotalAmount+credit/2 // the lines can be a cent off
	if !lost || !j.paysByCard() {
		return quote, nil
	}
	if j.req.ApplyPromoCredit != nil {
		return nil, validate.Errorf("this server would spend the promo credit and still charge the card in full; leave ApplyPromoCredit out")
	}
	return j.preview(ctx, j.when, new(false))
}

func (j *job) paysByCard() bool {
	return j.detail.Gateway == nil || j.detail.Gateway.GatewayType != gen.GatewayWireTransfer
}

// checkCancellation refuses an upgrade that cannot be paid during this call, if the subscription is set to end.
// The server forgets CancelAtPeriodEnd when an upgrade is paid, and Edit can set it again only while it is running.
func (j *job) checkCancellation(quote *Quote) error {
	paidLater := quote.TotalAmount > 0 && (j.req.ManualPayment || !j.paysByCard())
	if paidLater && j.sub.CancelAtPeriodEnd == gen.Yes {
		return errPaidLater
	}
	return nil
}

var errPaidLater = validate.Errorf("the subscription is set to end with its period, which the server forgets when an upgrade is paid, " +
	"and this upgrade cannot be paid at once; have the customer save a card that works, or call Resume first")
