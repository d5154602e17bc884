// Package charge keeps a card from being charged twice, and a charge from being reported as a failure.
// Both servers record a charge in the background, and often answer with an error before that is done.
package charge

import (
	"context"
	"crypto/rand"
	"errors"
	"maps"
	"slices"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/lifecycle"
	"github.com/unibeego/unibee-go/internal/lookup"
	"github.com/unibeego/unibee-go/internal/transport"
	"github.com/unibeego/unibee-go/internal/wait"
)

// Guard makes the checks for one client.
type Guard struct {
	API   *gen.Client
	Locks *wait.Locks
}

// callKey is the key of the Metadata by which a call knows its own invoice.
const callKey = "unibee-go/call"

// Call is one request that may charge a user.
type Call struct {
	userID int64
	id     string
}

// NewCall returns a call with a random id.
func NewCall(userID int64) Call { return Call{userID: userID, id: rand.Text()} }

// Label returns a copy of the request's metadata with the call's id in it.
func (c Call) Label(metadata map[string]any) map[string]any {
	labelled := map[string]any{}
	maps.Copy(labelled, metadata)
	labelled[callKey] = c.id
	return labelled
}

// PaidAfterAll returns the call's invoice if that turns out to be paid, though the reply was callErr or said
// otherwise. A charge that the gateway answers with an error of its own looks like a decline at first.
func (g Guard) PaidAfterAll(ctx context.Context, call Call, callErr error, opts []transport.Option) (paid *gen.InvoiceDetail) {
	if callErr != nil && !errors.Is(callErr, transport.ErrOutcomeUnknown) {
		return nil
	}
	wait.Until(ctx, func() bool {
		invoice := g.invoiceOf(ctx, call, opts)
		if invoice == nil {
			return true
		}
		if invoice.Status != gen.InvoicePaid {
			return !mayYetBePaid(invoice, callErr != nil)
		}
		paid = invoice
		sub := invoice.Subscription // which follows a moment later
		return lifecycle.InForce(sub) && sub.CurrentPeriodEnd >= invoice.PeriodEnd
	})
	return paid
}

func (g Guard) invoiceOf(ctx context.Context, call Call, opts []transport.Option) *gen.InvoiceDetail {
	res, err := g.API.InvoiceList(ctx, gen.InvoiceListRequest{UserID: call.userID, Count: 10}, lookup.Options(opts)...)
	if err != nil {
		return nil
	}
	i := slices.IndexFunc(res.Invoices, func(v gen.InvoiceDetail) bool { return v.Metadata[callKey] == call.id })
	if i < 0 {
		return nil
	}
	return &res.Invoices[i]
}

// mayYetBePaid reports whether an unpaid invoice may have been charged for all that the server shows yet.
func mayYetBePaid(invoice *gen.InvoiceDetail, callFailed bool) bool {
	if invoice.Status != gen.InvoiceProcessing || !undecided(invoice.Payment) {
		return false
	}
	var gateway gen.GatewayType
	if invoice.Gateway != nil {
		gateway = invoice.Gateway.GatewayType
	}
	if callFailed {
		return gateway != gen.GatewayWireTransfer
	}
	userHasCard := invoice.UserAccount != nil && invoice.UserAccount.PaymentMethod != ""
	subscriptionHasCard := invoice.Subscription != nil && invoice.Subscription.DefaultPaymentMethodID != ""
	return gateway == gen.GatewayCard && (userHasCard || subscriptionHasCard)
}

// undecided reports whether a payment, which may be nil, has met no obstacle so far.
func undecided(payment *gen.Payment) bool {
	if payment == nil || payment.Status == gen.PaymentSucceeded {
		return true
	}
	declined := payment.LastError != ""
	needsCustomer := payment.AuthorizeStatus == gen.AuthorizationWaiting
	return payment.Status == gen.PaymentCreated && !declined && !needsCustomer
}
