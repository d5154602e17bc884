package webhook_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"log"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/testkit/recordings"
	"github.com/unibeego/unibee-go/unibee/webhook"
)

const (
	key      = recordings.APIKey
	userBody = `{"eventId":"ev1","eventType":"user.created","id":7}`
)

func headers(pairs ...string) http.Header {
	header := http.Header{"Authorization": {"Bearer " + key}}
	for i := 0; i < len(pairs); i += 2 {
		header.Set(pairs[i], pairs[i+1])
	}
	return header
}

// deliver sends userBody through real HTTP, with no Content-Type.
func deliver(t *testing.T, handler http.Handler, header http.Header) (status int, answer string, err error) {
	t.Helper()
	server := httptest.NewUnstartedServer(handler)
	server.Config.ErrorLog = log.New(io.Discard, "", 0)
	server.Start()
	defer server.Close()
	req, err := http.NewRequestWithContext(t.Context(), http.MethodPost, server.URL, strings.NewReader(userBody))
	require.NoError(t, err)
	req.Header = header
	resp, err := server.Client().Do(req)
	if err != nil {
		return 0, "", err
	}
	text, err := io.ReadAll(resp.Body)
	return resp.StatusCode, string(text), errors.Join(err, resp.Body.Close())
}

func handlerOf(t *testing.T, fn func() error, opts ...webhook.Option) http.Handler {
	t.Helper()
	handler, err := webhook.NewHandler(key, func(context.Context, *webhook.Event) error { return fn() }, opts...)
	require.NoError(t, err)
	return handler
}

func TestOnlyAVerifiedDeliveryReachesTheFunction(t *testing.T) {
	good, bad := webhook.Sign(key, []byte(userBody)), webhook.Sign(key, []byte(userBody+" "))
	strict, rotating := webhook.RequireSignature(), webhook.WithExtraKeys("old", " new\n")
	alone := webhook.SignatureOnly()
	twice := headers("X-Signature", good)
	twice.Add("X-Signature", bad)

	for name, tt := range map[string]struct {
		header http.Header
		opt    webhook.Option
		want   error
	}{
		"unsigned":               {headers(), nil, nil},
		"signed":                 {headers("X-Signature", good), nil, nil},
		"signed as required":     {headers("X-Signature", good), strict, nil},
		"lower-case scheme":      {headers("Authorization", "bearer "+key), nil, nil},
		"the first of the keys":  {headers("X-Signature", good), rotating, nil},
		"another of the keys":    {headers("Authorization", "Bearer new", "X-Signature", webhook.Sign("new", []byte(userBody))), rotating, nil},
		"as large as is allowed": {headers(), webhook.WithMaxBodyBytes(int64(len(userBody))), nil},
		"lower-case names":       {http.Header{"authorization": {"Bearer " + key}, "x-signature": {good}}, strict, nil},
		"the signature alone":    {http.Header{"X-Signature": {good}}, alone, nil},
		"a proxy's own token":    {headers("Authorization", "Bearer proxy", "X-Signature", good), alone, nil},

		"a wrong x-signature":       {http.Header{"Authorization": {"Bearer " + key}, "X-Signature": {good}, "x-signature": {bad}}, nil, webhook.ErrUnverified},
		"a wrong signature alone":   {http.Header{"X-Signature": {bad}}, alone, webhook.ErrUnverified},
		"the key, but no signature": {headers(), alone, webhook.ErrUnverified},
		"a signature, but no key":   {http.Header{"X-Signature": {good}}, nil, webhook.ErrUnverified},
		"no key":                    {http.Header{}, nil, webhook.ErrUnverified},
		"an empty key":              {headers("Authorization", "Bearer "), nil, webhook.ErrUnverified},
		"a part of the key":         {headers("Authorization", "Bearer "+key[:5]), nil, webhook.ErrUnverified},
		"more than the key":         {headers("Authorization", "Bearer "+key+"x"), nil, webhook.ErrUnverified},
		"another scheme":            {headers("Authorization", "Basic "+key), nil, webhook.ErrUnverified},
		"signed, with a wrong key":  {headers("Authorization", "Bearer new", "X-Signature", good), nil, webhook.ErrUnverified},
		"another body's signature":  {headers("X-Signature", bad), nil, webhook.ErrUnverified},
		"an empty signature":        {headers("X-Signature", ""), nil, webhook.ErrUnverified},
		"a second, wrong signature": {twice, nil, webhook.ErrUnverified},
		"unsigned though required":  {headers(), strict, webhook.ErrUnverified},
		"one byte too large":        {headers(), webhook.WithMaxBodyBytes(int64(len(userBody) - 1)), webhook.ErrTooLarge},
	} {
		t.Run(name, func(t *testing.T) {
			called := false
			status, answer, err := deliver(t, handlerOf(t, func() error { called = true; return nil }, tt.opt), tt.header)
			require.NoError(t, err)

			assert.Equal(t, map[error]int{nil: 200, webhook.ErrUnverified: 401, webhook.ErrTooLarge: 413}[tt.want], status)
			assert.Equal(t, tt.want == nil, called)
			assert.Equal(t, tt.want == nil, answer == "success", answer)
			assert.NotContains(t, answer, key)

			event, err := webhook.Parse(key, tt.header, []byte(userBody), tt.opt)
			require.ErrorIs(t, err, tt.want)
			assert.Equal(t, tt.want == nil, event != nil)
		})
	}
}

