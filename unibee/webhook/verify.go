package webhook

import (
	"bytes"
	"crypto/hmac"
	"crypto/sha256"
	"encoding/base64"
	"errors"
	"fmt"
	"net/http"
	"strings"

	"github.com/unibeego/unibee-go/internal/transport"
)

// DefaultMaxBodyBytes is the largest delivery that is accepted, unless [WithMaxBodyBytes] says otherwise.
const DefaultMaxBodyBytes = 4 << 20

// Reasons for which [Parse] refuses a delivery. Test for them with errors.Is.
var (
	// ErrUnverified means that the delivery does not prove that it comes from your UniBee account.
	ErrUnverified = errors.New("webhook: the delivery is not verified")
	// ErrTooLarge means that the body is over the limit.
	ErrTooLarge = errors.New("webhook: the body is too large")
)

// Option configures [NewHandler] or [Parse].
type Option func(*verifier) error

// RequireSignature refuses deliveries without an X-Signature header. A v1.8.0 server sends
// none, and newer ones leave it off manual resends. One that is there is always checked.
func RequireSignature() Option {
	return func(v *verifier) error {
		v.requireSignature = true
		return nil
	}
}

// WithExtraKeys also accepts deliveries made with these API keys. Use it while rotating:
// webhooks switch to a new key at once.
func WithExtraKeys(apiKeys ...string) Option {
	return func(v *verifier) error {
		for _, key := range apiKeys {
			if err := v.addKey(key); err != nil {
				return fmt.Errorf("WithExtraKeys: %w", err)
			}
		}
		return nil
	}
}

// WithMaxBodyBytes replaces [DefaultMaxBodyBytes].
func WithMaxBodyBytes(n int64) Option {
	return func(v *verifier) error {
		if n <= 0 {
			return fmt.Errorf("WithMaxBodyBytes: %d is not positive", n)
		}
		v.maxBodyBytes = n
		return nil
	}
}

type verifier struct {
	keys             []func() string // closures, so that printing a handler cannot show them
	requireSignature bool
	maxBodyBytes     int64
}

func newVerifier(apiKey string, opts []Option) (*verifier, error) {
	v := &verifier{maxBodyBytes: DefaultMaxBodyBytes}
	if err := v.addKey(apiKey); err != nil {
		return nil, fmt.Errorf("webhook: %w", err)
	}
	for _, opt := range opts {
		if opt == nil {
			continue
		}
		if err := opt(v); err != nil {
			return nil, fmt.Errorf("webhook: %w", err)
		}
	}
	return v, nil
}

func (v *verifier) addKey(key string) error {
	key, err := transport.CleanKey(key)
	if err == nil {
		v.keys = append(v.keys, func() string { return key })
	}
	return err
}

// Parse verifies and decodes a delivery, for frameworks that do not use http.Handler.
// The header must have canonical keys, as Header.Set makes them, and body must be exactly as it came.
// Once you have dealt with the event, answer 200 with [Ack] and nothing else.
func Parse(apiKey string, header http.Header, body []byte, opts ...Option) (*Event, error) {
	v, err := newVerifier(apiKey, opts)
	if err != nil {
		return nil, err
	}
	if err := v.checkBearer(header); err != nil {
		return nil, err
	}
	if int64(len(body)) > v.maxBodyBytes {
		return nil, v.tooLarge()
	}
	if err := v.checkSignature(header, body); err != nil {
		return nil, err
	}
	return decodeEvent(header, bytes.Clone(body)) // some frameworks reuse their buffers
}

// Sign returns the X-Signature of a body, for making deliveries in tests.
func Sign(apiKey string, body []byte) string {
	mac := hmac.New(sha256.New, []byte(apiKey))
	mac.Write(body)
	return base64.StdEncoding.EncodeToString(mac.Sum(nil))
}

func (v *verifier) tooLarge() error {
	return fmt.Errorf("%w: the limit is %d bytes", ErrTooLarge, v.maxBodyBytes)
}

func (v *verifier) checkBearer(header http.Header) error {
	scheme, token, _ := strings.Cut(header.Get("Authorization"), " ")
	if !strings.EqualFold(scheme, "Bearer") || !v.anyKeyGives(strings.TrimSpace(token), func(key string) string { return key }) {
		return fmt.Errorf("%w: its Authorization header does not carry the API key", ErrUnverified)
	}
	return nil
}

func (v *verifier) checkSignature(header http.Header, body []byte) error {
	signatures := header.Values("X-Signature")
	if len(signatures) == 0 && v.requireSignature {
		return fmt.Errorf("%w: it has no X-Signature header", ErrUnverified)
	}
	for _, signature := range signatures {
		if !v.anyKeyGives(signature, func(key string) string { return Sign(key, body) }) {
			return fmt.Errorf("%w: its X-Signature does not match the body", ErrUnverified)
		}
	}
	return nil
}

// anyKeyGives compares digests, and tries every key, so its time tells nothing of a key or its length.
func (v *verifier) anyKeyGives(got string, derive func(key string) string) bool {
	gotSum, match := sha256.Sum256([]byte(got)), false
	for _, key := range v.keys {
		wantSum := sha256.Sum256([]byte(derive(key())))
		match = hmac.Equal(gotSum[:], wantSum[:]) || match
	}
	return match
}
