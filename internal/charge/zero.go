package charge

import (
	"context"
	"fmt"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/refusal"
)

// checkFreeSignUp refuses a sign-up that confirms a quote of 0, but lacks the promo credit behind it. A preview spends
// credit by the account's default and an order does not, and the server checks no amount of 0. A request with only a
// ConfirmCurrency looks the same, so it passes unless a preview gives 0.
func (c *Call) checkFreeSignUp(ctx context.Context, req gen.SubscriptionCreateSubmitRequest) error {
	if c.userID == 0 || req.ConfirmCurrency == "" || req.ConfirmTotalAmount != 0 || req.ApplyPromoCredit {
		return nil
	}
	quote, err := c.previewSignUp(ctx, req)
	if err != nil {
		return nil //nolint:nilerr // the sign-up itself says what is wrong
	}
	if quote.TotalAmount == 0 && quote.Invoice != nil && quote.Invoice.PromoCreditDiscountAmount > 0 {
		return refuseFree("sign-up")
	}
	return nil
}

// CheckFreeChange is checkFreeSignUp for a change.
func (c *Call) CheckFreeChange(ctx context.Context, req gen.SubscriptionUpdateSubmitRequest) error {
	if c.subscriptionID == "" || req.ConfirmCurrency == "" || req.ConfirmTotalAmount != 0 || req.ApplyPromoCredit {
		return nil
	}
	quote, err := c.Records.API.SubscriptionUpdatePreview(ctx, gen.SubscriptionUpdatePreviewRequest{
		SubscriptionID: c.subscriptionID, NewPlanID: req.NewPlanID, Quantity: req.Quantity, AddonParams: req.AddonParams,
		DiscountCode: req.DiscountCode, EffectImmediate: req.EffectImmediate, ApplyPromoCreditAmount: req.ApplyPromoCreditAmount,
	}, c.Records.Options...)
	if err != nil {
		return nil //nolint:nilerr // the change itself says what is wrong
	}
	if quote.TotalAmount == 0 && quote.Invoice != nil && quote.Invoice.PromoCreditDiscountAmount > 0 {
		return refuseFree("change")
	}
	return nil
}

func refuseFree(what string) error {
	return fmt.Errorf("unibee: %w: the %s is free only with promo credit, so nothing was sent; set ApplyPromoCredit as the preview has it, or confirm the full amount",
		refusal.ErrQuoteChanged, what)
}
