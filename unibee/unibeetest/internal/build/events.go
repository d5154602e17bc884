package build

import (
	"slices"

	"github.com/unibeego/unibee-go/unibee/webhook"
)

// firstEvents are those of v1.8.0, in its order.
var firstEvents = []webhook.EventType{
	webhook.SubscriptionCreated, webhook.SubscriptionActivated, webhook.SubscriptionUpdated,
	webhook.SubscriptionAutoRenewSucceeded, webhook.SubscriptionAutoRenewFailed, webhook.SubscriptionCancelled,
	webhook.SubscriptionCancelAtPeriodEnd, webhook.SubscriptionResumed, webhook.SubscriptionTrack,
	webhook.SubscriptionTrackWillCancel, webhook.SubscriptionTrackUnsubscribed, webhook.SubscriptionLatestInvoiceTrack,
	webhook.SubscriptionExpired, webhook.SubscriptionFailed,
	webhook.PendingUpdateCreated, webhook.PendingUpdateSucceeded, webhook.PendingUpdateCancelled,
	webhook.AddonPurchaseCreated, webhook.AddonPurchaseSucceeded, webhook.AddonPurchaseCancelled, webhook.AddonPurchaseExpired,
	webhook.UserCreated, webhook.UserUpdated, webhook.UserMetricUpdated,
	webhook.PaymentCreated, webhook.PaymentNeedsAuthorization, webhook.PaymentSucceeded, webhook.PaymentCancelled, webhook.PaymentFailed,
	webhook.RefundCreated, webhook.RefundSucceeded, webhook.RefundFailed, webhook.RefundCancelled, webhook.RefundReversed,
	webhook.InvoiceCreated, webhook.InvoicePaid, webhook.InvoiceProcessing, webhook.InvoiceCancelled, webhook.InvoiceFailed,
	webhook.InvoiceReversed,
}

var laterEvents = func() []webhook.EventType {
	types := slices.Insert(slices.Clone(firstEvents), 1, webhook.SubscriptionImportCreated, webhook.SubscriptionImportOverridden)
	return slices.Insert(types, slices.Index(types, webhook.PaymentCreated), webhook.UserSubscriptionUpdated)
}()
