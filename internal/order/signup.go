package order

import (
	"context"
	"fmt"
	"strings"
	"time"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/server/collation"
	"github.com/unibeego/unibee-go/internal/server/refusal"
	"github.com/unibeego/unibee-go/internal/transport"
	"github.com/unibeego/unibee-go/internal/transport/optional"
	"github.com/unibeego/unibee-go/internal/transport/wait"
)

// CheckSignUp makes sure that a sign-up charges what was confirmed, and leaves the user with one subscription.
func (c *Call) CheckSignUp(ctx context.Context, req gen.SubscriptionCreateSubmitRequest) error {
	if err := c.Records.NeedHostedField(ctx, "SubscriptionStartTime", req.SubscriptionStartTime != 0); err != nil {
		return err
	}
	if err := c.checkMetadata(req.Metadata, Create.mayCharge(&req)); err != nil { // before anything is cancelled
		return err
	}
	if err := c.checkFreeSignUp(ctx, req); err != nil {
		return err
	}
	unpaid, err := c.clearTheWay(ctx, req.PlanID)
	if err != nil || unpaid == nil {
		return err
	}
	return c.takeOver(ctx, unpaid, req)
}

// takeOver cancels an unpaid sign-up that holds what the request is to use, and waits until that is free: the last use of
// a discount code, or promo credit. The server would cancel it too, but it frees those in the background, too late for the new one.
func (c *Call) takeOver(ctx context.Context, unpaid *gen.SubscriptionDetail, req gen.SubscriptionCreateSubmitRequest) error {
	held := optional.Value(unpaid.LatestInvoice)
	sameCode := req.DiscountCode != "" && collation.Same(held.DiscountCode, req.DiscountCode)
	sameCredit := req.ApplyPromoCredit && held.PromoCreditDiscountAmount > 0
	if !sameCode && !sameCredit {
		return nil
	}
	before, err := c.previewSignUp(ctx, req, &req.ApplyPromoCredit)
	if err != nil {
		return nil //nolint:nilerr // the sign-up itself says what is wrong
	}
	lacksCode := func(quote *gen.SubscriptionCreatePreviewResult) bool {
		return sameCode && strings.Contains(quote.DiscountMessage, "limit")
	}
	// A caller who confirms the price without the credit gets that price.
	lacksCredit := sameCredit && before.TotalAmount > 0 && before.TotalAmount != req.ConfirmTotalAmount
	if !lacksCode(before) && !lacksCredit {
		return nil
	}
	cancel := gen.SubscriptionCancelRequest{SubscriptionID: unpaid.Subscription.SubscriptionID}
	if _, err := c.Records.API.SubscriptionCancel(ctx, cancel, c.Records.Options...); err != nil {
		return err
	}
	wait.Until(ctx, func() bool {
		quote, err := c.previewSignUp(ctx, req, &req.ApplyPromoCredit)
		return err != nil || (!lacksCode(quote) && (!lacksCredit || creditIn(quote) > creditIn(before)))
	})
	return nil
}

// creditIn returns the user's balance of promo credit, as a preview shows it.
func creditIn(quote *gen.SubscriptionCreatePreviewResult) int64 {
	return optional.Value(optional.Value(quote.Invoice).PromoCreditAccount).Amount
}

// previewSignUp leaves promo credit to the account's default if useCredit is nil, as a caller's preview may have.
func (c *Call) previewSignUp(ctx context.Context, req gen.SubscriptionCreateSubmitRequest, useCredit *bool) (*gen.SubscriptionCreatePreviewResult, error) {
	return c.Records.API.SubscriptionCreatePreview(ctx, gen.SubscriptionCreatePreviewRequest{
		UserID: c.userID, User: req.User, Email: req.Email, ExternalUserID: req.ExternalUserID,
		PlanID: req.PlanID, Quantity: req.Quantity, AddonParams: req.AddonParams, Currency: req.Currency, GatewayID: req.GatewayID,
		DiscountCode: req.DiscountCode, TrialEnd: req.TrialEnd, FreeInInitialPeriod: req.FreeInInitialPeriod,
		ApplyPromoCredit: useCredit, ApplyPromoCreditAmount: req.ApplyPromoCreditAmount,
	}, c.Records.Options...)
}

