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
	// ErrNotFound means that the object does not exist, or one that the request refers to.
	ErrNotFound = refusal.ErrNotFound
	// ErrInvalid means that the request can never be right, and that nothing was written.
	ErrInvalid = validate.ErrInvalid
	// ErrUnauthorized means that the server does not accept the API key.
	ErrUnauthorized = errors.New("unauthorized")
	// ErrRateLimited means that the rate limit still refused the call when the client stopped trying.
	ErrRateLimited = errors.New("rate limited")
	// ErrAlreadyExists means that what the call was to make is already there, as when an external id repeats.
	ErrAlreadyExists = refusal.ErrAlreadyExists
	// ErrUsageLimit means that a usage event would take the user over their plan's limit.
	ErrUsageLimit = refusal.ErrUsageLimit
	// ErrNoSubscription means that a usage event was refused because the user has no subscription in force
	// for the product. Newer servers say the same if the metric has a price, and the user's plan lacks it.
	ErrNoSubscription = refusal.ErrNoSubscription
	// ErrNoOpenInvoice means that a subscription exists and owes nothing. It is also [ErrNotFound].
	ErrNoOpenInvoice = fmt.Errorf("open invoice %w", ErrNotFound)
	// ErrIDConflict means that the server would act for the wrong user or plan. Either it takes an id or an
	// address for one that differs in case, accents or trailing spaces (see [SafeID]), or a new external id
	// comes with another user's address. Nothing was written.
	ErrIDConflict = identity.ErrConflict
	// ErrInProgress means that this call did nothing, because an earlier charge or refund of the same
	// thing has not ended. See how that one ends before you repeat it. Where the earlier one may be this
	// same order, the error is also [ErrOutcomeUnknown].
	ErrInProgress = refusal.ErrInProgress
	// ErrOrderEnded means that the call that first used the idempotency key was never paid, and can no longer be: its invoice
	// has expired or was cancelled. Nothing was charged. To order again, use a new key.
	ErrOrderEnded = order.ErrEnded
	// ErrQuoteChanged means that an order would now cost something other than was confirmed, and that nothing was charged.
	ErrQuoteChanged = refusal.ErrQuoteChanged
	// ErrRefundUnconfirmed means that the server counts a refund as made, but has no record of it at the
	// gateway. Only the gateway can tell whether money went back. It is also [ErrOutcomeUnknown].
	ErrRefundUnconfirmed = fmt.Errorf("the gateway has not confirmed the refund; %w", ErrOutcomeUnknown)
	// ErrOutcomeUnknown means that a write failed in a way that leaves open whether it was applied.
	// Look before you repeat it; the comment on each method says how.
	ErrOutcomeUnknown = transport.ErrOutcomeUnknown
	// ErrIncomplete means that All could not make sure of having yielded every item.
	ErrIncomplete = paging.ErrIncomplete
)

// APIError is a refusal by UniBee: a reply whose code is not 0, whatever its HTTP status.
//
// Some handlers fail halfway. A refusal of a write also matches [ErrOutcomeUnknown] if its cause is masked,
// or if the endpoint moves money and the refusal is not known to come before that.
type APIError struct {
	// Method and Path name the endpoint.
	Method, Path string
	// StatusCode is the HTTP status, which is 400 for nearly everything.
	StatusCode int
	// Code is UniBee's own code: 51 for most refusals, 61 for a bad key.
	Code int64
	// Message is the server's explanation. For codes other than 49, 51, 61 and 62 it is masked.
	Message string
	// RequestID is the name by which UniBee's logs and support know the request.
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
