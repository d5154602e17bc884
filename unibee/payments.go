package unibee

import (
	"context"
	"iter"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/listing"
)

// PaymentService takes one-time payments, and shows all payments, those of subscriptions too.
type PaymentService service

// List returns one page of payments, the newest first.
// If the server ignores Email beside UserID, it fails with [errors.ErrUnsupported].
func (s *PaymentService) List(ctx context.Context, params ListPaymentsParams, opts ...Option) (*Page[PaymentDetail], error) {
	return onePage(ctx, s.listing(params), opts)
}

// All yields every matching payment once; see [Pager]. It applies Email on any server.
func (s *PaymentService) All(ctx context.Context, params ListPaymentsParams, opts ...Option) iter.Seq2[PaymentDetail, error] {
	return s.listing(params).All(ctx, opts)
}

func (s *PaymentService) listing(p ListPaymentsParams) listing.Of[ListPaymentsParams, PaymentDetail, string] {
	return listing.Of[ListPaymentsParams, PaymentDetail, string]{
		Transport: s.transport, Params: p, Filters: paymentFilters(p),
		Key: func(v PaymentDetail) string { return deref(v.Payment).PaymentID },
		Fetch: func(ctx context.Context, p ListPaymentsParams, opts ...Option) ([]PaymentDetail, int64, error) {
			res, err := s.api.PaymentList(ctx, p, opts...)
			return deref(res).PaymentDetails, deref(res).Total, err
		},
	}
}

// Get returns a payment by its PaymentID.
func (s *PaymentService) Get(ctx context.Context, id string, opts ...Option) (*PaymentDetail, error) {
	res, err := s.api.PaymentDetail(ctx, gen.PaymentDetailRequest{PaymentID: id}, opts...)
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
// user's payments. A failure at the gateway uses the id up.
//
// Without UserID, it finds or makes the user as [SessionService.Create] does.
// CountryCode overwrites the user's country. A v1.8.0 server ignores Quantity, and bills one.
func (s *PaymentService) Create(ctx context.Context, req CreatePaymentRequest, opts ...Option) (*CreatedPayment, error) {
	if _, err := (*service)(s).findBuyer(ctx, order{&req.UserID, nil, req.ExternalUserID, req.Email}, false, opts); err != nil {
		return nil, err
	}
	return filled(s.api.PaymentNew(ctx, req, opts...))
}

// Capture collects a payment that was only authorized.
func (s *PaymentService) Capture(ctx context.Context, req CapturePaymentRequest, opts ...Option) error {
	_, err := s.api.PaymentCapture(ctx, req, opts...)
	return err
}

// Cancel stops a payment that has not been paid. A repeat fails.
func (s *PaymentService) Cancel(ctx context.Context, id string, opts ...Option) error {
	_, err := s.api.PaymentCancel(ctx, gen.PaymentCancelRequest{PaymentID: id}, opts...)
	return err
}

// ListItems returns one page of the things that one-time payments paid for, the newest first.
func (s *PaymentService) ListItems(ctx context.Context, params ListPaymentItemsParams, opts ...Option) (*Page[PaymentItem], error) {
	return onePage(ctx, s.items(params), opts)
}

// AllItems yields every matching item once; see [Pager].
func (s *PaymentService) AllItems(ctx context.Context, params ListPaymentItemsParams, opts ...Option) iter.Seq2[PaymentItem, error] {
	return s.items(params).All(ctx, opts)
}

func (s *PaymentService) items(p ListPaymentItemsParams) listing.Of[ListPaymentItemsParams, PaymentItem, int64] {
	return listing.Of[ListPaymentItemsParams, PaymentItem, int64]{
		Transport: s.transport, Params: p,
		Key: func(v PaymentItem) int64 { return v.ID },
		Fetch: func(ctx context.Context, p ListPaymentItemsParams, opts ...Option) ([]PaymentItem, int64, error) {
			res, err := s.api.PaymentItemList(ctx, p, opts...)
			return deref(res).PaymentItems, deref(res).Total, err
		},
	}
}

// ListTimeline returns one page of payments and refunds together, the newest first.
// If the server ignores SearchKey, it fails with [errors.ErrUnsupported].
func (s *PaymentService) ListTimeline(ctx context.Context, params ListPaymentTimelineParams, opts ...Option) (*Page[PaymentTimelineEntry], error) {
	return onePage(ctx, s.timeline(params), opts)
}

// AllTimeline yields every matching entry once; see [Pager].
func (s *PaymentService) AllTimeline(ctx context.Context, params ListPaymentTimelineParams, opts ...Option) iter.Seq2[PaymentTimelineEntry, error] {
	return s.timeline(params).All(ctx, opts)
}

func (s *PaymentService) timeline(p ListPaymentTimelineParams) listing.Of[ListPaymentTimelineParams, PaymentTimelineEntry, int64] {
	return listing.Of[ListPaymentTimelineParams, PaymentTimelineEntry, int64]{
		Transport: s.transport, Params: p, Filters: paymentTimelineFilters(p),
		Key: func(v PaymentTimelineEntry) int64 { return v.ID },
		Fetch: func(ctx context.Context, p ListPaymentTimelineParams, opts ...Option) ([]PaymentTimelineEntry, int64, error) {
			res, err := s.api.PaymentTimelineList(ctx, p, opts...)
			return deref(res).PaymentTimeLines, deref(res).Total, err
		},
	}
}
