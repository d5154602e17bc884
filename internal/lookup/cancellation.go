package lookup

import (
	"context"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/transport/optional"
)

// Toggle is a use of CancelAtPeriodEnd, or of Resume.
type Toggle struct {
	// Ends is set for CancelAtPeriodEnd.
	Ends bool
	// At is in Unix seconds.
	At int64
}

// LastToggle returns a subscription's latest Toggle by the account's log of operations, or nil if that shows none.
func (r Reader) LastToggle(ctx context.Context, subscriptionID string) (*Toggle, error) {
	res, err := Read(ctx, r.API.MemberOperationLogList, gen.MemberOperationLogListRequest{SubscriptionID: subscriptionID, Count: 100}, r.Options)
	var last *Toggle
	var lastID int64 // the list is sorted only by the second
	for _, entry := range optional.Value(res).MerchantOperationLogs {
		ends := entry.OptContent == "EnableCancelAtPeriodEnd"
		if (ends || entry.OptContent == "DisableCancelAtPeriodEnd") && entry.SubscriptionID == subscriptionID && entry.ID > lastID {
			last, lastID = &Toggle{Ends: ends, At: entry.CreateTime}, entry.ID
		}
	}
	return last, err
}
