package transport

import (
	"errors"
	"fmt"
	"net/url"
	"regexp"
	"strings"
)

// anyQuery also finds the query of another request, such as one that a RoundTripper has made.
var anyQuery = regexp.MustCompile(`\?[^\s"<>=?]+=[^\s"<>]*`)

// scrub removes the key and other secrets from text, and queries, which can hold customer data or a link's token.
func (x *exchange) scrub(text string) string {
	text = anyQuery.ReplaceAllString(x.redact(text), "")
	_, query, _ := strings.Cut(x.url, "?")
	if strings.Contains(query, "=") {
		text = strings.ReplaceAll(text, query, "[query]")
	}
	if x.isLink {
		for pair := range strings.SplitSeq(query, "&") {
			if _, token, _ := strings.Cut(pair, "="); len(token) >= minSecretLength {
				text = strings.ReplaceAll(text, token, redacted)
			}
		}
	}
	return text
}

// fail names the call in front of an error that no reply explains.
func (x *exchange) fail(err error) error {
	if urlErr, ok := err.(*url.Error); ok { //nolint:errorlint // only the outermost repeats the call
		err = urlErr.Err
	}
	text := x.scrub(err.Error())
	if text != err.Error() {
		err = &scrubbedError{text: text, cause: err}
	}
	return &callError{text: OneLine(fmt.Sprintf("%s: %s %s: %s", x.client.service.Name, x.call.Method, x.call.Path, text)), cause: err}
}

type callError struct {
	text  string
	cause error
}

func (e *callError) Error() string { return e.text }
func (e *callError) Unwrap() error { return e.cause }

// scrubbedError answers errors.Is and errors.As for its cause, but does not unwrap to it:
// error trackers print every link of a chain.
type scrubbedError struct {
	text  string
	cause error
}

func (e *scrubbedError) Error() string        { return e.text }
func (e *scrubbedError) Is(target error) bool { return errors.Is(e.cause, target) }

func (e *scrubbedError) As(target any) bool {
	found := errors.As(e.cause, target)
	if urlErr, ok := target.(**url.Error); ok && found {
		address, _, _ := strings.Cut((*urlErr).URL, "?")
		*urlErr = &url.Error{Op: (*urlErr).Op, URL: address, Err: (*urlErr).Err}
	}
	return found
}
