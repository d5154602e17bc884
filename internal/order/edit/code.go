package edit

import (
	"context"
	"strings"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/server/collation"
	"github.com/unibeego/unibee-go/internal/validate"
)

// loadCode sets j.code to the discount code that the subscription is to have: the request's, or else its present code,
// if that is recurring and has not been deleted.
func (j *job) loadCode(ctx context.Context) (err error) {
	discount := j.detail.Discount
	if discount == nil {
		if discount, err = j.Records.Discount(ctx, j.sub, j.detail.LatestInvoice); err != nil {
			return err
		}
	}
	if recurs(discount) && discount.IsDeleted == 0 {
		j.recurring, j.code = discount, discount.Code
	}
	if j.req.DiscountCode != nil {
		j.code = *j.req.DiscountCode
	}
	return nil
}

func recurs(discount *gen.Discount) bool {
	return discount != nil && discount.BillingType == gen.DiscountRecurring
}

// changesCode reports whether the edit adds, replaces or removes the discount code.
func (j *job) changesCode() bool {
	if j.recurring == nil {
		return j.code != ""
	}
	return !collation.Same(j.code, j.recurring.Code)
}

var errCodeNeedsUpgrade = validate.Errorf("the server adds, replaces or removes a code only with a change that applies at once; " +
	"leave DiscountCode nil, and set it with the next upgrade or with Renew")

// checkCode refuses a change that applies at once if it would lose the discount code, or grant the discount afresh.
// With such a change the server drops the subscription's code unless it is sent again, and counts a code that is sent
// again as a new use. A caller who names the code in DiscountCode accepts the new use.
func (j *job) checkCode(quote *Quote, invoices []gen.InvoiceDetail) error {
	const advice = `set DiscountCode to another code or to "", or When to ChangeNextPeriod, which keeps it`
	const accept = "set DiscountCode to this code to accept that, or " + advice
	switch {
	case j.code == "":
		return nil
	case j.changesCode() && quote.DiscountMessage != "":
		return validate.Errorf("the server does not take the DiscountCode %.64q: %q", j.code, quote.DiscountMessage)
	case j.changesCode():
		return nil
	case quote.DiscountMessage != "":
		return validate.Errorf("the subscription would lose its code %q, which the server does not take again (%q); %s", j.code, quote.DiscountMessage, advice)
	case strings.HasPrefix(j.code, "excode_"): // the server's name for an inline discount
		return validate.Errorf("the subscription would lose its inline discount, which the server does not take again; %s", advice)
	case j.req.DiscountCode != nil:
		return nil
	case j.recurring.DiscountType == gen.DiscountFixed && quote.DiscountAmount > 0 && quote.Invoice.PeriodEnd == periodEnd(j.sub):
		return validate.Errorf("the server would take the fixed amount of the code %q off again in the same period; %s", j.code, accept)
	}
	if periods := periodsWith(j.code, invoices); j.recurring.CycleLimit > 0 && periods > 1 {
		return validate.Errorf("the code %q has run for %d of its %d periods, and the server would start that count again; %s", j.code, periods, j.recurring.CycleLimit, accept)
	}
	return nil
}

// periodsWith counts the latest periods in a row whose invoices had the code.
func periodsWith(code string, invoices []gen.InvoiceDetail) int {
	ends := map[int64]bool{}
	for _, invoice := range invoices {
		if !collation.Same(invoice.DiscountCode, code) {
			break
		}
		ends[invoice.PeriodEnd] = true
	}
	return len(ends)
}

// quoteRecurringCode corrects the renewal in the quote for a scheduled change. The preview leaves out a code that could
// not be used again, such as an expired code, but the real renewal still has the discount.
func (j *job) quoteRecurringCode(quote *Quote) error {
	if quote.DiscountMessage == "" || j.recurring == nil {
		return nil
	}
	previewed := quote.NextPeriodInvoice
	items, plans, err := j.newItems(previewed)
	if err != nil {
		return err
	}
	next := j.buildInvoice(wholePeriod(items), j.recurring, previewed.TaxPercentage, plans)
	next.PeriodStart, next.PeriodEnd = previewed.PeriodStart, previewed.PeriodEnd
	quote.NextPeriodInvoice, quote.Discount, quote.DiscountMessage = next, j.recurring, ""
	return nil
}

// checkWithdrawal refuses to cancel an unpaid upgrade whose invoice has the subscription's discount code. Cancelling an invoice
// takes back its use of the code, and the server renews with a code only if the code's latest use was not taken back.
func (j *job) checkWithdrawal(ctx context.Context) error {
	pending := j.detail.UnfinishedSubscriptionPendingUpdate
	if j.recurring == nil || pending == nil || pending.EffectImmediate == 0 {
		return nil
	}
	invoice, err := j.Records.Required().Invoice(ctx, pending.InvoiceID)
	if invoice == nil || !collation.Same(invoice.DiscountCode, j.recurring.Code) {
		return err
	}
	return validate.Errorf("the server drops the code %q if the unpaid upgrade is withdrawn; have that paid or replace it with another upgrade, "+
		"or give up the code by cancelling invoice %s", j.recurring.Code, pending.InvoiceID)
}