func TestSignIsHMACSHA256InPaddedBase64(t *testing.T) {
	// Test case 2 of RFC 4231.
	assert.Equal(t, "W9zBRr9gdU5qBCQmCJV1x1oAPwidJzmDnexYuWTsOEM=", webhook.Sign("Jefe", []byte("what do ya want for nothing?")))
}

func TestAFailureIsNotAcknowledged(t *testing.T) {
	status, answer, err := deliver(t, handlerOf(t, func() error { return errors.New("success of db password") }), headers())
	require.NoError(t, err)
	assert.Equal(t, http.StatusInternalServerError, status)
	assert.Equal(t, "webhook: the event was not handled\n", answer)

	_, _, err = deliver(t, handlerOf(t, func() error { panic("bug") }), headers())
	assert.Error(t, err, "the connection is dropped")
}

func TestWhatIsNoDeliveryIsTurnedAway(t *testing.T) {
	handler := handlerOf(t, func() error { panic("must not be called") })
	for name, tt := range map[string]struct {
		method string
		header http.Header
		body   io.Reader
		status int
	}{
		"a GET":                         {http.MethodGet, headers(), nil, 405},
		"no event id":                   {http.MethodPost, headers(), strings.NewReader(`{"eventType":"user.created"}`), 400},
		"a body that breaks off":        {http.MethodPost, headers(), io.MultiReader(strings.NewReader(userBody), iotest.ErrReader(io.ErrUnexpectedEOF)), 400},
		"a stranger, before any read":   {http.MethodPost, http.Header{}, iotest.ErrReader(io.ErrUnexpectedEOF), 401},
		"a body over the default limit": {http.MethodPost, headers(), strings.NewReader(userBody + strings.Repeat(" ", webhook.DefaultMaxBodyBytes)), 413},
	} {
		req, recorder := httptest.NewRequestWithContext(t.Context(), tt.method, "/", tt.body), httptest.NewRecorder()
		req.Header = tt.header

		handler.ServeHTTP(recorder, req)

		assert.Equal(t, tt.status, recorder.Code, name)
	}
}

func TestHeaderNamesMatchInAnyCase(t *testing.T) {
	header := http.Header{"AUTHORIZATION": {"Bearer " + key}, "eventid": {"ev1"}, "EventType": {"user.created"}, "msg-id": {"m1"}}
	event, err := webhook.Parse(key, header, []byte(`{"id":7}`))
	require.NoError(t, err)
	assert.Equal(t, []any{"ev1", "m1", int64(7)}, []any{event.ID, event.MessageID, event.User.ID})

	for signature, status := range map[string]int{webhook.Sign(key, []byte(userBody)): 200, "wrong": 401} {
		req, recorder := httptest.NewRequestWithContext(t.Context(), http.MethodPost, "/", strings.NewReader(userBody)), httptest.NewRecorder()
		req.Header = http.Header{"authorization": {"Bearer " + key}, "x-signature": {signature}}
		handlerOf(t, func() error { return nil }).ServeHTTP(recorder, req)
		assert.Equal(t, status, recorder.Code)
	}
}

