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

// resume returns the result of the call that first used the key. It takes the step that was to follow that
// call's change only if the records prove that the step is still undone.
func (e Editor) resume(ctx context.Context, earlier *order.Attempt) (*Result, error) {
	res, step := earlier.Changed(), earlier.Update.Metadata[followUpKey]
	open := earlier.Invoice != nil && earlier.Invoice.Status == gen.InvoiceProcessing
	switch {
	case step == cancelAgain && res.Paid:
		undone, err := e.renewsByMistake(ctx, earlier)
		if err != nil {
			return nil, fmt.Errorf("%w (the edit is made and paid, but the subscription now renews; if it is to end, call CancelAtPeriodEnd)", err)
		}
		if undone {
			return e.followUp(ctx, res, step)
		}
	case step != nil && open:
		return e.followUp(ctx, res, step)
	case step == cancelAgain:
		return nil, errPaidLater
	case step == voidIt && !res.Paid:
		return &Result{Paid: true}, nil
	case earlier.Lapsed() != nil:
		return nil, earlier.Lapsed()
	}
	return res, nil
}

// maxUndone is how long after an edit a subscription that renews can be put down to that edit. The server does not
// log a Resume of a subscription that already renews, so after that it is taken to renew on purpose.
const maxUndone = time.Hour

// renewsByMistake reports whether the server forgot CancelAtPeriodEnd when the edit was paid, and nobody has set or
// withdrawn that since.
func (e Editor) renewsByMistake(ctx context.Context, earlier *order.Attempt) (bool, error) {
	update := earlier.Update
	detail, err := e.Records.Subscription(ctx, update.SubscriptionID)
	if err != nil {
		return false, err
	}
	sub := detail.Subscription
	movedOn := !billing.InForce(sub) || sub.LatestInvoiceID != update.InvoiceID
	if sub.CancelAtPeriodEnd == gen.Yes || movedOn || earlier.Age() > maxUndone {
		return false, nil
	}
	last, err := e.Records.LastToggle(ctx, sub.SubscriptionID)
	if last == nil {
		return false, cmp.Or(err, errors.New("unibee: the account's log does not show whether the subscription was resumed"))
	}
	return last.Ends && last.At <= optional.Value(earlier.Invoice).CreateTime, nil
}