// clearTheWay keeps a sign-up from giving the user a second subscription to the plan's product. It waits for one whose
// card may be being charged, and cancels the unpaid renewal of one that has ended. It returns the sign-up that awaits
// payment, which the server is going to cancel, or nil.
func (c *Call) clearTheWay(ctx context.Context, planID int64) (unpaid *gen.SubscriptionDetail, err error) {
	if c.userID == 0 {
		return nil, nil
	}
	var rivals []gen.SubscriptionDetail
	var charging *gen.Subscription
	ended := c.Records.Until(ctx, func() bool {
		charging = nil
		if rivals, err = c.rivals(ctx, planID); err == nil {
			charging, err = c.beingCharged(ctx, rivals)
		}
		return charging == nil
	})
	if !ended {
		return nil, fmt.Errorf("unibee: %w: nothing was sent, since the user's sign-up %s is still being charged; %w",
			refusal.ErrInProgress, charging.SubscriptionID, transport.ErrOutcomeUnknown)
	}
	for i := 0; i < len(rivals) && err == nil; i++ {
		if rivals[i].Subscription.Status == gen.SubscriptionPending {
			unpaid = &rivals[i]
		} else if beingRevived(rivals[i]) {
			err = c.Records.Void(ctx, rivals[i].LatestInvoice.InvoiceID)
		}
	}
	return unpaid, err
}

// rivals returns the user's subscriptions to the plan's product that are not in force, but would be if an invoice were paid.
func (c *Call) rivals(ctx context.Context, planID int64) (rivals []gen.SubscriptionDetail, err error) {
	rows, err := c.Records.Subscriptions(ctx, c.userID, gen.SubscriptionInit, gen.SubscriptionPending, gen.SubscriptionCancelled, gen.SubscriptionExpired)
	if err != nil {
		return nil, err
	}
	var plan *gen.Plan
	for _, row := range rows {
		sub := row.Subscription
		if sub.Status != gen.SubscriptionInit && sub.Status != gen.SubscriptionPending && !beingRevived(row) {
			continue
		}
		if sub.PlanID != planID && plan == nil {
			if plan, err = c.Records.FindPlan(ctx, planID); plan == nil {
				return nil, err
			}
		}
		if sub.PlanID == planID || sub.ProductID == plan.ProductID {
			rivals = append(rivals, row)
		}
	}
	return rivals, nil
}

func beingRevived(row gen.SubscriptionDetail) bool {
	ended := row.Subscription.Status == gen.SubscriptionCancelled || row.Subscription.Status == gen.SubscriptionExpired
	invoice := row.LatestInvoice
	return ended && invoice != nil && invoice.Status == gen.InvoiceProcessing && invoice.InvoiceName == "SubscriptionRenew"
}

// beingCharged returns the first of the sign-ups whose card may be being charged, or nil.
func (c *Call) beingCharged(ctx context.Context, rows []gen.SubscriptionDetail) (*gen.Subscription, error) {
	for _, row := range rows {
		charging, err := c.mayBeCharged(ctx, row)
		if err != nil {
			return nil, err
		}
		if charging {
			return row.Subscription, nil
		}
	}
	return nil, nil
}

func (c *Call) mayBeCharged(ctx context.Context, row gen.SubscriptionDetail) (bool, error) {
	sub := row.Subscription
	age := time.Since(time.Unix(sub.CreateTime, 0))
	hasPayment := row.LatestInvoice != nil && row.LatestInvoice.PaymentID != ""
	if sub.Status == gen.SubscriptionInit {
		atGateway := hasPayment && sub.DefaultPaymentMethodID != ""
		return age < maxBeforeGateway || (atGateway && age < maxAtGateway), nil
	}
	if sub.Status != gen.SubscriptionPending || age > maxAtGateway || !hasPayment {
		return false, nil
	}

	// A new sign-up would cancel this one, even if its payment has just gone through.
	payment, err := c.Records.Payment(ctx, row.LatestInvoice.PaymentID)
	if payment == nil {
		return false, err
	}
	awaitsGateway := sub.DefaultPaymentMethodID != "" && !atLink(payment) && age < maxUndecided && undecided(payment, gen.BizSubscription)
	return payment.Status == gen.PaymentSucceeded || awaitsGateway, nil
}
