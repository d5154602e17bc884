// Package edit implements Subscriptions.Edit. The caller says "change this, and keep the rest", but the server has only
// a request that replaces the plan, seats, add-ons and discount code together, and it misprices some of those requests.
// Here an "edit" is what the caller asks for, a "change" is the server's request, and a "basket" is a plan with its
// seats and add-ons. A "pending" change is one that the server holds but has not applied: either it is scheduled for
// the renewal, or it is an upgrade that awaits payment. A subscription has at most one.
//
// [Spec] hands the steps below to order.Run, which holds the customer's lock and sends the change.
// Steps 1 to 5 are [Editor.Prepare]. They write nothing, and are all that PreviewEdit does.
//
//  1. Merge the request into the subscription's basket (basket.go). If the basket stays the same, there is at most a
//     pending change to undo (same.go), and steps 2 to 4 are skipped.
//  2. Ask the server for its quote, and decide whether the edit applies now or with the renewal (timing.go).
//  3. If it applies now, work out the subscription's state (state.go), and price the edit (change.go). The server's
//     price stands, except in a free trial and where the server would prorate over the wrong period (prorate.go).
//  4. Refuse an edit that would take the customer's time (timing.go), or lose or repeat their discount (code.go).
//  5. Put the price into the change, so that the server refuses to charge any other amount (confirm.go).
//  6. Once the change has been sent, restore CancelAtPeriodEnd and cancel unwanted invoices (place.go, superseded.go).
//
// A repeat with the same idempotency key sends no change, and only does what is left of step 6 (repeat.go).
// The checks in guards.go also serve Subscriptions.Change, which takes none of these steps.
package edit

import (
	"context"
	"errors"
	"fmt"
	"maps"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/billing"
	"github.com/unibeego/unibee-go/internal/lookup"
	"github.com/unibeego/unibee-go/internal/transport"
	"github.com/unibeego/unibee-go/internal/validate"
)

// Request has the fields of unibee.EditSubscriptionRequest, which describes them.
// Do not rename a field: the names go into the digest of the request that is stored with an idempotency key.
type Request struct {
	SubscriptionID       string
	PlanID               *int64
	Quantity             *int64
	Addons               []gen.AddonQuantity
	DiscountCode         *string
	When                 gen.ChangeTiming
	ApplyPromoCredit     *bool
	ManualPayment        bool
	ReturnURL, CancelURL string
	Metadata             map[string]any
	Confirm              *Quote
	ForfeitTime          bool
}

// Quote is what a change costs now, and at the next renewal.
type Quote = gen.SubscriptionUpdatePreviewResult

// Editor prepares the edit of one call, and takes the steps that follow its request.
type Editor struct {
	// Records reads from the server, and caches what it has read.
	Records lookup.Reader
	// PreviewOptions are for the server's preview.
	PreviewOptions []transport.Option

	keyed bool // the call has an idempotency key, which only a change can store
}

// Order is an edit that has been checked and priced: the change to send, and what [Editor.finish] is to do afterwards.
type Order struct {
	Quote *Quote

	subscriptionID string
	change         *gen.SubscriptionUpdateSubmitRequest // nil if there is nothing to send
	free           bool                                 // the change must cost 0, which the server does not check
	unpaidUpgrade  string                               // the id of the invoice to cancel, if the edit withdraws an unpaid upgrade
	staleRenewal   string                               // the id of the renewal to cancel, if it bills a scheduled change that is undone
	supersedes     bool                                 // an invoice on the old terms is open, and is to be cancelled once the upgrade is paid
}

// job holds what Prepare knows about one edit while it builds the Order.
type job struct {
	Editor
	req       Request
	detail    *gen.SubscriptionDetailResult
	sub       *gen.Subscription // detail.Subscription
	from, to  basket            // before and after the edit
	recurring *gen.Discount     // the recurring discount that the subscription has
	code      string            // the discount code that the subscription is to have after the edit
	when      gen.ChangeTiming  // the request's When, or ChangeNextPeriod if timing has found a downgrade
	redated   bool              // prorate has replaced the server's ProrationDate
}

// Prepare checks an edit against the subscription as it is now, and prices it. It changes nothing.
func (e Editor) Prepare(ctx context.Context, req Request) (*Order, error) {
	if err := req.check(); err != nil {
		return nil, err
	}
	j, err := e.load(ctx, req)
	if err != nil {
		return nil, err
	}
	if err := j.checkScheduled(); err != nil {
		return nil, err
	}
	var order *Order
	if j.to.equal(j.from) {
		order, err = j.keepBasket(ctx)
	} else {
		order, err = j.changeBasket(ctx)
	}
	if err != nil {
		return nil, err
	}
	order.subscriptionID = j.sub.SubscriptionID
	return order, j.confirm(order)
}

