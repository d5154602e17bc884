package account

import (
	"fmt"
	"net/http"
	"strings"

	"github.com/unibeego/unibee-go/unibee"
)

// The texts of refusals in this package are the server's, odd punctuation included, because callers match on them.

// Envelope codes.
const (
	codeUncoded        = 50
	codeRefused        = 51
	codeNoFile         = 54
	codeNotImplemented = 58
	codePanic          = 68
	codeGateway        = 70
)

func refuse(format string, args ...any) error {
	return &unibee.APIError{Code: codeRefused, Message: fmt.Sprintf(format, args...)}
}

// unless returns a refusal if ok is false. With cmp.Or, the first failed check is the one reported.
func unless(ok bool, format string, args ...any) error {
	if ok {
		return nil
	}
	return refuse(format, args...)
}

// masked is a failure whose text the server hides. The message is filled in with the request id.
func masked(code int64) error { return &unibee.APIError{Code: code} }

// errCrashed is a nil dereference in the server.
var errCrashed = masked(codePanic)

// refuseOrMask is for a text from the table of builds, where a build that fails with code has none.
func refuseOrMask(text string, code int64) error {
	if text == "" {
		return masked(code)
	}
	return refuse("%s", text)
}

// worded fills in a text from the table of builds.
func worded(text, value string) string { return strings.ReplaceAll(text, "{}", value) }

// notImitated has an HTTP status that the server never uses, and that tells the client that nothing was done.
func notImitated(what string) error {
	return &unibee.APIError{StatusCode: http.StatusUnprocessableEntity, Code: codeNotImplemented, Message: "unibeetest does not imitate " + what + "; use Server.Stub"}
}
