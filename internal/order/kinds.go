package order

import "github.com/unibeego/unibee-go/gen"

// Kind is what Run must know about one of the methods that can charge.
type Kind[Req, Res any] struct {
	trace trace
	// metadata points to the field that takes the mark.
	metadata func(*Req) *map[string]any
	// mayCharge is false if the request can do no more than give a link to pay at.
	mayCharge func(*Req) bool
	// final reports whether a reply needs no second look.
	final func(*Req, *Res) bool
	// rebuild gives the reply to an attempt from its records, as they are now.
	rebuild func(*Attempt) *Res
}

// trace is what a method leaves on the server.
type trace struct {
	// name is stored, as part of a request's digest.
	name   string
	record record
}

// record is the kind of record that bears a call's mark.
type record int

const (
	onInvoice record = iota
	onUpdate
	onPurchase
)

// Create is the kind of Subscriptions.Create.
var Create = Kind[gen.SubscriptionCreateSubmitRequest, gen.SubscriptionCreateSubmitResult]{
	trace:     trace{"create", onInvoice},
	metadata:  func(req *gen.SubscriptionCreateSubmitRequest) *map[string]any { return &req.Metadata },
	mayCharge: func(req *gen.SubscriptionCreateSubmitRequest) bool { return req.PaymentMethodID != "" },
	final: func(_ *gen.SubscriptionCreateSubmitRequest, res *gen.SubscriptionCreateSubmitResult) bool {
		return res.Paid
	},
	rebuild: (*Attempt).created,
}

// Renew is the kind of Subscriptions.Renew.
var Renew = Kind[gen.SubscriptionRenewRequest, gen.SubscriptionRenewResult]{
	trace:     trace{"renew", onInvoice},
	metadata:  func(req *gen.SubscriptionRenewRequest) *map[string]any { return &req.Metadata },
	mayCharge: func(req *gen.SubscriptionRenewRequest) bool { return !req.ManualPayment },
	final:     func(_ *gen.SubscriptionRenewRequest, res *gen.SubscriptionRenewResult) bool { return res.Paid },
	rebuild:   (*Attempt).renewed,
}

// The kinds of Subscriptions.Change and Edit, which send the same request.
var (
	Change = change("change")
	Edit   = change("edit")
)

func change(name string) Kind[gen.SubscriptionUpdateSubmitRequest, gen.SubscriptionUpdateSubmitResult] {
	return Kind[gen.SubscriptionUpdateSubmitRequest, gen.SubscriptionUpdateSubmitResult]{
		trace:    trace{name, onUpdate},
		metadata: func(req *gen.SubscriptionUpdateSubmitRequest) *map[string]any { return &req.Metadata },
		// A change that costs nothing counts as paid and takes effect, even with ManualPayment.
		mayCharge: func(*gen.SubscriptionUpdateSubmitRequest) bool { return true },
		final: func(req *gen.SubscriptionUpdateSubmitRequest, res *gen.SubscriptionUpdateSubmitResult) bool {
			return res.Paid || req.ManualPayment
		},
		rebuild: (*Attempt).Changed,
	}
}

// BuyAddon is the kind of Subscriptions.BuyAddon.
var BuyAddon = Kind[gen.SubscriptionNewOnetimeAddonPaymentRequest, gen.SubscriptionNewOnetimeAddonPaymentResult]{
	trace:     trace{"addon", onPurchase},
	metadata:  func(req *gen.SubscriptionNewOnetimeAddonPaymentRequest) *map[string]any { return &req.Metadata },
	mayCharge: func(req *gen.SubscriptionNewOnetimeAddonPaymentRequest) bool { return !req.ManualPayment },
	final: func(_ *gen.SubscriptionNewOnetimeAddonPaymentRequest, res *gen.SubscriptionNewOnetimeAddonPaymentResult) bool {
		return res.Paid
	},
	rebuild: (*Attempt).bought,
}
