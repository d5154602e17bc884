package order

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/server/refusal"
	"github.com/unibeego/unibee-go/internal/transport"
	"github.com/unibeego/unibee-go/internal/transport/optional"
)

// CheckPurchase refuses a purchase with a key if the user has an invoice that may be that of the same order.
//
// Only the purchase bears the mark, and the server lists only open and paid purchases. When the customer opens the link of
// the invoice, it cancels the purchase, although the invoice can still be paid. Nothing then tells which key that invoice had.
func (c *Call) CheckPurchase(ctx context.Context, req gen.SubscriptionNewOnetimeAddonPaymentRequest) error {
	if err := c.Records.NeedHostedField(ctx, "ManualPayment", req.ManualPayment); err != nil || !c.HasKey() || c.userID == 0 {
		return err
	}
	purchases, err := c.keyRecords().Purchases(ctx, c.userID)
	if err != nil {
		return err
	}
	invoices, err := c.keyRecords().Invoices(ctx, c.userID)
	for _, invoice := range invoices {
		listed := slices.ContainsFunc(purchases, func(p gen.AddonPurchaseDetail) bool { return bills(invoice, p) })
		if listed || !sells(invoice, req) {
			continue
		}
		const doubt = "nothing was sent, since the user's invoice %s for the same add-on and quantity may be this order's: the server has dropped its purchase, and with it any idempotency key"
		if invoice.Status == gen.InvoiceProcessing {
			return fmt.Errorf("unibee: %w: "+doubt+"; have that invoice paid, or cancel it; %w", refusal.ErrInProgress, invoice.InvoiceID, transport.ErrOutcomeUnknown)
		}
		if invoice.Status == gen.InvoicePaid && !boughtAgain(invoice, req, purchases) {
			return fmt.Errorf("unibee: "+doubt+"; that invoice is paid, so if this order is another one, send it without a key; %w", invoice.InvoiceID, transport.ErrOutcomeUnknown)
		}
	}
	return err
}

// sells reports whether the invoice is for a purchase like the request's.
func sells(invoice gen.InvoiceDetail, req gen.SubscriptionNewOnetimeAddonPaymentRequest) bool {
	if !strings.HasPrefix(invoice.InvoiceName, "OneTimeAddonPurchase") || invoice.RefundID != "" || len(invoice.Lines) == 0 {
		return false
	}
	line := invoice.Lines[0]
	return optional.Value(line.Plan).ID == req.AddonID && line.Quantity == max(req.Quantity, 1)
}

// boughtAgain reports whether the same has been bought without a key since the invoice was paid. That is how a caller
// says that they know of the invoice, and keys work again from then on.
func boughtAgain(invoice gen.InvoiceDetail, req gen.SubscriptionNewOnetimeAddonPaymentRequest, purchases []gen.AddonPurchaseDetail) bool {
	return slices.ContainsFunc(purchases, func(p gen.AddonPurchaseDetail) bool {
		same := p.AddonID == req.AddonID && p.Quantity == max(req.Quantity, 1) && p.Status == gen.AddonPurchasePaid
		return same && markIn(p.Metadata).key == "" && p.CreateTime >= max(optional.Value(invoice.Payment).PaidTime, invoice.CreateTime)
	})
}