// check refuses values that are wrong for any subscription.
func (r Request) check() error {
	switch {
	case r.PlanID != nil && *r.PlanID <= 0:
		return validate.Errorf("PlanID is %d; leave it nil to keep the plan", *r.PlanID)
	case r.Quantity != nil && *r.Quantity < 1:
		return validate.Errorf("Quantity is %d; write at least 1, or use Cancel", *r.Quantity)
	case r.When != 0 && r.When != gen.ChangeNow && r.When != gen.ChangeNextPeriod:
		return validate.Errorf("When is %d; write ChangeNow or ChangeNextPeriod", r.When)
	}
	seen := map[int64]bool{}
	for _, addon := range r.Addons {
		if addon.Quantity < 1 {
			return validate.Errorf("add-on %d has a Quantity of %d; leave it out of Addons to remove it", addon.AddonPlanID, addon.Quantity)
		}
		if seen[addon.AddonPlanID] {
			return validate.Errorf("add-on %d is in Addons twice; name it once, with its whole Quantity", addon.AddonPlanID)
		}
		seen[addon.AddonPlanID] = true
	}
	return nil
}

// load reads the subscription, and works out the basket and the discount code that it is to have.
func (e Editor) load(ctx context.Context, req Request) (*job, error) {
	detail, err := e.Records.Subscription(ctx, req.SubscriptionID)
	if err != nil {
		return nil, err
	}
	sub := detail.Subscription
	if !billing.InForce(sub) || detail.Plan == nil {
		return nil, validate.Errorf("the subscription is %v, and only one in force can be edited; use Create or Renew", sub.Status)
	}
	j := &job{Editor: e, req: req, detail: detail, sub: sub, when: req.When}
	if j.from, err = basketOf(sub.PlanID, sub.Quantity, sub.AddonData); err != nil {
		return nil, err
	}
	j.to = j.from.with(req)
	return j, j.loadCode(ctx)
}

// newChange returns the change to the new basket, with no discount code, promo credit or price yet.
func (j *job) newChange() *gen.SubscriptionUpdateSubmitRequest {
	metadata := map[string]any{}
	maps.Copy(metadata, j.req.Metadata)
	delete(metadata, followUpKey) // an earlier edit's notes, if the caller has passed the subscription's Metadata back
	delete(metadata, redatedKey)
	return &gen.SubscriptionUpdateSubmitRequest{
		SubscriptionID: j.sub.SubscriptionID, NewPlanID: j.to.planID, Quantity: j.to.quantity, AddonParams: j.to.addons,
		EffectImmediate: j.when, ManualPayment: j.req.ManualPayment, ReturnURL: j.req.ReturnURL, CancelURL: j.req.CancelURL, Metadata: metadata,
	}
}

// preview asks the server for the price of the new basket.
func (j *job) preview(ctx context.Context, when gen.ChangeTiming, applyPromoCredit *bool) (*Quote, error) {
	quote, err := j.Records.API.SubscriptionUpdatePreview(ctx, gen.SubscriptionUpdatePreviewRequest{
		SubscriptionID: j.sub.SubscriptionID, NewPlanID: j.to.planID, Quantity: j.to.quantity, AddonParams: j.to.addons,
		DiscountCode: j.code, EffectImmediate: when, ApplyPromoCredit: applyPromoCredit,
	}, j.PreviewOptions...)
	if err != nil {
		return nil, j.withAdvice(err)
	}
	if quote.Invoice == nil || quote.NextPeriodInvoice == nil {
		return nil, errors.New("unibee: the server's preview lacks an invoice")
	}
	return quote, nil
}

// withAdvice adds what to do to the error of a preview, if the subscription itself shows why the server must refuse it.
func (j *job) withAdvice(err error) error {
	plans := j.presentPlans()
	for _, item := range j.to.items() {
		if plan := plans[item.ID]; plan != nil && plan.Status != gen.PlanActive {
			return fmt.Errorf("%w; plan %d is archived, and the server takes no edit that keeps it: replace it in this edit, "+
				"or call Plans.Activate and Plans.Unpublish, which keeps it for its subscribers", err, plan.ID)
		}
	}
	switch {
	case j.to.planID != j.from.planID: // neither cause below applies to a change of plan
	case j.detail.Plan.Amount == 0 && j.to.sameAddons(j.from):
		return fmt.Errorf("%w; the server sees no change in the seats of a plan priced 0: also change the plan, or cancel and subscribe again", err)
	case j.sub.AddonData == "" && j.to.quantity == j.from.quantity:
		return fmt.Errorf("%w; the server cannot change only the add-ons of an imported subscription that has never been changed: "+
			"in the same edit, also change the seats, or move to a copy of the plan", err)
	}
	return err
}
