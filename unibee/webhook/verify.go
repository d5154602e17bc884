package webhook

import (
	"bytes"
	"crypto/hmac"
	"crypto/sha256"
	"encoding/base64"
	"encoding/json"
	"errors"
	"fmt"
	"log/slog"
	"net/http"
	"strconv"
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
	// ErrNoBody means that the body, or its start, is missing. Usually middleware has read it already.
	ErrNoBody = errors.New("webhook: the body is empty or incomplete; middleware that reads it must put it back")
)

// Option configures [NewHandler] or [Parse].
type Option func(*verifier) error

// RequireSignature refuses deliveries without an X-Signature header. A v1.8.0 server sends none, and newer servers
// leave it off manual resends. A signature that is present is always checked, even without this option.
func RequireSignature() Option {
	return func(v *verifier) error {
		v.requireSignature = true
		return nil
	}
}

// SignatureOnly verifies a delivery by its X-Signature and ignores Authorization, for a proxy that strips or replaces
// that header. It implies [RequireSignature], so it refuses every delivery from a v1.8.0 server.
func SignatureOnly() Option {
	return func(v *verifier) error {
		v.requireSignature, v.signatureOnly = true, true
		return nil
	}
}

// WithLogger makes the handler log each delivery that it refuses, at warning level, with the reason and the event that
// it claims to be. API keys and bodies are never logged. [Parse] returns its reason instead.
func WithLogger(logger *slog.Logger) Option {
	return func(v *verifier) error {
		v.logger = logger
		return nil
	}
}

// WithExtraKeys also accepts deliveries made with these API keys. Use it while you rotate your API key, because
// UniBee's webhooks switch to a new key at once.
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
	signatureOnly    bool
	maxBodyBytes     int64
	logger           *slog.Logger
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
// Header names may be in any case. The body must be exactly as it came.
// Once you have dealt with the event, answer 200 with [Ack] and nothing else.
func Parse(apiKey string, header http.Header, body []byte, opts ...Option) (*Event, error) {
	v, err := newVerifier(apiKey, opts)
	if err != nil {
		return nil, err
	}
	header = canonical(header)
	if err := v.checkHeader(header); err != nil {
		return nil, err
	}
	if int64(len(body)) > v.maxBodyBytes {
		return nil, v.tooLarge()
	}
	length, _ := strconv.ParseInt(header.Get("Content-Length"), 10, 64)
	return v.open(header, bytes.Clone(body), length) // some frameworks reuse their buffers
}

// canonical returns a copy of header in which Get finds every name. Lambda and others give them in lower case.
func canonical(header http.Header) http.Header {
	named := make(http.Header, len(header))
	for name, values := range header {
		for _, value := range values {
			named.Add(name, value)
		}
	}
	return named
}

// open checks a body that was declared to have length bytes, and decodes it.
func (v *verifier) open(header http.Header, body []byte, length int64) (*Event, error) {
	err := v.checkSignature(header, body)
	// The headers alone name an event, which would otherwise be acknowledged without its payload.
	// JSON that is shorter than declared is whole: middleware has only rewritten it.
	cutShort := int64(len(body)) < length && !json.Valid(body)
	if len(bytes.TrimSpace(body)) == 0 || cutShort {
		if err != nil {
			return nil, fmt.Errorf("%w (%w)", ErrNoBody, err)
		}
		return nil, ErrNoBody
	}
	if err != nil {
		return nil, err
	}
	return decodeEvent(header, body)
}

// Sign returns the X-Signature of a body. A valid delivery needs other headers too, so in a test use [NewRequest].
func Sign(apiKey string, body []byte) string {
	mac := hmac.New(sha256.New, []byte(apiKey))
	mac.Write(body)
	return base64.StdEncoding.EncodeToString(mac.Sum(nil))
}

func (v *verifier) tooLarge() error {
	return fmt.Errorf("%w: the limit is %d bytes", ErrTooLarge, v.maxBodyBytes)
}

// checkHeader refuses what it can without the body.
func (v *verifier) checkHeader(header http.Header) error {
	if v.requireSignature && len(header.Values("X-Signature")) == 0 {
		return fmt.Errorf("%w: it has no X-Signature header", ErrUnverified)
	}
	if v.signatureOnly {
		return nil
	}
	if header.Get("Authorization") == "" {
		return fmt.Errorf("%w: it has no Authorization header; if a proxy strips that, see SignatureOnly", ErrUnverified)
	}
	scheme, token, _ := strings.Cut(header.Get("Authorization"), " ")
	if !strings.EqualFold(scheme, "Bearer") || !v.anyKeyGives(strings.TrimSpace(token), func(key string) string { return key }) {
		return fmt.Errorf("%w: its Authorization header does not carry the API key", ErrUnverified)
	}
	return nil
}

func (v *verifier) checkSignature(header http.Header, body []byte) error {
	for _, signature := range header.Values("X-Signature") {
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
