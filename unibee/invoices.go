package unibee

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"iter"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/lookup"
	"github.com/unibeego/unibee-go/internal/paging"
	"github.com/unibeego/unibee-go/internal/server/refusal"
	"github.com/unibeego/unibee-go/internal/transport"
	"github.com/unibeego/unibee-go/internal/transport/optional"
)

// InvoiceService manages invoices. Subscriptions create their invoices automatically, and Create is for any other bill.
type InvoiceService struct{ client *Client }

// List returns one page of invoices and credit notes, the newest first.
// Invoices with a total of 0 are left out if your account's settings hide them.
// If the server ignores a filter, it fails with [errors.ErrUnsupported]; docs/pagination.md lists those filters.
func (s *InvoiceService) List(ctx context.Context, params ListInvoicesParams, opts ...Option) (*Page[InvoiceDetail], error) {
	if params.Type != nil {
		if err := s.checkTypeFilter(ctx, params, opts); err != nil {
			return nil, err
		}
	}
	return newPage(s.list(params).OnePage(ctx, opts))
}

// checkTypeFilter comes before every page, because Type is worse than ignored: the server takes every invoice
// for a credit note, so not even an empty page can be believed. A real credit note has a negative total.
func (s *InvoiceService) checkTypeFilter(ctx context.Context, p ListInvoicesParams, opts []Option) error {
	p.Page, p.Count = 0, 1
	p.Type, p.AmountStart, p.AmountEnd = new(InvoiceForRefund), new(int64(0)), nil
	res, err := s.client.API.InvoiceList(ctx, p, transport.Lookup(opts)...)
	if errors.Is(err, refusal.ErrRejected) {
		return nil
	}
	if err != nil || len(res.Invoices) == 0 {
		return err
	}
	return paging.IgnoredError("Type", true)
}

// All yields every matching invoice once; see [Pager]. It filters by Type and GatewayIDs even if the server does not.
func (s *InvoiceService) All(ctx context.Context, params ListInvoicesParams, opts ...Option) iter.Seq2[InvoiceDetail, error] {
	list := s.list(params)
	list.Params.Type = nil // which the server gets wrong
	return list.All(ctx, s.client.transport, opts)
}

func (s *InvoiceService) list(p ListInvoicesParams) paging.List[ListInvoicesParams, InvoiceDetail, string] {
	return paging.List[ListInvoicesParams, InvoiceDetail, string]{
		Params: p, Page: p.Page, Count: p.Count, Filters: invoiceFilters(p),
		Key: func(v InvoiceDetail) string { return v.InvoiceID },
		Fetch: func(ctx context.Context, p ListInvoicesParams, page, count int64, opts []Option) ([]InvoiceDetail, int64, error) {
			p.Page, p.Count = page, count
			res, err := s.client.API.InvoiceList(ctx, p, opts...)
			if err != nil {
				return nil, 0, err
			}
			return res.Invoices, res.Total, nil
		},
	}
}

// Get returns an invoice by its InvoiceID. Client.API.InvoiceDetail also gives its credit notes.
func (s *InvoiceService) Get(ctx context.Context, id string, opts ...Option) (*InvoiceDetail, error) {
	res, err := s.client.API.InvoiceDetail(ctx, gen.InvoiceDetailRequest{InvoiceID: id}, opts...)
	if err != nil {
		return nil, err
	}
	return found(res.Invoice, "invoice")
}

// Create makes a draft invoice. There is no external id and a repeat makes another, so after
// [ErrOutcomeUnknown] look for its name among the user's invoices.
func (s *InvoiceService) Create(ctx context.Context, req CreateInvoiceRequest, opts ...Option) (*InvoiceDetail, error) {
	res, err := s.client.API.InvoiceNew(ctx, req, opts...)
	if err != nil {
		return nil, err
	}
	return written(res.Invoice, "invoice")
}

