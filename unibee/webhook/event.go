package webhook

import (
	"cmp"
	"errors"
	"fmt"
	"net/http"
	"time"

	"github.com/unibeego/unibee-go/internal/server/overflow"
	"github.com/unibeego/unibee-go/internal/transport"
	"github.com/unibeego/unibee-go/unibee"
)

// Event is one delivery. If this package knows the event's Type, either exactly one of the payload fields is set, or
// PayloadErr is. For an unknown type none of them is set, so read Raw.
//
// Events can come twice and out of order, and the payload can show the object in a later state than the one that Type
// reports.
//
// An Event can be encoded and decoded with encoding/json, for example to pass it through a queue. To send more data
// with it, make it a named field of your struct. If you embed it, its MarshalJSON method is promoted, and your other
// fields are left out.
type Event struct {
	// ID is the same on every delivery of the event. De-duplicate by it.
	ID string
	// Type says what happened.
	Type EventType
	// MessageID identifies one attempt to deliver the event. A manual resend repeats the id of an earlier attempt.
	MessageID string
	// SentAt is the time of the delivery attempt, not of the event. A manual resend repeats the time of an earlier
	// attempt. It is zero if the server gave none.
	SentAt time.Time
	// Raw is the body as it came.
	Raw []byte
	// PayloadErr says why the payload of a known event does not decode.
	PayloadErr error

	Subscription  *unibee.SubscriptionDetail  // for subscription.*, except the next two
	PendingUpdate *PendingUpdate              // for subscription.pending_update.*
	AddonPurchase *unibee.AddonPurchaseDetail // for subscription.onetime_addon.*
	User          *unibee.UserDetail          // for user.created and user.updated
	Usage         *unibee.UserUsage           // for user.metric.update and user.subscription.update
	Payment       *unibee.PaymentDetail       // for payment.*
	Refund        *unibee.RefundDetail        // for refund.*
	Invoice       *unibee.InvoiceDetail       // for invoice.*
}

// PendingUpdate is a change of plan, together with its user, subscription and invoice. The embedded UserID,
// SubscriptionID and InvoiceID are filled in from those three objects.
type PendingUpdate struct {
	unibee.PendingUpdate
	// User is the subscriber.
	User *unibee.User `json:"user"`
	// Subscription is what is being changed.
	Subscription *unibee.Subscription `json:"subscription"`
	// Invoice bills the change. It can be nil.
	Invoice *unibee.Invoice `json:"invoice"`
}

func decodeEvent(header http.Header, body []byte) (*Event, error) {
	// The body comes first, since only it is signed. Older servers have some of these in headers alone.
	var head struct {
		ID        string    `json:"eventId"`
		Type      EventType `json:"eventType"`
		MessageID string    `json:"msgId"`
		Datetime  string    `json:"datetime"`
	}
	_ = transport.Unmarshal(body, &head) // a body that does not decode is still delivered
	event := &Event{
		ID:        cmp.Or(head.ID, header.Get("EventId")),
		Type:      cmp.Or(head.Type, EventType(header.Get("EventType"))),
		MessageID: cmp.Or(head.MessageID, header.Get("Msg-Id")),
		SentAt:    parseTime(cmp.Or(head.Datetime, header.Get("Datetime"))),
		Raw:       body,
	}
	if event.ID == "" || event.Type == "" {
		return nil, errors.New("webhook: the delivery has no event id or no event type")
	}
	if err := event.decodePayload(); err != nil {
		event.PayloadErr = fmt.Errorf("webhook: decoding the payload of %s: %w", event.Type, err)
	}
	return event, nil
}

// serverTime is how the server writes its clock: UTC, with the literal text +08:00 after it.
const serverTime = "2006-01-02T15:04:05+08:00"

// parseTime reads [serverTime]. Any other offset is believed.
func parseTime(text string) time.Time {
	if t, err := time.Parse(serverTime, text); err == nil {
		return t
	}
	t, _ := time.Parse(time.RFC3339, text) // zero if unreadable
	if t = t.UTC(); t.Year() < 0 || t.Year() > 9999 {
		return time.Time{} // it has no JSON form
	}
	return t
}

func (e *Event) decodePayload() error {
	switch e.Type {
	case SubscriptionCreated, SubscriptionActivated, SubscriptionUpdated, SubscriptionAutoRenewSucceeded,
		SubscriptionAutoRenewFailed, SubscriptionCancelled, SubscriptionCancelAtPeriodEnd, SubscriptionResumed,
		SubscriptionTrack, SubscriptionTrackWillCancel, SubscriptionTrackUnsubscribed, SubscriptionLatestInvoiceTrack,
		SubscriptionExpired, SubscriptionFailed, SubscriptionImportCreated, SubscriptionImportOverridden:
		return decodeInto(&e.Subscription, e.Raw)
	case PendingUpdateCreated, PendingUpdateSucceeded, PendingUpdateCancelled:
		err := decodeInto(&e.PendingUpdate, e.Raw)
		if err == nil {
			e.PendingUpdate.fillIDs()
		}
		return err
	case AddonPurchaseCreated, AddonPurchaseSucceeded, AddonPurchaseCancelled, AddonPurchaseExpired:
		return decodeInto(&e.AddonPurchase, e.Raw)
	case UserCreated, UserUpdated:
		return decodeInto(&e.User, e.Raw)
	case UserMetricUpdated, UserSubscriptionUpdated:
		return decodeInto(&e.Usage, e.Raw)
	case PaymentCreated, PaymentNeedsAuthorization, PaymentSucceeded, PaymentCancelled, PaymentFailed:
		return decodeInto(&e.Payment, e.Raw)
	case RefundCreated, RefundSucceeded, RefundFailed, RefundCancelled, RefundReversed:
		return decodeInto(&e.Refund, e.Raw)
	case InvoiceCreated, InvoiceProcessing, InvoicePaid, InvoiceCancelled, InvoiceFailed, InvoiceReversed:
		return decodeInto(&e.Invoice, e.Raw)
	}
	return nil
}

// decodeInto sets *field only to a payload that has decoded whole.
func decodeInto[T any](field **T, body []byte) error {
	var payload *T
	if err := overflow.Unmarshal(body, &payload); err != nil {
		return err
	}
	if payload == nil {
		return errors.New("the body is null")
	}
	*field = payload
	return nil
}

func (u *PendingUpdate) fillIDs() {
	if u.User != nil {
		u.UserID = u.User.ID
	}
	if u.Subscription != nil {
		u.SubscriptionID = u.Subscription.SubscriptionID
	}
	if u.Invoice != nil {
		u.InvoiceID = u.Invoice.InvoiceID
	}
}
