package edit

import (
	"context"
	"fmt"
	"time"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/lookup"
	"github.com/unibeego/unibee-go/internal/order"
	"github.com/unibeego/unibee-go/internal/server/refusal"
	"github.com/unibeego/unibee-go/internal/transport"
	"github.com/unibeego/unibee-go/internal/validate"
)

// These keys and values go into a change's Metadata. The server stores them, so their texts must never change.
const (
	// followUpKey says what is left to do after the change, so that a repeat can finish a call that died.
	followUpKey = "unibee-go/edit.v1"
	// followUpVoid is the follow-up of a throwaway: cancel the change's invoice.
	followUpVoid = "void"
	// followUpCancelAtEnd is the follow-up that sets CancelAtPeriodEnd again, which the server forgets when an upgrade is paid.
	followUpCancelAtEnd = "cancel-at-period-end"
	// redatedKey has the ProrationDate that prorate chose.
	redatedKey = "unibee-go/edit.date.v1"
)

// Result is the server's reply to a change.
type Result = gen.SubscriptionUpdateSubmitResult

// Spec describes an edit to [order.Run].
func Spec(req Request, send lookup.Method[gen.SubscriptionUpdateSubmitRequest, *Result]) order.Spec[gen.SubscriptionUpdateSubmitRequest, Result] {
	var prepared *Order // set by Check, for Finish
	editor := func(call *order.Call) Editor {
		return Editor{Records: call.Records, PreviewOptions: call.Records.Options, keyed: call.HasKey()}
	}
	return order.Spec[gen.SubscriptionUpdateSubmitRequest, Result]{
		Kind:     order.Edit,
		Request:  req,
		Customer: order.BySubscription(req.SubscriptionID),
		Check: func(ctx context.Context, call *order.Call) (_ *gen.SubscriptionUpdateSubmitRequest, err error) {
			if prepared, err = editor(call).Prepare(ctx, req); err != nil {
				return nil, err
			}
			return prepared.change, nil
		},
		Send: send,
		Finish: func(ctx context.Context, call *order.Call, res *Result) (*Result, error) {
			return editor(call).finish(ctx, prepared, res)
		},
		Resume: func(ctx context.Context, call *order.Call, earlier *order.Attempt) (*Result, error) {
			res, err := editor(call).resume(ctx, earlier)
			if err != nil {
				return nil, err
			}
			return editor(call).cancelSuperseded(ctx, res)
		},
	}
}

// finish takes the steps that follow an order's change. res is the server's reply, or nil if no change was sent.
func (e Editor) finish(ctx context.Context, order *Order, res *Result) (*Result, error) {
	switch {
	case order.unpaidUpgrade != "":
		return e.withdraw(ctx, order.subscriptionID, order.unpaidUpgrade)
	case res == nil:
		return &Result{Paid: true}, nil
	case res.SubscriptionPendingUpdate == nil:
		return nil, validate.Errorf("the server sees no change in this edit, since the price stays the same; cancel and subscribe again")
	case order.free && !res.Paid:
		if _, err := e.withdraw(ctx, order.subscriptionID, res.SubscriptionPendingUpdate.InvoiceID); err != nil {
			return nil, err
		}
		return nil, fmt.Errorf("unibee: %w: the edit is no longer free, and nothing was charged; preview it again", refusal.ErrQuoteChanged)
	}
	res, err := e.followUp(ctx, res, order.change.Metadata[followUpKey])
	switch {
	case err != nil:
		return nil, err
	case order.staleRenewal != "": // the server then issues the renewal again, on the present terms
		return e.withdraw(ctx, order.subscriptionID, order.staleRenewal)
	case order.supersedes:
		return e.cancelSuperseded(ctx, res)
	}
	return res, nil
}

// followUp takes the step that the change's Metadata has under followUpKey, if any. If CancelAtPeriodEnd is to be set
// again but the upgrade was not paid at once, it withdraws the upgrade, for the reason given at checkCancellation.
func (e Editor) followUp(ctx context.Context, res *Result, step any) (*Result, error) {
	update := res.SubscriptionPendingUpdate
	switch {
	case step == followUpVoid:
		return e.withdraw(ctx, update.SubscriptionID, update.InvoiceID)
	case step != followUpCancelAtEnd:
		return res, nil
	case !res.Paid:
		if _, err := e.withdraw(ctx, update.SubscriptionID, update.InvoiceID); err != nil {
			return nil, err
		}
		return nil, errPaidLater
	}
	ctx, cancel := cleanupContext(ctx)
	defer cancel()
	_, err := e.Records.API.SubscriptionCancelAtPeriodEnd(ctx, gen.SubscriptionCancelAtPeriodEndRequest{SubscriptionID: update.SubscriptionID}, e.Records.Options...)
	if err != nil {
		return nil, fmt.Errorf("%w (the edit is made and paid, but the subscription may now renew: call CancelAtPeriodEnd); %w", err, transport.ErrOutcomeUnknown)
	}
	return res, nil
}

// withdraw cancels the invoice of an unpaid change, and waits until the server has dropped the change too.
func (e Editor) withdraw(ctx context.Context, subscriptionID, invoiceID string) (*Result, error) {
	ctx, cancel := cleanupContext(ctx)
	defer cancel()
	if err := e.Records.Void(ctx, invoiceID); err != nil {
		return nil, fmt.Errorf("%w (the invoice %s of an unwanted change may still be open: cancel it); %w", err, invoiceID, transport.ErrOutcomeUnknown)
	}
	e.Records.Until(ctx, func() bool {
		detail, err := e.Records.Subscription(ctx, subscriptionID)
		return err != nil || detail.UnfinishedSubscriptionPendingUpdate == nil || detail.UnfinishedSubscriptionPendingUpdate.InvoiceID != invoiceID
	})
	return &Result{Paid: true}, nil
}

// cleanupContext returns a context for the steps that must follow a change, even if the caller's context has ended.
func cleanupContext(ctx context.Context) (context.Context, context.CancelFunc) {
	return context.WithTimeout(context.WithoutCancel(ctx), 30*time.Second)
}
