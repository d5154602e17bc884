package lookup

import (
	"context"

	"github.com/unibeego/unibee-go/gen"
)

// Void cancels an open invoice. The server fails if the gateway cannot cancel the payment, as for one that it never
// had, though the invoice is cancelled by then.
func (r Reader) Void(ctx context.Context, invoiceID string) error {
	_, err := r.API.InvoiceCancel(ctx, gen.InvoiceCancelRequest{InvoiceID: invoiceID}, r.Options...)
	if err == nil {
		return nil
	}
	res, _ := r.API.InvoiceDetail(ctx, gen.InvoiceDetailRequest{InvoiceID: invoiceID}, r.Options...) // the first error says more
	if res != nil && res.Invoice != nil && res.Invoice.Status == gen.InvoiceCancelled {
		return nil
	}
	return err
}
