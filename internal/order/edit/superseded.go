package edit

import (
	"context"
	"fmt"
	"slices"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/transport"
)

// cancelSuperseded cancels the invoices that were open before a paid upgrade, such as a renewal on the old terms.
// v1.8.0 leaves them payable, and paying one buys nothing.
func (e Editor) cancelSuperseded(ctx context.Context, res *Result) (*Result, error) {
	update := res.SubscriptionPendingUpdate
	if !res.Paid || update == nil || update.EffectImmediate == 0 {
		return res, nil
	}
	ctx, cancel := cleanupContext(ctx)
	defer cancel()
	invoices, err := e.Records.Invoices(ctx, update.UserID) // newest first
	upgrade := slices.IndexFunc(invoices, func(invoice gen.InvoiceDetail) bool { return invoice.InvoiceID == update.InvoiceID })
	for _, older := range invoices[upgrade+1:] {
		if err == nil && upgrade >= 0 && older.Status == gen.InvoiceProcessing && billsPeriodOf(update.SubscriptionID, older) {
			err = e.Records.Void(ctx, older.InvoiceID)
		}
	}
	if err != nil {
		return nil, fmt.Errorf("%w (the edit is made and paid, but an invoice on the old terms may still be open: cancel it); %w", err, transport.ErrOutcomeUnknown)
	}
	return res, nil
}