func TestABodyThatMiddlewareHasReadIsRefused(t *testing.T) {
	named := []string{"EventId", "ev1", "EventType", "user.created"}
	for name, middleware := range map[string]func(*http.Request){
		"all of it": func(r *http.Request) { _, _ = io.ReadAll(r.Body) },
		"its start": func(r *http.Request) { _, _ = io.CopyN(io.Discard, r.Body, 5) },
		"closed":    func(r *http.Request) { _ = r.Body.Close() },
		"taken":     func(r *http.Request) { r.Body = nil },
	} {
		for _, header := range []http.Header{headers(named...), headers(append(named, "X-Signature", webhook.Sign(key, []byte(userBody)))...)} {
			handler := handlerOf(t, func() error { return nil })

			status, answer, err := deliver(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
				middleware(r)
				handler.ServeHTTP(w, r)
			}), header)

			require.NoError(t, err)
			assert.Equal(t, 4, status/100, name)
			assert.Contains(t, answer, "middleware", name)
		}
	}

	_, err := webhook.Parse(key, headers(named...), nil)
	require.ErrorIs(t, err, webhook.ErrNoBody)
	_, err = webhook.Parse(key, headers(append(named, "Content-Length", "500")...), []byte(userBody[5:]))
	require.ErrorIs(t, err, webhook.ErrNoBody)
	_, err = webhook.Parse(key, headers("Content-Length", "500"), []byte(userBody))
	assert.NoError(t, err, "a body that was only rewritten is whole")
}

func TestRefusalsAreLogged(t *testing.T) {
	var logged strings.Builder
	handler := handlerOf(t, func() error { return nil }, webhook.WithLogger(slog.New(slog.NewTextHandler(&logged, nil))))

	for _, header := range []http.Header{headers(), headers("X-Signature", "wrong", "EventId", "ev1", "EventType", strings.Repeat("x", 5000))} {
		_, _, err := deliver(t, handler, header)
		require.NoError(t, err)
	}

	assert.Equal(t, 1, strings.Count(logged.String(), "\n"))
	assert.Contains(t, logged.String(), `level=WARN msg="unibee webhook refused" status=401 `+
		`error="webhook: the delivery is not verified: its X-Signature does not match the body" event_id=ev1`)
	assert.NotContains(t, logged.String(), key)
	assert.Less(t, logged.Len(), 400)
}

func TestBadSettingsAreNamed(t *testing.T) {
	fn := func(context.Context, *webhook.Event) error { return nil }
	errOf := func(_ http.Handler, err error) error { return err }

	require.EqualError(t, errOf(webhook.NewHandler(" \n", fn)), "webhook: the API key is empty")
	require.EqualError(t, errOf(webhook.NewHandler(key, fn, webhook.WithExtraKeys(""))), "webhook: WithExtraKeys: the API key is empty")
	require.ErrorContains(t, errOf(webhook.NewHandler(key, fn, webhook.WithMaxBodyBytes(0))), "WithMaxBodyBytes")
	require.ErrorContains(t, errOf(webhook.NewHandler(key, nil)), "function is nil")
	_, err := webhook.Parse("", headers("Authorization", "Bearer "), []byte(userBody))
	require.EqualError(t, err, "webhook: the API key is empty", "an unset key does not match an empty token")
}

func TestAnEventDoesNotShowTheKey(t *testing.T) {
	event, err := webhook.Parse(key, headers(), []byte(userBody))
	require.NoError(t, err)
	assert.NotContains(t, fmt.Sprintf("%+v %#[1]v %s", *event, event.Raw), key)
}
