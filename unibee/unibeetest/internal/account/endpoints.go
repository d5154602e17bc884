package account

import (
	"cmp"
	"encoding/json"
	"slices"
	"strings"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/unibeetest/internal/outbox"
	"github.com/unibeego/unibee-go/unibee/webhook"
)

func (a *Account) listEventTypes(struct{}) (*gen.WebhookEventListResult, error) {
	return &gen.WebhookEventListResult{EventList: a.build.Events}, nil
}

func (a *Account) listEndpoints(struct{}) (*gen.WebhookEndpointListResult, error) {
	items, _ := pageOf(a.endpoints, 0, int64(len(a.endpoints)), itself)
	return &gen.WebhookEndpointListResult{EndpointList: items}, nil
}

func (a *Account) checkEndpoint(url string, events []webhook.EventType) error {
	err := unless(strings.HasPrefix(url, "http://") || strings.HasPrefix(url, "https://"), "Invalid Url")
	for _, event := range events {
		err = cmp.Or(err, unless(slices.Contains(a.build.Events, event), "Event:%s Not In Event List", event))
	}
	return err
}

func (a *Account) createEndpoint(req unibee.CreateWebhookEndpointRequest) error {
	sameURL := find(a.endpoints, func(e *unibee.WebhookEndpoint) bool { return e.URL == req.URL })
	if err := cmp.Or(a.checkEndpoint(req.URL, req.Events), unless(sameURL == nil, "endpoint already exist")); err != nil {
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

func (a *Account) editEndpoint(req unibee.EditWebhookEndpointRequest) error {
	e := find(a.endpoints, func(e *unibee.WebhookEndpoint) bool { return e.ID == req.EndpointID })
	err := cmp.Or(a.checkEndpoint(req.URL, req.Events), unless(e != nil, "endpoint not found"))
	if err == nil {
		e.URL, e.Events, e.GmtModify = req.URL, req.Events, a.now()
	}
	return err
}

func (a *Account) deleteEndpoint(req gen.WebhookDeleteEndpointRequest) error {
	before := len(a.endpoints)
	a.endpoints = slices.DeleteFunc(a.endpoints, func(e *unibee.WebhookEndpoint) bool { return e.ID == req.EndpointID })
	return unless(len(a.endpoints) < before, "endpoint not found")
}

// listDeliveries has those of a deleted endpoint too.
func (a *Account) listDeliveries(req unibee.ListWebhookLogsParams) (*gen.WebhookEndpointLogListResult, error) {
	items, total := pageOf(a.outbox.Log(req.EndpointID), req.Page, req.Count, itself)
	return &gen.WebhookEndpointLogListResult{EndpointLogList: items, Total: total}, unless(req.EndpointID > 0, "endpointId not found")
}

func (a *Account) resend(req gen.WebhookResendRequest) (*gen.WebhookResendResult, error) {
	a.resending = a.outbox.Resender(req.LogID, a.now())
	return &gen.WebhookResendResult{SendResult: true}, unless(a.resending != nil, "webhook log not found")
}

// event waits for the end of the operation that caused it. The real server also builds a payload a moment later.
type event struct {
	name      webhook.EventType
	payload   func() any
	endpoints []unibee.WebhookEndpoint
}

// emit queues an event for all who listen to it.
func (a *Account) emit(name webhook.EventType, payload func() any) {
	var endpoints []unibee.WebhookEndpoint
	for _, e := range a.endpoints {
		if slices.Contains(e.Events, name) {
			endpoints = append(endpoints, *e)
		}
	}
	if len(endpoints) > 0 || a.outbox.Handler != nil {
		a.events = append(a.events, event{name, payload, endpoints})
	}
}

func (a *Account) sendEvents() {
	for _, e := range a.events {
		a.outbox.Add(outbox.Event{ID: a.nextName("ev"), Type: e.name, At: a.now(), Payload: unsigned(*convert[json.RawMessage](e.payload()))}, e.endpoints)
	}
	a.events = nil
}
