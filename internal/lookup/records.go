package lookup

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/paging"
	"github.com/unibeego/unibee-go/internal/transport/optional"
)

// Invoices returns all of a user's invoices, the newest first. An account can hide invoices of 0 from its
// list, so those that only the timeline names are read one by one.
func (r Reader) Invoices(ctx context.Context, userID int64) ([]gen.InvoiceDetail, error) {
	return once(r, fmt.Sprint("invoices ", userID), func() ([]gen.InvoiceDetail, error) {
		invoices, err := r.Required().listedInvoices(ctx, userID)
		if err != nil {
			return nil, err
		}
		periods, err := r.timeline(ctx, userID)
		if err != nil {
			return nil, err
		}
		for _, period := range periods {
			listed := slices.ContainsFunc(invoices, func(v gen.InvoiceDetail) bool { return v.InvoiceID == period.InvoiceID })
			if listed || period.InvoiceID == "" {
				continue
			}
			hidden, err := r.Invoice(ctx, period.InvoiceID)
			if err != nil {
				return nil, err
			}
			if hidden != nil {
				invoices = append(invoices, *hidden)
			}
		}
		slices.SortStableFunc(invoices, func(a, b gen.InvoiceDetail) int { return cmp.Compare(b.ID, a.ID) })
		return invoices, nil
	})
}

func (r Reader) listedInvoices(ctx context.Context, userID int64) ([]gen.InvoiceDetail, error) {
	return pages(ctx, func(v gen.InvoiceDetail) string { return v.InvoiceID },
		func(ctx context.Context, page, count int64) (*paging.Page[gen.InvoiceDetail], error) {
			res, err := r.API.InvoiceList(ctx, gen.InvoiceListRequest{UserID: userID, Page: page, Count: count}, r.Options...)
			if err != nil {
				return nil, err
			}
			return &paging.Page[gen.InvoiceDetail]{Items: res.Invoices, Total: res.Total}, nil
		})
}

func (r Reader) timeline(ctx context.Context, userID int64) ([]gen.SubscriptionTimelineEntry, error) {
	return pages(ctx, func(v gen.SubscriptionTimelineEntry) string { return v.UniqueID },
		func(ctx context.Context, page, count int64) (*paging.Page[gen.SubscriptionTimelineEntry], error) {
			res, err := r.API.SubscriptionTimelineList(ctx, gen.SubscriptionTimelineListRequest{UserID: userID, Page: page, Count: count}, r.Options...)
			if err != nil {
				return nil, err
			}
			return &paging.Page[gen.SubscriptionTimelineEntry]{Items: res.SubscriptionTimeLines, Total: res.Total}, nil
		})
}

// Invoice returns an invoice, or nil if there is none.
func (r Reader) Invoice(ctx context.Context, id string) (*gen.InvoiceDetail, error) {
	return once(r, "invoice "+id, func() (*gen.InvoiceDetail, error) {
		res, err := Find(ctx, r.API.InvoiceDetail, gen.InvoiceDetailRequest{InvoiceID: id}, r.Options)
		return optional.Value(res).Invoice, err
	})
}

// RecentInvoices returns the user's ten newest invoices.
func (r Reader) RecentInvoices(ctx context.Context, userID int64) ([]gen.InvoiceDetail, error) {
	res, err := Read(ctx, r.API.InvoiceList, gen.InvoiceListRequest{UserID: userID, Count: 10}, r.Options)
	return optional.Value(res).Invoices, err
}

// Payment returns a payment, or nil if there is none.
func (r Reader) Payment(ctx context.Context, id string) (*gen.Payment, error) {
	res, err := Find(ctx, r.API.PaymentDetail, gen.PaymentDetailRequest{PaymentID: id}, r.Options)
	return optional.Value(optional.Value(res).PaymentDetail).Payment, err
}

// Updates returns all changes of a subscription.
func (r Reader) Updates(ctx context.Context, subscriptionID string) ([]gen.PendingUpdate, error) {
	return once(r, "updates "+subscriptionID, func() ([]gen.PendingUpdate, error) {
		return pages(ctx, func(v gen.PendingUpdate) string { return v.PendingUpdateID },
			func(ctx context.Context, page, count int64) (*paging.Page[gen.PendingUpdate], error) {
				req := gen.SubscriptionPendingUpdateListRequest{SubscriptionID: subscriptionID, Page: page, Count: count}
				res, err := r.API.SubscriptionPendingUpdateList(ctx, req, r.Options...)
				if err != nil {
					return nil, err
				}
				return &paging.Page[gen.PendingUpdate]{Items: res.SubscriptionPendingUpdateDetails, Total: res.Total}, nil
			})
	})
}
