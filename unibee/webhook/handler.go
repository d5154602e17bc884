// Package webhook receives UniBee's events.
//
// [NewHandler] verifies a delivery, decodes it and passes it to your function. UniBee sends an
// event up to 8 times over about half an hour, until it is acknowledged, so your function must
// tolerate repeats: de-duplicate by [Event].ID.
package webhook

import (
	"context"
	"errors"
	"io"
	"net/http"
)

// Ack is the only body that UniBee takes as an acknowledgement, and only with status 200.
// A newline after it counts as a failure.
const Ack = "success"

// NewHandler returns a handler that passes verified events to fn, which may run concurrently.
//
// It acknowledges an event only after fn has returned nil; an error or a panic makes UniBee send it
// again. The error's text is not sent, so log it in fn. Return nil for events that you do not handle.
func NewHandler(apiKey string, fn func(ctx context.Context, event *Event) error, opts ...Option) (http.Handler, error) {
	if fn == nil {
		return nil, errors.New("webhook: the event function is nil")
	}
	v, err := newVerifier(apiKey, opts)
	if err != nil {
		return nil, err
	}
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		event, status, err := v.receive(w, r)
		if err != nil {
			http.Error(w, err.Error(), status)
			return
		}
		if fn(r.Context(), event) != nil {
			http.Error(w, "webhook: the event was not handled", http.StatusInternalServerError)
			return
		}
		w.Header().Set("Content-Type", "text/plain; charset=utf-8")
		_, _ = io.WriteString(w, Ack) // if it is lost, the event comes again
	}), nil
}

// receive checks the key before it reads the body, so a stranger cannot make it read anything.
func (v *verifier) receive(w http.ResponseWriter, r *http.Request) (_ *Event, status int, _ error) {
	if r.Method != http.MethodPost {
		w.Header().Set("Allow", http.MethodPost)
		return nil, http.StatusMethodNotAllowed, errors.New("webhook: events come by POST")
	}
	if err := v.checkBearer(r.Header); err != nil {
		return nil, http.StatusUnauthorized, err
	}
	body, err := io.ReadAll(http.MaxBytesReader(w, r.Body, v.maxBodyBytes))
	if _, over := errors.AsType[*http.MaxBytesError](err); over {
		return nil, http.StatusRequestEntityTooLarge, v.tooLarge()
	}
	if err != nil {
		return nil, http.StatusBadRequest, errors.New("webhook: the body is cut short")
	}
	if err := v.checkSignature(r.Header, body); err != nil {
		return nil, http.StatusUnauthorized, err
	}
	event, err := decodeEvent(r.Header, body)
	return event, http.StatusBadRequest, err
}
