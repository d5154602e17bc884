package unibee

import (
	"errors"
	"io"
	"net/http"
	"reflect"

	"github.com/go-json-experiment/json/jsontext"

	"github.com/unibeego/unibee-go/internal/server/overflow"
	"github.com/unibeego/unibee-go/internal/transport"
)

// envelope is the wrapping of every UniBee reply.
type envelope[Data any] struct {
	Code      *int64 `json:"code"`
	Message   string `json:"message"`
	RequestID string `json:"requestId"`
	Data      Data   `json:"data"`
}

// decodeEnvelope reads a success in one pass over the body. Everything else takes a second, slower look.
func decodeEnvelope(reply *transport.Reply, out any) transport.Outcome {
	statusOK := reply.Status/100 == 2
	var dataErr error
	if statusOK {
		whole := envelope[any]{Data: out}
		dataErr = overflow.Unmarshal(reply.Body, &whole)
		if dataErr == nil && whole.Code != nil && *whole.Code == 0 && !reflect.ValueOf(out).Elem().IsZero() {
			return transport.Outcome{RequestID: reply.Redact(whole.RequestID)}
		}
	}

	var head envelope[jsontext.Value]
	err := transport.Unmarshal(reply.Body, &head)
	_, badSyntax := errors.AsType[*jsontext.SyntacticError](err)
	var outcome transport.Outcome
	switch {
	case badSyntax && head.Code != nil && statusOK:
		outcome = reply.Undecodable(err) // an envelope that is cut short, or nested too deeply
	case err != nil || head.Code == nil:
		outcome = notEnvelope(reply)
		cutShort := statusOK && errors.Is(err, io.ErrUnexpectedEOF)
		outcome.Transient = outcome.Transient || cutShort
	case *head.Code != 0:
		outcome = refused(reply, &head)
	case !statusOK, head.Data == nil && reflect.TypeOf(out).Elem().Size() > 0:
		outcome = notEnvelope(reply)
	case dataErr != nil:
		outcome = reply.Undecodable(dataErr)
	}
	outcome.RequestID = reply.Redact(head.RequestID)
	return outcome
}

func refused(reply *transport.Reply, head *envelope[jsontext.Value]) transport.Outcome {
	err := &APIError{
		Method: reply.Method, Path: reply.Path, StatusCode: reply.Status,
		Code: *head.Code, Message: reply.Redact(head.Message), RequestID: reply.Redact(head.RequestID),
	}
	why := err.refusal()
	if reply.Write && reply.Status <= http.StatusBadRequest && why.LeavesOpen() {
		err.outcome = ErrOutcomeUnknown
	}
	return transport.Outcome{
		Err:       err,
		Code:      err.Code,
		Throttled: why.Throttled(),
		Transient: reply.TransientStatus() || why.EventNotStored(),
		Unclear:   !why.Throttled() && (reply.Status >= 500 || reply.Status == http.StatusRequestTimeout),
	}
}

func notEnvelope(reply *transport.Reply) transport.Outcome {
	return transport.Outcome{
		Err:       &HTTPError{Method: reply.Method, Path: reply.Path, StatusCode: reply.Status, Excerpt: reply.Excerpt(), BasePath: reply.BasePath()},
		Transient: reply.TransientStatus(),
		Unclear:   !reply.TurnedAway(),
	}
}
