package unibee

import (
	"context"
	"slices"

	"github.com/unibeego/unibee-go/gen"
)

// RefundService gives back money from payments.
type RefundService service

// List returns all refunds of one payment. The server does not page them.
func (s *RefundService) List(ctx context.Context, params ListRefundsParams, opts ...Option) ([]RefundDetail, error) {
	res, err := s.api.PaymentRefundList(ctx, params, opts...)
	if err != nil {
		return nil, err
	}
	return slices.DeleteFunc(res.RefundDetails, refundFilters(params).reject), nil
}

// Get returns a refund by its RefundID.
func (s *RefundService) Get(ctx context.Context, id string, opts ...Option) (*RefundDetail, error) {
	if id == "" {
		return nil, errEmpty("refund id")
	}
	res, err := s.api.PaymentRefundDetail(ctx, gen.PaymentRefundDetailRequest{RefundID: id}, opts...)
	if err != nil {
		return nil, err
	}
	return found(res.RefundDetail, "refund")
}

// Create starts a refund.
//
// The server refuses an ExternalRefundID that it has seen on the payment, usually with
// [ErrAlreadyExists], so after [ErrOutcomeUnknown] it is safe to repeat the same request. List shows
// whether the refund exists.
func (s *RefundService) Create(ctx context.Context, req CreateRefundRequest, opts ...Option) (*CreatedRefund, error) {
	return filled(s.api.PaymentRefundNew(ctx, req, opts...))
}

// Cancel stops a refund that has not been paid out.
func (s *RefundService) Cancel(ctx context.Context, id string, opts ...Option) error {
	_, err := s.api.PaymentRefundCancel(ctx, gen.PaymentRefundCancelRequest{RefundID: id}, opts...)
	return err
}
