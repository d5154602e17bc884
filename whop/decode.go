package whop

import (
	stdjson "encoding/json"
	"errors"
	"fmt"
	"io"
	"math/big"
	"net/http"
	"regexp"
	"time"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"

	gen "github.com/unibeego/unibee-go/gen/whop"
	"github.com/unibeego/unibee-go/internal/transport"
)

func decodeReply(reply *transport.Reply, out any) transport.Outcome {
	if reply.Status/100 != 2 {
		return failure(reply)
	}
	if raw, ok := out.(*jsontext.Value); ok { // for Client.Do
		if reply.Status != http.StatusNoContent {
			if err := transport.Unmarshal(reply.Body, raw); err != nil {
				return reply.Undecodable(err)
			}
		}
		return transport.Outcome{}
	}
	var parts struct {
		Data     jsontext.Value `json:"data"`
		PageInfo *struct {
			EndCursor   string `json:"end_cursor"`
			HasNextPage *bool  `json:"has_next_page"`
		} `json:"page_info"`
	}
	err := transport.Unmarshal(reply.Body, &parts)
	switch {
	case errors.Is(err, io.ErrUnexpectedEOF):
		return reply.Undecodable(err)
	case err != nil || parts.Data.Kind() != '[' || parts.PageInfo == nil:
		err = fmt.Errorf("it is not a page of plans: %q", reply.Excerpt())
	case parts.PageInfo.EndCursor != "" && parts.PageInfo.HasNextPage == nil:
		err = errors.New("it has a cursor, but does not say whether a page follows")
	default:
		if err = transport.Unmarshal(reply.Body, out, exactNumbers); err == nil {
			return transport.Outcome{}
		}
	}
	return reply.Undecodable(err)
}

// Whop gives the wait after a 429 in its message, and promises no Retry-After.
var waitInMessage = regexp.MustCompile(`(?i)(\d{1,6}(?:\.\d+)?) ?(?:seconds?|secs?|s)\b`)

func failure(reply *transport.Reply) transport.Outcome {
	err := &APIError{StatusCode: reply.Status, Message: reply.Excerpt()}
	var body gen.ErrorReply
	if transport.Unmarshal(reply.Body, &body) == nil && body.Error != (gen.ErrorDetail{}) {
		err.Type, err.Code, err.Message = reply.Redact(body.Error.Type), reply.Redact(body.Error.Code), reply.Redact(body.Error.Message)
	}
	outcome := transport.Outcome{Err: err, Transient: reply.TransientStatus(), Unclear: !reply.TurnedAway()}
	if m := waitInMessage.FindStringSubmatch(err.Message); m != nil && reply.Status == http.StatusTooManyRequests {
		outcome.Wait, _ = time.ParseDuration(m[1] + "s") // the pattern admits only what parses
	}
	return outcome
}

// plainNumber bounds the digits and the exponent, so that exact arithmetic on a number stays cheap.
var plainNumber = regexp.MustCompile(`^-?(0|[1-9]\d{0,39})(\.\d{1,40})?([eE][-+]?\d{1,2})?$`)

// exactNumbers keeps a price as the text that Whop sent, and reads a count written as 30.0.
var exactNumbers = json.WithUnmarshalers(json.JoinUnmarshalers(
	json.UnmarshalFunc(func(text []byte, price *stdjson.Number) error {
		if jsontext.Value(text).Kind() == 'n' {
			return nil // the price stays empty, which is not 0
		}
		if !plainNumber.Match(text) {
			return fmt.Errorf("%.40s is not a price", text)
		}
		*price = stdjson.Number(text)
		return nil
	}),
	json.UnmarshalFunc(func(text []byte, count *int64) error {
		var exact big.Rat
		if plainNumber.Match(text) {
			if _, ok := exact.SetString(string(text)); ok && exact.IsInt() && exact.Num().IsInt64() {
				*count = exact.Num().Int64()
				return nil
			}
		}
		return fmt.Errorf("%.40s is not a whole number", text)
	}),
))
