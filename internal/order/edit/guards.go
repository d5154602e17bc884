package edit

import (
	"cmp"
	"context"
	"strings"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/validate"
)

// CheckChange refuses a request of Subscriptions.Change that the server would bill wrongly. The detail is nil if the subscription is not known.
func (e Editor) CheckChange(ctx context.Context, detail *gen.SubscriptionDetailResult, req gen.SubscriptionUpdateSubmitRequest) error {
	return e.CheckPreview(ctx, detail, gen.SubscriptionUpdatePreviewRequest{
		NewPlanID: req.NewPlanID, Quantity: req.Quantity, AddonParams: req.AddonParams,
		Currency: req.Currency, EffectImmediate: req.EffectImmediate, ProrationDate: req.ProrationDate,
	})
}

// CheckPreview is CheckChange for a preview.
func (e Editor) CheckPreview(ctx context.Context, detail *gen.SubscriptionDetailResult, req gen.SubscriptionUpdatePreviewRequest) error {
	if detail == nil {
		return nil
	}
	sub := detail.Subscription
	otherCurrency := req.Currency != nil && differ(*req.Currency, sub.Currency)
	if !otherCurrency { // a server that obeys Currency may accept a plan in that other currency
		if err := e.checkCurrency(ctx, sub, req.NewPlanID); err != nil {
			return err
		}
	}
	// The last upgrade moved the period's start to the date that prorate chose, which may still be in the future.
	redated := sub.Metadata[redatedKey] == float64(sub.CurrentPeriodStart)
	if !otherCurrency && !redated {
		return nil
	}

	req.SubscriptionID = sub.SubscriptionID
	quote, err := e.Records.API.SubscriptionUpdatePreview(ctx, req, e.Records.Options...)
	switch {
	case err != nil && otherCurrency:
		return cmp.Or(e.checkCurrency(ctx, sub, req.NewPlanID), err)
	case err != nil:
		return nil //nolint:nilerr // the call's own request will fail with the same error
	case otherCurrency && !strings.EqualFold(*req.Currency, quote.Currency):
		return validate.Errorf("Currency is %.8q, but this server keeps a subscription in its own, %s; cancel and subscribe again", *req.Currency, sub.Currency)
	case redated && quote.ProrationDate != 0 && quote.ProrationDate < sub.CurrentPeriodStart:
		return validate.Errorf("Edit has dated the last upgrade ahead, and until that date the server gives further upgrades away; use Edit")
	}
	return nil
}

// differ reports whether two currencies are both known, and not the same.
func differ(a, b string) bool {
	return a != "" && b != "" && !strings.EqualFold(a, b)
}

// checkCurrency refuses a plan that has no price in the subscription's currency. v1.8.0 would take 3000 JPY for 30.00 USD.
func (e Editor) checkCurrency(ctx context.Context, sub *gen.Subscription, planID int64) error {
	if planID == sub.PlanID || planID <= 0 {
		return nil
	}
	plan, err := e.Records.FindPlan(ctx, planID)
	if plan == nil || plan.Currency == "" || sub.Currency == "" {
		return err
	}
	if _, priced := priceIn(plan, sub.Currency); !priced {
		return validate.Errorf("plan %d is priced in %s, and the subscription is in %s; choose a plan in %[3]s, or cancel and subscribe again", planID, plan.Currency, sub.Currency)
	}
	return nil
}

// priceIn returns a plan's price in a currency. If the plan has no price in that currency, it returns plan.Amount and false.
func priceIn(plan *gen.Plan, currency string) (amount int64, priced bool) {
	if strings.EqualFold(plan.Currency, currency) {
		return plan.Amount, true
	}
	for _, other := range plan.MultiCurrencies {
		if strings.EqualFold(other.Currency, currency) && !other.Disable {
			return other.Amount, true
		}
	}
	return plan.Amount, false
}
