package unibee

import (
	"context"
	"iter"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/lookup/identity"
	"github.com/unibeego/unibee-go/internal/paging"
	"github.com/unibeego/unibee-go/internal/transport/optional"
)

// PaymentService takes one-time payments, and lists all payments, including those of subscriptions.
type PaymentService struct{ client *Client }

// List returns one page of payments, the newest first.
// If both Email and UserID are set and the server ignores Email, it fails with [errors.ErrUnsupported].
func (s *PaymentService) List(ctx context.Context, params ListPaymentsParams, opts ...Option) (*Page[PaymentDetail], error) {
	return newPage(s.list(params).OnePage(ctx, opts))
}

// All yields every matching payment once; see [Pager]. It filters by Email even if the server does not.
func (s *PaymentService) All(ctx context.Context, params ListPaymentsParams, opts ...Option) iter.Seq2[PaymentDetail, error] {
	return s.list(params).All(ctx, s.client.transport, opts)
}

func (s *PaymentService) list(p ListPaymentsParams) paging.List[ListPaymentsParams, PaymentDetail, string] {
	return paging.List[ListPaymentsParams, PaymentDetail, string]{
		Params: p, Page: p.Page, Count: p.Count, Filters: paymentFilters(p),
		Key: func(v PaymentDetail) string { return optional.Value(v.Payment).PaymentID },
		Fetch: func(ctx context.Context, p ListPaymentsParams, page, count int64, opts []Option) ([]PaymentDetail, int64, error) {
			p.Page, p.Count = page, count
			res, err := s.client.API.PaymentList(ctx, p, opts...)
			if err != nil {
				return nil, 0, err
			}
			return res.PaymentDetails, res.Total, nil
		},
	}
}

// Get returns a payment by its PaymentID.
func (s *PaymentService) Get(ctx context.Context, id string, opts ...Option) (*PaymentDetail, error) {
	res, err := s.client.API.PaymentDetail(ctx, gen.PaymentDetailRequest{PaymentID: id}, opts...)
	if err != nil {
		return nil, err
	}
	return found(res.PaymentDetail, "payment")
}

// Create starts a one-time payment. It never charges a saved card: send the customer to the result's Link.
// The card that they pay with there becomes their default, which later renewals are charged to.
//
// Set ExternalPaymentID. A repeat then fails with [ErrAlreadyExists] instead of charging twice, so
// after [ErrOutcomeUnknown] it is safe to repeat the same request; or look for that id among the
// user's payments. After a failure at the gateway, the id cannot be used again.
//
// Without UserID, it finds or makes the user as [SessionService.Create] does.
// CountryCode overwrites the user's country. A v1.8.0 server ignores Quantity, and bills one.
func (s *PaymentService) Create(ctx context.Context, req CreatePaymentRequest, opts ...Option) (*CreatedPayment, error) {
	buyer := identity.Buyer{UserID: req.UserID, ExternalID: req.ExternalUserID, Email: req.Email}
	if err := s.client.ids.CheckBuyer(ctx, &buyer, opts); err != nil {
		return nil, err
	}
	req.UserID = buyer.UserID
	return nonEmpty(s.client.API.PaymentNew(ctx, req, opts...))
}

// Capture collects a payment that was only authorized.
func (s *PaymentService) Capture(ctx context.Context, req CapturePaymentRequest, opts ...Option) error {
	_, err := s.client.API.PaymentCapture(ctx, req, opts...)
	return err
}

// Cancel stops a payment that has not been paid. A repeat fails.
func (s *PaymentService) Cancel(ctx context.Context, id string, opts ...Option) error {
	_, err := s.client.API.PaymentCancel(ctx, gen.PaymentCancelRequest{PaymentID: id}, opts...)
	return err
}

// ListItems returns one page of the things that one-time payments paid for, the newest first.
func (s *PaymentService) ListItems(ctx context.Context, params ListPaymentItemsParams, opts ...Option) (*Page[PaymentItem], error) {
	return newPage(s.items(params).OnePage(ctx, opts))
}

// AllItems yields every matching item once; see [Pager].
func (s *PaymentService) AllItems(ctx context.Context, params ListPaymentItemsParams, opts ...Option) iter.Seq2[PaymentItem, error] {
	return s.items(params).All(ctx, s.client.transport, opts)
}

func (s *PaymentService) items(p ListPaymentItemsParams) paging.List[ListPaymentItemsParams, PaymentItem, int64] {
	return paging.List[ListPaymentItemsParams, PaymentItem, int64]{
		Params: p, Page: p.Page, Count: p.Count,
		Key: func(v PaymentItem) int64 { return v.ID },
		Fetch: func(ctx context.Context, p ListPaymentItemsParams, page, count int64, opts []Option) ([]PaymentItem, int64, error) {
			p.Page, p.Count = page, count
			res, err := s.client.API.PaymentItemList(ctx, p, opts...)
			if err != nil {
				return nil, 0, err
			}
			return res.PaymentItems, res.Total, nil
		},
	}
}

// ListTimeline returns one page of payments and refunds together, the newest first.
// If the server ignores SearchKey or a filter by plan or discount code, it fails with [errors.ErrUnsupported].
func (s *PaymentService) ListTimeline(ctx context.Context, params ListPaymentTimelineParams, opts ...Option) (*Page[PaymentTimelineEntry], error) {
	return newPage(s.timeline(params).OnePage(ctx, opts))
}

// AllTimeline yields every matching entry once; see [Pager].
func (s *PaymentService) AllTimeline(ctx context.Context, params ListPaymentTimelineParams, opts ...Option) iter.Seq2[PaymentTimelineEntry, error] {
	return s.timeline(params).All(ctx, s.client.transport, opts)
}

func (s *PaymentService) timeline(p ListPaymentTimelineParams) paging.List[ListPaymentTimelineParams, PaymentTimelineEntry, int64] {
	return paging.List[ListPaymentTimelineParams, PaymentTimelineEntry, int64]{
		Params: p, Page: p.Page, Count: p.Count, Filters: paymentTimelineFilters(p),
		Key: func(v PaymentTimelineEntry) int64 { return v.ID },
		Fetch: func(ctx context.Context, p ListPaymentTimelineParams, page, count int64, opts []Option) ([]PaymentTimelineEntry, int64, error) {
			p.Page, p.Count = page, count
			res, err := s.client.API.PaymentTimelineList(ctx, p, opts...)
			if err != nil {
				return nil, 0, err
			}
			return res.PaymentTimeLines, res.Total, nil
		},
	}
}
