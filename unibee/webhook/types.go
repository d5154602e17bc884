package webhook

import "github.com/unibeego/unibee-go/unibee"

// EventType names an event. The constants are grouped by the field of [Event] that they fill.
type EventType = unibee.EventType

// Events with a Subscription. Neither v1.8.0 nor the January 2026 build sends SubscriptionLatestInvoiceTrack, and
// v1.8.0 does not have SubscriptionImportCreated or SubscriptionImportOverridden. SubscriptionActivated is usually not
// sent after a sign-up with a saved card; InvoicePaid is.
const (
	SubscriptionCreated            EventType = "subscription.created"
	SubscriptionActivated          EventType = "subscription.activated"
	SubscriptionUpdated            EventType = "subscription.updated"
	SubscriptionAutoRenewSucceeded EventType = "subscription.auto_renew.success"
	SubscriptionAutoRenewFailed    EventType = "subscription.auto_renew.failure"
	SubscriptionCancelled          EventType = "subscription.cancelled"
	SubscriptionCancelAtPeriodEnd  EventType = "subscription.end.of.this.cycle"
	SubscriptionResumed            EventType = "subscription.resume.end.of.this.cycle"
	SubscriptionTrack              EventType = "subscription.track"
	SubscriptionTrackWillCancel    EventType = "subscription.track.willcancel"
	SubscriptionTrackUnsubscribed  EventType = "subscription.track.user.outofsubscribe"
	SubscriptionLatestInvoiceTrack EventType = "subscription.latest_invoice.track"
	SubscriptionExpired            EventType = "subscription.expired"
	SubscriptionFailed             EventType = "subscription.failed"
	SubscriptionImportCreated      EventType = "subscription.import.created"
	SubscriptionImportOverridden   EventType = "subscription.import.override"
)

// Events with a PendingUpdate.
const (
	PendingUpdateCreated   EventType = "subscription.pending_update.create"
	PendingUpdateSucceeded EventType = "subscription.pending_update.success"
	PendingUpdateCancelled EventType = "subscription.pending_update.cancelled"
)

// Events with an AddonPurchase.
const (
	AddonPurchaseCreated   EventType = "subscription.onetime_addon.created"
	AddonPurchaseSucceeded EventType = "subscription.onetime_addon.success"
	AddonPurchaseCancelled EventType = "subscription.onetime_addon.cancelled"
	AddonPurchaseExpired   EventType = "subscription.onetime_addon.expired"
)

// Events with a User.
const (
	UserCreated EventType = "user.created"
	UserUpdated EventType = "user.updated"
)

// Events with a Usage. A v1.8.0 server does not know UserSubscriptionUpdated.
const (
	UserMetricUpdated       EventType = "user.metric.update"
	UserSubscriptionUpdated EventType = "user.subscription.update"
)

// Events with a Payment. A declined card does not cause PaymentFailed: its payment stays open, with the reason in LastError.
const (
	PaymentCreated            EventType = "payment.created"
	PaymentNeedsAuthorization EventType = "payment.authorised.need"
	PaymentSucceeded          EventType = "payment.success"
	PaymentCancelled          EventType = "payment.cancelled"
	PaymentFailed             EventType = "payment.failure"
)

// Events with a Refund.
const (
	RefundCreated   EventType = "refund.created"
	RefundSucceeded EventType = "refund.success"
	RefundFailed    EventType = "refund.failure"
	RefundCancelled EventType = "refund.cancelled"
	RefundReversed  EventType = "refund.reversed"
)

// Events with an Invoice. v1.8.0 never sends InvoiceReversed, and the January 2026 build only when its operator has the
// server send an invoice's events again.
const (
	InvoiceCreated    EventType = "invoice.created"
	InvoiceProcessing EventType = "invoice.process"
	InvoicePaid       EventType = "invoice.paid"
	InvoiceCancelled  EventType = "invoice.cancelled"
	InvoiceFailed     EventType = "invoice.failed"
	InvoiceReversed   EventType = "invoice.reversed"
)
