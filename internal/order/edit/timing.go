package edit

import (
	"context"
	"time"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/validate"
)

// timing returns the server's quote for the edit, and whether the edit applies at once.
//
// Unless the caller has set When, an edit that lowers the price of a period waits for the renewal. The server would apply
// some such edits at once, such as 10 seats at 1000 to 1 seat at 2000, and give no credit for what was paid.
func (j *job) timing(ctx context.Context) (quote *Quote, now bool, err error) {
	if quote, err = j.preview(ctx, j.when, j.req.ApplyPromoCredit); err != nil {
		return nil, false, err
	}
	if now, err = j.appliesNow(ctx, quote); err != nil || !now || j.when == gen.ChangeNow {
		return quote, now, err
	}
	// The server would apply the edit at once, and the caller has not asked for that.
	if j.when == gen.ChangeNextPeriod {
		if len(quote.Invoice.Lines) == 0 {
			return nil, false, validate.Errorf("the account applies a downgrade at once, even with ChangeNextPeriod; leave When out")
		}
		return nil, false, validate.Errorf("the subscription is unpaid, so the server would apply this edit at once and charge a whole new period; " +
			"have its open invoice paid first, or set When to ChangeNow to accept that")
	}
	if waits, err := j.shouldWait(ctx, quote); err != nil || !waits {
		return quote, true, err
	}
	j.when = gen.ChangeNextPeriod
	return j.timing(ctx) // quote again as a scheduled change; with j.when set, this recurses only once
}

// appliesNow reports whether the server would apply the quoted change at once. The quote has no field for that, but the
// quote for a scheduled change has no lines, and is dated at the end of access. For a downgrade that costs nothing,
// the server follows the account's setting, whatever was asked.
func (j *job) appliesNow(ctx context.Context, quote *Quote) (bool, error) {
	if quote.TotalAmount > 0 || quote.Invoice.Metadata["IsUpgrade"] != false { // a missing IsUpgrade is not a downgrade
		return len(quote.Invoice.Lines) > 0 || quote.ProrationDate != accessEnd(j.sub), nil
	}
	settings, err := j.Records.Settings(ctx)
	return settings.DowngradesAtOnce, err
}

// shouldWait reports whether the edit lowers the price, in an account whose downgrades wait for the renewal.
func (j *job) shouldWait(ctx context.Context, quote *Quote) (bool, error) {
	items, err := j.presentItems(ctx)
	var price int64
	for _, item := range items {
		price += item.Price * item.Quantity
	}
	next := quote.NextPeriodInvoice
	unpriced := next.SubscriptionAmountExcludingTax == 0 && len(next.Lines) == 0 // as from a test double
	if err != nil || unpriced || next.SubscriptionAmountExcludingTax >= price {
		return false, err
	}
	settings, err := j.Records.Settings(ctx)
	return !settings.DowngradesAtOnce, err
}

// checkTime refuses a change that applies at once and would end the customer's access or free trial sooner, unless ForfeitTime is set.
func (j *job) checkTime(s standing, quote *Quote) error {
	const advice = "set When to ChangeNextPeriod, or set ForfeitTime to accept that"
	hasFreeDays := j.sub.TrialEnd > max(periodEnd(j.sub)+1, s.now) // FreeInInitialPeriod sets TrialEnd one second past the period's end
	switch {
	case j.req.ForfeitTime:
		return nil
	case hasFreeDays:
		return validate.Errorf("the subscription is free until %s, and the server would drop the days after %s; %s, "+
			"and then give them back with API.SubscriptionAddNewTrialStart", formatDate(j.sub.TrialEnd), formatDate(max(periodEnd(j.sub), s.now)), advice)
	case s.state == freeTrial && quote.ProrationDate == 0:
		return validate.Errorf("the account does not prorate, so the server would end the trial and charge a whole period; %s", advice)
	case quote.Invoice.PeriodEnd != 0 && quote.Invoice.PeriodEnd < periodEnd(j.sub):
		return validate.Errorf("the period would end on %s instead of %s; %s", formatDate(quote.Invoice.PeriodEnd), formatDate(periodEnd(j.sub)), advice)
	}
	return nil
}

func formatDate(unix int64) string { return time.Unix(unix, 0).UTC().Format(time.DateOnly) }
