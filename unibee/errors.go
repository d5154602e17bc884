package unibee

import (
	"errors"
	"fmt"
	"net/http"

	"github.com/unibeego/unibee-go/internal/lookup/identity"
	"github.com/unibeego/unibee-go/internal/order"
	"github.com/unibeego/unibee-go/internal/paging"
	"github.com/unibeego/unibee-go/internal/server/refusal"
	"github.com/unibeego/unibee-go/internal/transport"
	"github.com/unibeego/unibee-go/internal/validate"
)

// Test for these with errors.Is. After a write, test for ErrOutcomeUnknown first.
var (
	// ErrNotFound means that the object, or another object that the request refers to, does not exist.
	ErrNotFound = refusal.ErrNotFound
	// ErrInvalid means that the request is wrong, for the reason that the message gives. Nothing was written.
	ErrInvalid = validate.ErrInvalid
	// ErrUnauthorized means that the server does not accept the API key.
	ErrUnauthorized = errors.New("unauthorized")
	// ErrRateLimited means that the server was still refusing the call for its rate limit when the client stopped
	// retrying.
	ErrRateLimited = errors.New("rate limited")
	// ErrAlreadyExists means that the object that the call would create exists already, for example because its
	// external id is in use.
	ErrAlreadyExists = refusal.ErrAlreadyExists
	// ErrUsageLimit means that a usage event would take the user over their plan's limit.
	ErrUsageLimit = refusal.ErrUsageLimit
	// ErrNoSubscription means that a usage event was refused because the user has no running subscription to the
	// product. Newer servers also give it if the metric is charged for and the user's plan has no price for it.
	ErrNoSubscription = refusal.ErrNoSubscription
	// ErrNoOpenInvoice means that the subscription exists and has no invoice to pay. It also matches [ErrNotFound].
	ErrNoOpenInvoice = fmt.Errorf("open invoice %w", ErrNotFound)
	// ErrIDConflict means that the server would act for the wrong user or plan. Either the server would match an id or
	// an email address that differs from yours in case, accents or trailing spaces (see [SafeID]), or the request has a
	// new external id together with another user's email address. Nothing was written.
	ErrIDConflict = identity.ErrConflict
	// ErrInProgress means that this call did nothing, because an earlier charge or refund of the same thing has not
	// finished. Check its outcome before you repeat the call. If the earlier charge may be for this same order, the
	// error also matches [ErrOutcomeUnknown].
	ErrInProgress = refusal.ErrInProgress
	// ErrOrderEnded means that the order that first used the idempotency key was never paid, and can no longer be paid:
	// its invoice has expired or was cancelled. Nothing was charged. To order again, use a new key.
	ErrOrderEnded = order.ErrEnded
	// ErrQuoteChanged means that an order would now cost something other than the total that you confirmed. Nothing was
	// charged.
	ErrQuoteChanged = refusal.ErrQuoteChanged
	// ErrRefundUnconfirmed means that the server counts a refund as made, but has no record of it at the gateway. Only
	// the gateway can tell whether money went back. It also matches [ErrOutcomeUnknown].
	ErrRefundUnconfirmed = fmt.Errorf("the gateway has not confirmed the refund; %w", ErrOutcomeUnknown)
	// ErrOutcomeUnknown means that a write failed in a way that leaves open whether it was applied. Find out whether it
	// was before you repeat it; the comment on each method says how.
	ErrOutcomeUnknown = transport.ErrOutcomeUnknown
	// ErrIncomplete means that an iterator, such as that of an All method, may have missed some items.
	ErrIncomplete = paging.ErrIncomplete
)

// APIError is a refusal by UniBee: a reply whose code is not 0, whatever its HTTP status.
//
// The server can fail halfway through a write. So the refusal of a write also matches [ErrOutcomeUnknown] in two cases:
// the server has hidden the cause behind a general message, or the endpoint moves money and the client does not
// recognise the message as a refusal that happens before any charge.
type APIError struct {
	// Method and Path name the endpoint.
	Method, Path string
	// StatusCode is the HTTP status, which is 400 for nearly everything.
	StatusCode int
	// Code is UniBee's own code: 51 for most refusals, 61 for a bad key.
	Code int64
	// Message is the server's explanation. For codes other than 49, 51, 61 and 62, the server hides the cause behind a
	// general message.
	Message string
	// RequestID identifies the request in UniBee's logs and to its support.
	RequestID string

	outcome error // if set, what the refusal means in spite of its message
}

// Error returns one line, with control characters in the server's text escaped.
func (e *APIError) Error() string {
	request := ""
	if e.RequestID != "" {
		request = ", request " + e.RequestID
	}
	text := fmt.Sprintf("unibee: %s %s: %s (code %d%s)", e.Method, e.Path, e.Message, e.Code, request)
	if e.outcome != nil {
		text += "; " + e.outcome.Error()
	}
	return transport.OneLine(text)
}

// Is matches the package's sentinel errors. The server uses code 51 for nearly all of them,
// so they are told apart by the message.
func (e *APIError) Is(target error) bool {
	if e.outcome != nil {
		return errors.Is(e.outcome, target)
	}
	switch target {
	case ErrUnauthorized:
		return e.Code == refusal.CodeUnauthorized || e.StatusCode == http.StatusUnauthorized
	case ErrRateLimited:
		return e.refusal().Throttled() || e.StatusCode == http.StatusTooManyRequests
	case ErrNotFound, ErrAlreadyExists, ErrUsageLimit, ErrNoSubscription, ErrInProgress, ErrQuoteChanged:
		return errors.Is(e.refusal().Meaning(), target)
	case refusal.ErrNotServed:
		return e.StatusCode == http.StatusNotFound
	case refusal.ErrNothingToChange:
		return e.refusal().NothingToChange()
	case refusal.ErrRejected:
		return e.Code == refusal.CodeRefused && !e.refusal().Throttled()
	}
	return false
}

func (e *APIError) refusal() refusal.Refusal {
	return refusal.Refusal{Path: e.Path, Code: e.Code, Message: e.Message}
}

// reinterpret returns the refusal in err with what it has turned out to mean, in place of what it says.
func reinterpret(err, outcome error) error {
	apiErr, _ := errors.AsType[*APIError](err)
	meant := *apiErr
	meant.outcome = outcome
	return &meant
}
