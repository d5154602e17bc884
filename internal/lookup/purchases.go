package lookup

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/paging"
	"github.com/unibeego/unibee-go/internal/server/refusal"
	"github.com/unibeego/unibee-go/internal/transport"
	"github.com/unibeego/unibee-go/internal/transport/optional"
)

// newerPurchaseList is the path that took the place of v1.8.0's onetime_addon_list.
const newerPurchaseList = "/merchant/subscription/onetime_addon_purchase_list"

// Purchases returns a user's open and paid purchases of one-time add-ons.
func (r Reader) Purchases(ctx context.Context, userID int64) ([]gen.AddonPurchaseDetail, error) {
	return once(r, fmt.Sprint("purchases ", userID), func() ([]gen.AddonPurchaseDetail, error) {
		return pages(ctx, func(v gen.AddonPurchaseDetail) int64 { return v.ID },
			func(ctx context.Context, page, count int64) (*paging.Page[gen.AddonPurchaseDetail], error) {
				items, err := PurchasePage(ctx, r.API, gen.SubscriptionOnetimeAddonListRequest{UserID: userID, Page: page, Count: count}, r.Options)
				return &paging.Page[gen.AddonPurchaseDetail]{Items: items, Total: paging.NoTotal}, err
			})
	})
}

// PurchasePage returns one page of purchases, by whichever name the server has for the list.
// Once the newer name has answered, the older one is no longer tried.
func PurchasePage(ctx context.Context, api *gen.Client, req gen.SubscriptionOnetimeAddonListRequest, opts []transport.Option) ([]gen.AddonPurchaseDetail, error) {
	older, olderErr := api.SubscriptionOnetimeAddonList(ctx, req, append(slices.Clip(opts), transport.ReplacedBy(newerPurchaseList))...)
	if !errors.Is(olderErr, refusal.ErrNotServed) && !errors.Is(olderErr, transport.ErrReplaced) {
		return optional.Value(older).SubscriptionOnetimeAddons, olderErr
	}
	newer, err := api.SubscriptionOnetimeAddonPurchaseList(ctx, gen.SubscriptionOnetimeAddonPurchaseListRequest{UserID: req.UserID, Page: req.Page, Count: req.Count}, opts...)
	if errors.Is(err, refusal.ErrNotServed) && errors.Is(olderErr, transport.ErrExpected) {
		return nil, olderErr
	}
	return optional.Value(newer).SubscriptionOnetimeAddons, err
}
