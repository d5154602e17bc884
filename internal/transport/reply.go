package transport

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"strconv"
	"strings"
	"sync"
	"unicode"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"
)

// Reply is a complete HTTP response. Body is valid only until Service.Decode returns.
type Reply struct {
	Method, Path string
	Write        bool // of the call
	Status       int
	Header       http.Header
	Body         []byte

	x *exchange
}

const maxPooledBuffer = 4 << 20

var buffers = sync.Pool{New: func() any { return new(bytes.Buffer) }}

// Unmarshal decodes JSON that came from a server. A bad byte in a customer's name, or a repeated
// key in their metadata, must not cost the whole page.
func Unmarshal(data []byte, out any, extra ...json.Options) error {
	opts := append(append(make([]json.Options, 0, 4), extra...), jsontext.AllowInvalidUTF8(true))
	err := json.Unmarshal(data, out, opts...)
	if errors.Is(err, jsontext.ErrDuplicateName) { // allowing this from the start turns off a fast path
		err = json.Unmarshal(data, out, append(opts, jsontext.AllowDuplicateNames(true))...)
	}
	return err
}

func (x *exchange) receive(resp *http.Response, out any) Outcome {
	defer resp.Body.Close() //nolint:errcheck // nothing is left to lose

	buf := buffers.Get().(*bytes.Buffer)
	defer func() {
		if buf.Cap() <= maxPooledBuffer {
			buf.Reset()
			buffers.Put(buf)
		}
	}()

	limit := x.config.maxReplyBytes
	size := resp.ContentLength
	if size <= limit {
		buf.Grow(int(min(max(size, 0), maxPooledBuffer/2)) + bytes.MinRead)
		var err error
		if size, err = buf.ReadFrom(io.LimitReader(resp.Body, limit+1)); err != nil {
			err = fmt.Errorf("reading the HTTP %d reply: %w", resp.StatusCode, err)
			return Outcome{Err: x.fail(err), Transient: true, Unclear: true}
		}
	}
	if size > limit {
		err := fmt.Errorf("the reply is over the limit of %d bytes; ask for less or raise WithMaxResponseBytes", limit)
		return Outcome{Err: x.fail(err), Unclear: true}
	}

	reply := Reply{Method: x.call.Method, Path: x.call.Path, Write: x.call.Write, Status: resp.StatusCode, Header: resp.Header, Body: buf.Bytes(), x: x}
	outcome := x.decode(&reply, out)
	if x.config.capture != nil {
		x.config.capture(Response{StatusCode: reply.Status, Header: reply.Header, RequestID: outcome.RequestID, Body: bytes.Clone(reply.Body)})
	}
	return outcome
}

// TransientStatus reports whether the status invites another attempt.
func (r *Reply) TransientStatus() bool {
	return r.Status == http.StatusRequestTimeout || r.Status == http.StatusTooManyRequests || r.Status >= 500
}

// TurnedAway reports whether the status says that nothing acted on the request.
func (r *Reply) TurnedAway() bool {
	const clientClosedRequest = 499 // a proxy's word for a request that it had passed on
	refused := r.Status >= http.StatusBadRequest && r.Status < clientClosedRequest && r.Status != http.StatusRequestTimeout
	moved := r.Status == http.StatusMovedPermanently || r.Status == http.StatusTemporaryRedirect || r.Status == http.StatusPermanentRedirect
	return refused || moved
}

// Undecodable is the outcome of a reply that should have held a result and does not decode.
func (r *Reply) Undecodable(err error) Outcome {
	cut := errors.Is(err, io.ErrUnexpectedEOF)
	// The cause is flattened: it can quote the body, and name a path thousands of levels deep.
	err = fmt.Errorf("decoding the HTTP %d reply: %s", r.Status, abridge(r.x.scrub(err.Error()), 300))
	return Outcome{Err: r.x.fail(err), Transient: cut, Unclear: true}
}

// BasePath is the path of the base URL, which came before Path in the request.
func (r *Reply) BasePath() string {
	base, _ := url.Parse(r.x.config.baseURL) // BaseURL has checked it
	return r.Redact(base.EscapedPath())
}

// Redact removes the key, and the secrets in the request, from text that the server sent.
func (r *Reply) Redact(text string) string { return r.x.redact(text) }

// Excerpt is a short, single-line view of a reply that was not understood.
func (r *Reply) Excerpt() string {
	text := string(r.Body[:min(len(r.Body), 8<<10)])
	if location := r.Header.Get("Location"); r.Status/100 == 3 && location != "" {
		location, _, _ = strings.Cut(location, "?")
		text = "redirect to " + location + " not followed; check the base URL"
	}
	return abridge(strings.Join(strings.Fields(r.x.scrub(text)), " "), 200)
}

// abridge cuts the middle out of text that has more than limit characters.
func abridge(text string, limit int) string {
	runes := []rune(text)
	if len(runes) <= limit {
		return string(runes)
	}
	return string(runes[:limit*3/4]) + "…" + string(runes[len(runes)-limit/4:])
}

// OneLine escapes line breaks and other control characters, so that text cannot forge a log line.
func OneLine(text string) string {
	var b strings.Builder
	for _, r := range text {
		if unicode.IsControl(r) || unicode.In(r, unicode.Zl, unicode.Zp) {
			b.WriteString(strings.Trim(strconv.QuoteRune(r), "'"))
		} else {
			b.WriteRune(r)
		}
	}
	return b.String()
}
