package unibeetest

import (
	"cmp"
	"slices"
	"strings"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/webhook"
)

// eventTypes are those of v1.8.0, in its order.
var eventTypes = []webhook.EventType{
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

var januaryEventTypes = func() []webhook.EventType {
	types := slices.Insert(slices.Clone(eventTypes), 1, webhook.SubscriptionImportCreated, webhook.SubscriptionImportOverridden)
	return slices.Insert(types, slices.Index(types, webhook.PaymentCreated), webhook.UserSubscriptionUpdated)
}()

func (a *account) eventTypes() []webhook.EventType { return byBuild(a, eventTypes, januaryEventTypes) }

func (a *account) listEventTypes(struct{}) (*gen.WebhookEventListResult, error) {
	return &gen.WebhookEventListResult{EventList: a.eventTypes()}, nil
}

func (a *account) listEndpoints(struct{}) (*gen.WebhookEndpointListResult, error) {
	items, _ := pageOf(a.endpoints, 0, int64(len(a.endpoints)), itself)
	return &gen.WebhookEndpointListResult{EndpointList: items}, nil
}

func (a *account) checkEndpoint(url string, events []webhook.EventType) error {
	err := unless(strings.HasPrefix(url, "http://") || strings.HasPrefix(url, "https://"), "Invalid Url")
	for _, event := range events {
		err = cmp.Or(err, unless(slices.Contains(a.eventTypes(), event), "Event:%s Not In Event List", event))
	}
	return err
}

func (a *account) createEndpoint(req unibee.CreateWebhookEndpointRequest) error {
	twin := find(a.endpoints, func(e *unibee.WebhookEndpoint) bool { return e.URL == req.URL })
	if err := cmp.Or(a.checkEndpoint(req.URL, req.Events), unless(twin == nil, "endpoint already exist")); err != nil {
		return err
	}
	a.endpoints = append(a.endpoints, &unibee.WebhookEndpoint{
		ID: a.nextID("endpoint"), MerchantID: merchantID, URL: req.URL, Events: req.Events, CreateTime: a.now(), GmtModify: a.now(),
	})
	for _, s := range a.subscriptions { // daily reminders are not scheduled while nobody listens
		a.stir(s)
	}
	return nil
}

func (a *account) editEndpoint(req unibee.EditWebhookEndpointRequest) error {
	e := find(a.endpoints, func(e *unibee.WebhookEndpoint) bool { return e.ID == req.EndpointID })
	err := cmp.Or(a.checkEndpoint(req.URL, req.Events), unless(e != nil, "endpoint not found"))
	if err == nil {
		e.URL, e.Events, e.GmtModify = req.URL, req.Events, a.now()
	}
	return err
}

func (a *account) deleteEndpoint(req gen.WebhookDeleteEndpointRequest) error {
	before := len(a.endpoints)
	a.endpoints = slices.DeleteFunc(a.endpoints, func(e *unibee.WebhookEndpoint) bool { return e.ID == req.EndpointID })
	return unless(len(a.endpoints) < before, "endpoint not found")
}

// event waits for the end of the operation that caused it. The real server also builds a payload a moment later.
type event struct {
	name    webhook.EventType
	payload func() any
	urls    []string
}

// emit queues an event for all who listen to it.
func (a *account) emit(name webhook.EventType, payload func() any) {
	var urls []string
	for _, e := range a.endpoints {
		if slices.Contains(e.Events, name) {
			urls = append(urls, e.URL)
		}
	}
	if len(urls) > 0 || a.outbox.handler != nil {
		a.events = append(a.events, event{name, payload, urls})
	}
}

func (a *account) sendEvents() {
	for _, e := range a.events {
		a.outbox.add(a.nextName("ev"), e.name, a.now(), e.payload(), e.urls)
	}
	a.events = nil
}
