// Package outbox delivers the fake's webhooks, and keeps the log of its attempts.
package outbox

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"net/netip"
	"net/url"
	"sync"

	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/unibeetest/internal/callback"
	"github.com/unibeego/unibee-go/unibee/webhook"
)

const attempts = 8

// Event is something that has happened, at a time in Unix seconds.
type Event struct {
	ID      string
	Type    webhook.EventType
	At      int64
	Payload json.RawMessage // an object
}

// delivery is the next attempt to bring an event to one receiver.
type delivery struct {
	Event
	to    unibee.WebhookEndpoint // zero for the handler
	tried int64
}

// Outbox delivers from one goroutine, which runs only while there is something to send. Set its fields before use.
type Outbox struct {
	// Handler gets every event, if it is set.
	Handler http.Handler
	// Signed adds a signature.
	Signed bool
	// Later calls retry at a time by the server's clock. If it is nil, attempts follow each other at once.
	Later func(at int64, retry func())

	apiKey string
	http   *http.Client
	ctx    context.Context
	cancel context.CancelFunc

	mu       sync.Mutex
	idle     sync.Cond
	queue    []delivery // its head is being sent
	failures []error
	log      []entry
}

// New returns an outbox whose deliveries carry apiKey.
func New(apiKey string) *Outbox {
	o := &Outbox{apiKey: apiKey, http: &http.Client{
		Transport:     &http.Transport{DisableKeepAlives: true},
		CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
	}}
	o.ctx, o.cancel = context.WithCancel(context.Background())
	o.idle.L = &o.mu
	return o
}

func onLoopback(raw string) bool {
	u, err := url.Parse(raw)
	if err != nil {
		return false
	}
	addr, err := netip.ParseAddr(u.Hostname())
	return u.Hostname() == "localhost" || (err == nil && addr.IsLoopback())
}

// Add queues an event for the handler, and for those of the endpoints that are on loopback.
func (o *Outbox) Add(event Event, endpoints []unibee.WebhookEndpoint) {
	for _, endpoint := range endpoints {
		if onLoopback(endpoint.URL) {
			o.enqueue(delivery{Event: event, to: endpoint})
		}
	}
	if o.Handler != nil {
		o.enqueue(delivery{Event: event})
	}
}

func (o *Outbox) enqueue(d delivery) {
	o.mu.Lock()
	defer o.mu.Unlock()
	if o.queue = append(o.queue, d); len(o.queue) == 1 {
		go o.drain(d)
	}
}

func (o *Outbox) drain(d delivery) {
	for more := true; more; {
		err := o.deliver(d)
		o.mu.Lock()
		if err != nil {
			o.failures = append(o.failures, fmt.Errorf("unibeetest: %s (%s) was never acknowledged: %w", d.Type, d.ID, err))
		}
		if o.queue, more = o.queue[1:], len(o.queue) > 1; more {
			d = o.queue[0]
		} else {
			o.idle.Broadcast()
		}
		o.mu.Unlock()
	}
}

// deliver returns an error if it has given up. The server waits a minute longer before each attempt.
func (o *Outbox) deliver(d delivery) error {
	for o.ctx.Err() == nil {
		err := o.attempt(d)
		if d.tried++; err == nil || d.tried == attempts || errors.Is(err, callback.ErrExited) {
			return err
		}
		if o.Later != nil {
			d.At += d.tried * 60
			o.Later(d.At, func() { o.enqueue(d) })
			break
		}
	}
	return nil
}

// Wait returns once the queue is empty.
func (o *Outbox) Wait() {
	o.mu.Lock()
	defer o.mu.Unlock()
	for len(o.queue) > 0 {
		o.idle.Wait()
	}
}

// TakeFailures returns an error for each delivery that has been given up since the last call.
func (o *Outbox) TakeFailures() error {
	o.mu.Lock()
	defer o.mu.Unlock()
	err := errors.Join(o.failures...)
	o.failures = nil
	return err
}

// Close drops what has not been delivered.
func (o *Outbox) Close() {
	o.cancel()
	o.Wait()
}
