package edit

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/billing"
	"github.com/unibeego/unibee-go/internal/order"
	"github.com/unibeego/unibee-go/internal/transport/optional"
)

// resume answers a repeat with the result of the call that first used the key. That call may have died before its
// follow-up, so resume takes the follow-up, but only if the server's records prove that it is still to be done.
func (e Editor) resume(ctx context.Context, earlier *order.Attempt) (*Result, error) {
	res, step := earlier.Changed(), earlier.Update.Metadata[followUpKey]
	open := earlier.Invoice != nil && earlier.Invoice.Status == gen.InvoiceProcessing
	switch {
	case step == followUpCancelAtEnd && res.Paid:
		stillToDo, err := e.renewsByMistake(ctx, earlier)
		if err != nil {
			return nil, fmt.Errorf("%w (the edit is made and paid, but the subscription now renews; if it is to end, call CancelAtPeriodEnd)", err)
		}
		if stillToDo {
			return e.followUp(ctx, res, step)
		}
	case step != nil && open: // an unpaid change that the first call should have withdrawn
		return e.followUp(ctx, res, step)
	case step == followUpCancelAtEnd: // the unpaid upgrade has been withdrawn
		return nil, errPaidLater
	case step == followUpVoid && !res.Paid: // the throwaway has been cancelled, so the undo is complete
		return &Result{Paid: true}, nil
	case earlier.Lapsed() != nil:
		return nil, earlier.Lapsed()
	}
	return res, nil
}

// maxFollowUpDelay is how long after an edit a repeat may still set CancelAtPeriodEnd again. Any later, the customer may have
// decided to stay without a trace, because the server does not log a Resume of a subscription that already renews.
const maxFollowUpDelay = time.Hour

// renewsByMistake reports whether the server forgot CancelAtPeriodEnd when the edit was paid, and nobody has called
// CancelAtPeriodEnd or Resume since.
func (e Editor) renewsByMistake(ctx context.Context, earlier *order.Attempt) (bool, error) {
	update := earlier.Update
	detail, err := e.Records.Subscription(ctx, update.SubscriptionID)
	if err != nil {
		return false, err
	}
	sub := detail.Subscription
	movedOn := !billing.InForce(sub) || sub.LatestInvoiceID != update.InvoiceID
	if sub.CancelAtPeriodEnd == gen.Yes || movedOn || earlier.Age() > maxFollowUpDelay {
		return false, nil
	}
	last, err := e.Records.LastToggle(ctx, sub.SubscriptionID)
	if last == nil {
		return false, cmp.Or(err, errors.New("unibee: the account's log does not show whether the subscription was resumed"))
	}
	return last.Ends && last.At <= optional.Value(earlier.Invoice).CreateTime, nil
}
