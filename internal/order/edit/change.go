package edit

import (
	"context"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/billing"
	"github.com/unibeego/unibee-go/internal/validate"
)

// changeBasket prepares an edit of the plan, seats or add-ons.
func (j *job) changeBasket(ctx context.Context) (*Order, error) {
	if err := j.checkCurrency(ctx, j.sub, j.to.planID); err != nil {
		return nil, err
	}
	quote, err := j.preview(ctx, j.req.When, j.req.ApplyPromoCredit)
	if err != nil {
		return nil, err
	}
	paidUntil := max(j.sub.CurrentPeriodEnd, j.sub.TrialEnd)
	now := quote.ProrationDate != paidUntil || len(quote.Invoice.Lines) > 0
	if now {
		if quote, err = j.correct(ctx, quote); err != nil {
			return nil, err
		}
	}
	if now, err = j.appliesNow(ctx, quote, now); err != nil {
		return nil, err
	}

	change := j.request()
	if !now { // the subscription keeps its code, whatever is sent
		if j.changesCode() {
			return nil, errCodeNeedsUpgrade
		}
		if err := j.checkWithdrawal(ctx); err != nil {
			return nil, err
		}
		return &Order{Quote: quote, change: change}, j.quoteKeptCode(quote)
	}
	if err := j.checkCodeNow(ctx, quote); err != nil {
		return nil, err
	}
	if err := j.checkCancellation(quote); err != nil {
		return nil, err
	}
	change.DiscountCode, change.ApplyPromoCredit = j.code, quote.ApplyPromoCredit
	if j.sub.CancelAtPeriodEnd == gen.Yes {
		change.Metadata[followUpKey] = cancelAgain
	}
	return &Order{Quote: quote, change: change}, nil
}

// appliesNow follows the server, which overrules what was asked for a downgrade that costs nothing.
func (j *job) appliesNow(ctx context.Context, quote *Quote, pricedForNow bool) (bool, error) {
	if quote.TotalAmount > 0 || quote.Invoice.Metadata["IsUpgrade"] != false {
		return pricedForNow, nil
	}
	settings, err := j.Records.Settings(ctx)
	switch {
	case err != nil:
		return false, err
	case j.req.When == gen.ChangeNow && !settings.DowngradesAtOnce:
		return false, validate.Errorf("the account applies a downgrade at the period's end, even with ChangeNow; leave When out")
	case j.req.When == gen.ChangeNextPeriod && settings.DowngradesAtOnce:
		return false, validate.Errorf("the account applies a downgrade at once, even with ChangeNextPeriod; leave When out")
	}
	return settings.DowngradesAtOnce, nil
}

// correct mends the server's quote for a change that applies at once.
func (j *job) correct(ctx context.Context, quote *Quote) (*Quote, error) {
	if j.sub.TrialEnd > j.sub.CurrentPeriodEnd+1 && quote.Invoice.PeriodStart < j.sub.TrialEnd {
		return nil, validate.Errorf("the subscription has free time after its period, which the server would take away; set When to ChangeNextPeriod")
	}
	if quote.Invoice.PeriodStart > j.sub.CurrentPeriodEnd { // it is overdue, and a new period starts
		return j.withoutLostCredit(ctx, quote)
	}
	p, err := j.period(ctx)
	if err != nil {
		return nil, err
	}
	if p.trial {
		return j.quoteTrial(ctx, quote)
	}
	own, err := j.prorate(ctx, quote, p)
	if own != nil || err != nil {
		return own, err
	}
	return j.withoutLostCredit(ctx, quote)
}

// quoteTrial dates the change before the period, for which the server charges nothing, and keeps the period.
func (j *job) quoteTrial(ctx context.Context, asked *Quote) (*Quote, error) {
	if asked.ProrationDate == 0 {
		return nil, validate.Errorf("the server does not prorate for this account or subscription, and would end the trial; set When to ChangeNextPeriod")
	}
	if j.changesCode() && asked.Discount != nil && !recurs(asked.Discount) {
		return nil, validate.Errorf("the one-time code %q would be wasted, as an edit in a trial charges nothing; use a recurring one", j.code)
	}
	quote, err := j.preview(ctx, gen.ChangeNextPeriod, new(false))
	if err != nil {
		return nil, err
	}
	quote.ProrationDate = j.sub.CurrentPeriodStart - 1
	quote.Invoice.ProrationDate = quote.ProrationDate
	return quote, nil
}

// withoutLostCredit leaves out promo credit that the customer would pay for all the same. v1.8.0 does not take it off
// the invoice's lines, and a card is charged their sum.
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
	return j.preview(ctx, j.req.When, new(false))
}

func (j *job) paysByCard() bool {
	return j.detail.Gateway == nil || j.detail.Gateway.GatewayType != gen.GatewayWireTransfer
}

// checkCancellation refuses an upgrade that would be paid later, when nobody is there to restore CancelAtPeriodEnd.
func (j *job) checkCancellation(quote *Quote) error {
	paidLater := quote.TotalAmount > 0 && (j.req.ManualPayment || !j.paysByCard())
	if paidLater && j.sub.CancelAtPeriodEnd == gen.Yes {
		return errPaidLater
	}
	return nil
}

var errPaidLater = validate.Errorf("the subscription is set to end with its period, which the server forgets when an upgrade is paid, " +
	"and this one cannot be paid at once; have the customer save a card that works, or call Resume first")

func intervalOf(plan *gen.Plan) billing.Interval {
	return billing.Interval{Unit: plan.IntervalUnit, Count: plan.IntervalCount}
}