// Edit rewrites a draft. Leaving out Name, Lines or TaxPercentage clears it; leaving out Currency or
// GatewayID keeps it.
func (s *InvoiceService) Edit(ctx context.Context, req EditInvoiceRequest, opts ...Option) (*InvoiceDetail, error) {
	res, err := s.client.API.InvoiceEdit(ctx, req, opts...)
	if err != nil {
		return nil, err
	}
	// The reply has the totals from before the edit.
	edited, err := lookup.Find(ctx, s.Get, req.InvoiceID, opts)
	if err != nil {
		return nil, fmt.Errorf("%w (the invoice has been edited, but could not be read back)", err)
	}
	return written(cmp.Or(edited, res.Invoice), "invoice")
}

// Finish issues a draft, so that it can be paid. After [ErrOutcomeUnknown], Get shows whether it is
// still a draft. A v1.8.0 server refuses an invoice whose tax rounds up, with "invoice taxAmount mistake".
func (s *InvoiceService) Finish(ctx context.Context, req FinishInvoiceRequest, opts ...Option) (*Invoice, error) {
	res, err := s.client.API.InvoiceFinish(ctx, req, opts...)
	if err != nil {
		return nil, err
	}
	return written(res.Invoice, "invoice")
}

// MarkPaid records that a bank transfer has paid an issued invoice of a wire-transfer gateway. The
// invoice's subscription becomes active shortly afterwards. A repeat fails.
func (s *InvoiceService) MarkPaid(ctx context.Context, req MarkInvoicePaidRequest, opts ...Option) error {
	_, err := s.client.API.InvoiceMarkWireTransferSuccess(ctx, req, opts...)
	return err
}

// Refund gives back money for a paid invoice and makes a credit note. The server refuses crypto
// payments, and in production wire transfers.
//
// The server refuses a RefundNo that it has seen, so after [ErrOutcomeUnknown] it is safe to repeat the
// same request. The errors are those of [RefundService.Create], and [RefundService.List] shows the refund
// with the ExternalRefundID <PaymentID>-<RefundNo>.
func (s *InvoiceService) Refund(ctx context.Context, req RefundInvoiceRequest, opts ...Option) (*Refund, error) {
	res, err := s.client.API.InvoiceRefund(ctx, req, opts...)
	if aboutEarlierRefund(err) {
		invoice, readErr := lookup.Find(ctx, s.Get, req.InvoiceID, opts)
		if readErr != nil {
			return nil, unchecked(err, readErr)
		}
		paymentID := optional.Value(req.PaymentID)
		if paymentID == "" && invoice != nil {
			paymentID = invoice.PaymentID
		}
		if paymentID != "" {
			err = s.client.Refunds.explain(ctx, err, paymentID, paymentID+"-"+req.RefundNo, opts)
		}
	}
	if err == nil && res.Refund != nil {
		err = s.client.Refunds.checkAccepted(ctx, res.Refund.RefundID, opts)
	}
	if err != nil {
		return nil, err
	}
	return written(res.Refund, "refund")
}

// SendEmail emails an invoice to its user. A repeat within 10 seconds fails.
func (s *InvoiceService) SendEmail(ctx context.Context, id string, opts ...Option) error {
	_, err := s.client.API.InvoiceSendEmail(ctx, gen.InvoiceSendEmailRequest{InvoiceID: id}, opts...)
	return err
}

// Cancel voids an issued invoice that is not paid.
func (s *InvoiceService) Cancel(ctx context.Context, id string, opts ...Option) error {
	_, err := s.client.API.InvoiceCancel(ctx, gen.InvoiceCancelRequest{InvoiceID: id}, opts...)
	return err
}

// Delete removes a draft.
func (s *InvoiceService) Delete(ctx context.Context, id string, opts ...Option) error {
	_, err := s.client.API.InvoiceDelete(ctx, gen.InvoiceDeleteRequest{InvoiceID: id}, opts...)
	return err
}
