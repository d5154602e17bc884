package lookup

import (
	"context"

	"github.com/unibeego/unibee-go/gen"
)

// Void cancels an open invoice. The server fails if the gateway cannot cancel the payment, as for one that it never
// had, though the invoice is cancelled by then.
func (r Reader) Void(ctx context.Context, invoiceID string) error {
	_, err := r.API.InvoiceCancel(ctx, gen.InvoiceCancelRequest{InvoiceID: invoiceID}, r.Options...)
	r.Forget()
	if err == nil {
		return nil
	}
	invoice, _ := r.Invoice(ctx, invoiceID) // the first error says more
	if invoice != nil && invoice.Status == gen.InvoiceCancelled {
		return nil
	}
	return err
}
