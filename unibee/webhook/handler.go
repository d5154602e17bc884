// Package webhook receives UniBee's events.
//
// [NewHandler] verifies a delivery, decodes it and passes it to your function. UniBee sends an
// event up to 8 times over about half an hour, until it is acknowledged, so your function must
// tolerate repeats: de-duplicate by [Event].ID.
package webhook

import (
	"context"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"net/http"

	"github.com/unibeego/unibee-go/internal/transport"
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
		header := canonical(r.Header) // an adapter may have built the request by hand
		event, status, err := v.receive(w, r, header)
		if err != nil {
			v.logRefusal(r, header, status, err)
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

// receive checks the headers first, so that a stranger cannot make it read a body unless it goes by the signature alone.
func (v *verifier) receive(w http.ResponseWriter, r *http.Request, header http.Header) (_ *Event, status int, _ error) {
	if r.Method != http.MethodPost {
		w.Header().Set("Allow", http.MethodPost)
		return nil, http.StatusMethodNotAllowed, errors.New("webhook: events come by POST")
	}
	if err := v.checkHeader(header); err != nil {
		return nil, http.StatusUnauthorized, err
	}
	if r.Body == nil {
		return nil, http.StatusBadRequest, ErrNoBody
	}
	body, err := io.ReadAll(http.MaxBytesReader(w, r.Body, v.maxBodyBytes))
	if _, over := errors.AsType[*http.MaxBytesError](err); over {
		return nil, http.StatusRequestEntityTooLarge, v.tooLarge()
	}
	if err != nil && len(body) == 0 { // as when middleware has closed it
		return nil, http.StatusBadRequest, ErrNoBody
	}
	if err != nil {
		return nil, http.StatusBadRequest, errors.New("webhook: the body is cut short")
	}
	event, err := v.open(header, body, r.ContentLength)
	if errors.Is(err, ErrUnverified) {
		return nil, http.StatusUnauthorized, err
	}
	return event, http.StatusBadRequest, err
}

func (v *verifier) logRefusal(r *http.Request, header http.Header, status int, err error) {
	if v.logger == nil {
		return
	}
	claimed := func(name string) string { return transport.OneLine(fmt.Sprintf("%.64s", header.Get(name))) }
	v.logger.LogAttrs(r.Context(), slog.LevelWarn, "unibee webhook refused",
		slog.Int("status", status),
		slog.Any("error", err),
		slog.String("event_id", claimed("EventId")),
		slog.String("event_type", claimed("EventType")),
		slog.String("remote_addr", r.RemoteAddr),
	)
}
