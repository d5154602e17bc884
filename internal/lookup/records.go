package lookup

import (
	"cmp"
	"context"
	"slices"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/paging"
	"github.com/unibeego/unibee-go/internal/transport"
)

// Reader makes the reads on behalf of one call.
type Reader struct {
	API *gen.Client
	// Options are those of the call, fit for a request that is made on the way.
	Options []transport.Option
}

// For returns the reader for a call with the given options.
func For(api *gen.Client, opts []transport.Option) Reader {
	return Reader{API: api, Options: transport.Lookup(opts)}
}

// Invoices returns all of a user's invoices, the newest first. An account can hide those of 0 from its
// list, so the ones that only the timeline names are read one by one.
func (r Reader) Invoices(ctx context.Context, userID int64) ([]gen.InvoiceDetail, error) {
	invoices, err := all(ctx, func(v gen.InvoiceDetail) string { return v.InvoiceID },
		func(ctx context.Context, page, count int64) (*paging.Page[gen.InvoiceDetail], error) {
			res, err := r.API.InvoiceList(ctx, gen.InvoiceListRequest{UserID: userID, Page: page, Count: count}, r.Options...)
			if err != nil {
				return nil, err
			}
			return &paging.Page[gen.InvoiceDetail]{Items: res.Invoices, Total: res.Total}, nil
		})
	if err != nil {
		return nil, err
	}
	periods, err := IfServed(r.timeline(ctx, userID))
	if err != nil {
		return nil, err
	}
	for _, period := range periods {
		listed := slices.ContainsFunc(invoices, func(v gen.InvoiceDetail) bool { return v.InvoiceID == period.InvoiceID })
		if listed || period.InvoiceID == "" {
			continue
		}
		res, err := IfFound(r.API.InvoiceDetail(ctx, gen.InvoiceDetailRequest{InvoiceID: period.InvoiceID}, r.Options...))
		if err != nil {
			return nil, err
		}
		if res != nil && res.Invoice != nil {
			invoices = append(invoices, *res.Invoice)
		}
	}
	slices.SortStableFunc(invoices, func(a, b gen.InvoiceDetail) int { return cmp.Compare(b.ID, a.ID) })
	return invoices, nil
}

// RecentInvoices returns the user's ten newest invoices.
func (r Reader) RecentInvoices(ctx context.Context, userID int64) ([]gen.InvoiceDetail, error) {
	res, err := r.API.InvoiceList(ctx, gen.InvoiceListRequest{UserID: userID, Count: 10}, r.Options...)
	if err != nil {
		return nil, err
	}
	return res.Invoices, nil
}

func (r Reader) timeline(ctx context.Context, userID int64) ([]gen.SubscriptionTimelineEntry, error) {
	return all(ctx, func(v gen.SubscriptionTimelineEntry) string { return v.UniqueID },
		func(ctx context.Context, page, count int64) (*paging.Page[gen.SubscriptionTimelineEntry], error) {
			res, err := r.API.SubscriptionTimelineList(ctx, gen.SubscriptionTimelineListRequest{UserID: userID, Page: page, Count: count}, r.Options...)
			if err != nil {
				return nil, err
			}
			return &paging.Page[gen.SubscriptionTimelineEntry]{Items: res.SubscriptionTimeLines, Total: res.Total}, nil
		})
}

// Updates returns all changes of a subscription.
func (r Reader) Updates(ctx context.Context, subscriptionID string) ([]gen.PendingUpdate, error) {
	return all(ctx, func(v gen.PendingUpdate) string { return v.PendingUpdateID },
		func(ctx context.Context, page, count int64) (*paging.Page[gen.PendingUpdate], error) {
			req := gen.SubscriptionPendingUpdateListRequest{SubscriptionID: subscriptionID, Page: page, Count: count}
			res, err := r.API.SubscriptionPendingUpdateList(ctx, req, r.Options...)
			if err != nil {
				return nil, err
			}
			return &paging.Page[gen.PendingUpdate]{Items: res.SubscriptionPendingUpdateDetails, Total: res.Total}, nil
		})
}

// Purchases returns a user's open and paid purchases of one-time add-ons.
func (r Reader) Purchases(ctx context.Context, userID int64) ([]gen.AddonPurchaseDetail, error) {
	return all(ctx, func(v gen.AddonPurchaseDetail) int64 { return v.ID },
		func(ctx context.Context, page, count int64) (*paging.Page[gen.AddonPurchaseDetail], error) {
			items, err := PurchasePage(ctx, r.API, gen.SubscriptionOnetimeAddonListRequest{UserID: userID, Page: page, Count: count}, r.Options)
			return &paging.Page[gen.AddonPurchaseDetail]{Items: items, Total: paging.NoTotal}, err
		})
}

// PurchasePage returns one page of purchases, by whichever name the server has for the list.
func PurchasePage(ctx context.Context, api *gen.Client, req gen.SubscriptionOnetimeAddonListRequest, opts []transport.Option) ([]gen.AddonPurchaseDetail, error) {
	older, err := IfServed(api.SubscriptionOnetimeAddonList(ctx, req, opts...))
	if err != nil {
		return nil, err
	}
	if older != nil {
		return older.SubscriptionOnetimeAddons, nil
	}
	newer, err := api.SubscriptionOnetimeAddonPurchaseList(ctx, gen.SubscriptionOnetimeAddonPurchaseListRequest{UserID: req.UserID, Page: req.Page, Count: req.Count}, opts...)
	if err != nil {
		return nil, err
	}
	return newer.SubscriptionOnetimeAddons, nil
}

func all[T any, K comparable](ctx context.Context, key func(T) K, fetch func(ctx context.Context, page, count int64) (*paging.Page[T], error)) (items []T, err error) {
	err = paging.Walk[T, K]{Key: key, Fetch: fetch}.Run(ctx, func(item T) bool {
		items = append(items, item)
		return true
	})
	return items, err
}
