package unibee

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/lookup"
	"github.com/unibeego/unibee-go/internal/paging"
	"github.com/unibeego/unibee-go/internal/server/collation"
	"github.com/unibeego/unibee-go/internal/transport"
	"github.com/unibeego/unibee-go/internal/validate"
)

// RefundService gives back money from payments.
type RefundService struct{ client *Client }

// List returns all refunds of one payment. The server does not page them.
func (s *RefundService) List(ctx context.Context, params ListRefundsParams, opts ...Option) ([]RefundDetail, error) {
	list := paging.List[ListRefundsParams, RefundDetail, string]{Params: params, Filters: refundFilters(params)}
	list.Fetch = func(ctx context.Context, p ListRefundsParams, _, _ int64, opts []Option) ([]RefundDetail, int64, error) {
		res, err := s.client.API.PaymentRefundList(ctx, p, opts...)
		if err != nil {
			return nil, 0, err
		}
		return res.RefundDetails, int64(len(res.RefundDetails)), nil
	}
	refunds, _, err := list.OnePage(ctx, opts)
	return slices.DeleteFunc(refunds, list.Filters.Reject), err
}

// Get returns a refund by its RefundID.
func (s *RefundService) Get(ctx context.Context, id string, opts ...Option) (*RefundDetail, error) {
	if id == "" {
		return nil, validate.Errorf("the refund id is empty")
	}
	res, err := s.client.API.PaymentRefundDetail(ctx, gen.PaymentRefundDetailRequest{RefundID: id}, opts...)
	if err != nil {
		return nil, err
	}
	return found(res.RefundDetail, "refund")
}

// Create starts a refund. The server refuses an ExternalRefundID that it has seen on the payment, so
// after [ErrOutcomeUnknown] it is safe to repeat the same request.
//
// [ErrAlreadyExists] means that a refund with this ExternalRefundID has reached the gateway, and has not failed.
// [ErrRefundUnconfirmed] means that the server has kept a refund that the gateway refused or never
// answered, and will neither retry nor cancel it. Look at the payment in the gateway's dashboard, and
// refund it there if need be. Then close the refund's credit note with Client.API.InvoiceMarkRefundSuccess.
//
// By the servers' source, a gateway can also fail a refund at once, and Create then returns an error. The refund of a wire
// transfer or a crypto payment is only a record, with the Type [RefundByHand]: you must pay the customer yourself.
func (s *RefundService) Create(ctx context.Context, req CreateRefundRequest, opts ...Option) (*CreatedRefund, error) {
	res, err := nonEmpty(s.client.API.PaymentRefundNew(ctx, req, opts...))
	if aboutEarlierRefund(err) {
		err = s.explain(ctx, err, req.PaymentID, req.ExternalRefundID, opts)
	}
	if err == nil {
		err = s.checkAccepted(ctx, res.RefundID, opts)
	}
	if err != nil {
		return nil, err
	}
	return res, nil
}

// checkAccepted reads a new refund back, because the reply says "created" also of one that has failed already.
// If that read fails, the reply stands: the refund has been made.
func (s *RefundService) checkAccepted(ctx context.Context, id string, opts []Option) error {
	detail, _ := s.Get(ctx, id, transport.Lookup(opts)...)
	if detail == nil || detail.Refund == nil || !paidNothing(detail.Refund) {
		return nil
	}
	return fmt.Errorf("unibee: %w", errPaidNothing(detail.Refund))
}

func paidNothing(refund *Refund) bool {
	return slices.Contains([]RefundStatus{RefundFailed, RefundCancelled, RefundReversed}, refund.Status)
}

func errPaidNothing(refund *Refund) error {
	return fmt.Errorf("refund %s is %v, and paid nothing back; to try again, use a new id", refund.RefundID, refund.Status)
}

// aboutEarlierRefund recognises the refusals behind which a refund may be stuck.
func aboutEarlierRefund(err error) bool {
	apiErr, ok := errors.AsType[*APIError](err)
	return ok && (apiErr.Is(ErrAlreadyExists) || apiErr.Is(ErrOutcomeUnknown) || strings.HasPrefix(apiErr.refusal().Reason(), "already refunded"))
}

// explain keeps such a refusal from reading as "done" unless the gateway has the refund.
func (s *RefundService) explain(ctx context.Context, err error, paymentID, externalID string, opts []Option) error {
	refunds, readErr := lookup.Find(ctx, s.List, ListRefundsParams{PaymentID: paymentID}, opts)
	if readErr != nil {
		return unchecked(err, readErr)
	}
	usedUp := !errors.Is(err, ErrAlreadyExists) && !errors.Is(err, ErrOutcomeUnknown) // by any of the payment's refunds
	for _, detail := range refunds {
		refund := detail.Refund
		if refund == nil || (!usedUp && !collation.Same(refund.ExternalRefundID, externalID)) {
			continue
		}
		if refund.Status == RefundCreated && refund.GatewayRefundID == "" {
			return reinterpret(err, fmt.Errorf("refund %s has the credit note %s, but %w", refund.RefundID, refund.InvoiceID, ErrRefundUnconfirmed))
		}
		if !usedUp && paidNothing(refund) {
			return reinterpret(err, errPaidNothing(refund))
		}
	}
	return err
}

func unchecked(err, why error) error {
	return reinterpret(err, fmt.Errorf("the refund could not be checked (%s); %w", why.Error(), ErrOutcomeUnknown))
}

// Cancel stops a refund that has not been paid out.
func (s *RefundService) Cancel(ctx context.Context, id string, opts ...Option) error {
	_, err := s.client.API.PaymentRefundCancel(ctx, gen.PaymentRefundCancelRequest{RefundID: id}, opts...)
	return err
}
