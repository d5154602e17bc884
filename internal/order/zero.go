package order

import (
	"context"
	"fmt"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/billing"
	"github.com/unibeego/unibee-go/internal/server/refusal"
	"github.com/unibeego/unibee-go/internal/transport"
	"github.com/unibeego/unibee-go/internal/transport/optional"
)

// ExactTotal is the option by which a ConfirmTotalAmount of 0 means 0. To the server it means "do not check".
func ExactTotal(c *transport.Config) error {
	c.ExactTotal = true
	return nil
}

// checkFreeSignUp is checkFree for a sign-up.
func (c *Call) checkFreeSignUp(ctx context.Context, req gen.SubscriptionCreateSubmitRequest) error {
	order := confirmation{req.ConfirmTotalAmount, req.ConfirmCurrency, req.ApplyPromoCredit, req.Discount}
	return c.checkFree(order, c.userID != 0, func(useCredit *bool) (int64, *gen.Invoice, error) {
		quote, err := c.previewSignUp(ctx, req, useCredit)
		if err != nil {
			return 0, nil, err
		}
		return quote.TotalAmount, quote.Invoice, nil
	})
}

// CheckFreeChange is checkFree for a change.
func (c *Call) CheckFreeChange(ctx context.Context, req gen.SubscriptionUpdateSubmitRequest) error {
	order := confirmation{req.ConfirmTotalAmount, req.ConfirmCurrency, req.ApplyPromoCredit, req.Discount}
	id := optional.Value(optional.Value(c.Target).Subscription).SubscriptionID
	return c.checkFree(order, c.Target != nil, func(useCredit *bool) (int64, *gen.Invoice, error) {
		quote, err := c.Records.API.SubscriptionUpdatePreview(ctx, gen.SubscriptionUpdatePreviewRequest{
			SubscriptionID: id, NewPlanID: req.NewPlanID, Quantity: req.Quantity, AddonParams: req.AddonParams,
			DiscountCode: req.DiscountCode, EffectImmediate: req.EffectImmediate,
			ApplyPromoCredit: useCredit, ApplyPromoCreditAmount: req.ApplyPromoCreditAmount,
		}, c.Records.Options...)
		if err != nil {
			return 0, nil, err
		}
		return quote.TotalAmount, quote.Invoice, nil
	})
}

// confirmation is what an order says of its price.
type confirmation struct {
	total     int64
	currency  string
	useCredit bool
	inline    *gen.InlineDiscount // which no preview takes
}

// discountsAll reports whether the inline discount leaves nothing to pay of a preview's invoice. It takes the place of any code.
func (order confirmation) discountsAll(invoice *gen.Invoice) bool {
	if order.inline == nil || invoice == nil {
		return false
	}
	if amount := optional.Value(order.inline.DiscountAmount); amount > 0 {
		return amount >= invoice.TotalAmountExcludingTax+invoice.DiscountAmount
	}
	return optional.Value(order.inline.DiscountPercentage) == billing.Whole
}

// checkFree holds an order that confirms a total of 0 to a preview. With a nil useCredit, that follows the account's default.
//
// Without ExactTotal, the order may be meant to confirm only its currency. It is then refused in one case: a preview
// gives 0 through promo credit, which a preview spends by default and an order does not.
func (c *Call) checkFree(order confirmation, userKnown bool, preview func(useCredit *bool) (total int64, _ *gen.Invoice, _ error)) error {
	if order.total != 0 {
		return nil
	}
	if c.config.ExactTotal {
		total, invoice, err := preview(&order.useCredit)
		if err == nil && total != 0 && !order.discountsAll(invoice) {
			return fmt.Errorf("unibee: %w: the total is %d and not 0, so nothing was sent", refusal.ErrQuoteChanged, total)
		}
		return err
	}
	if !userKnown || order.currency == "" || order.useCredit {
		return nil
	}
	total, invoice, err := preview(nil) // if it fails, the order itself says what is wrong
	if err == nil && total == 0 && invoice != nil && invoice.PromoCreditDiscountAmount > 0 {
		return fmt.Errorf("unibee: %w: it is free only with promo credit, so nothing was sent; set ApplyPromoCredit as the preview has it, or confirm the full amount",
			refusal.ErrQuoteChanged)
	}
	return nil
}
