package unibee

import (
	"errors"
	"net/http"
	"slices"

	"github.com/go-json-experiment/json/jsontext"

	"github.com/unibeego/unibee-go/internal/collation"
	"github.com/unibeego/unibee-go/internal/transport"
)

// Some methods make a side request on the way to the caller's own. A user's test double may know nothing
// of it: it answers 404, or gives every request the same fixture. This file makes all allowances for that.

// aside returns the options for a side request.
func aside(opts []Option) []Option { return append(slices.Clip(opts), transport.Aside) }

// optional takes the result of a side request, and gives zero and no error if the endpoint is not served.
func optional[T any](result T, err error) (T, error) {
	if unserved(err) {
		return result, nil
	}
	return result, err
}

// ifAny is optional for a lookup, which also gives zero if it finds nothing. The caller's own request then reports that.
func ifAny[T any](result T, err error) (T, error) {
	if errors.Is(err, ErrNotFound) {
		return result, nil
	}
	return optional(result, err)
}

func unserved(err error) bool {
	httpErr, ok := errors.AsType[*HTTPError](err)
	apiErr, refused := errors.AsType[*APIError](err)
	return ok && httpErr.StatusCode == http.StatusNotFound || refused && apiErr.StatusCode == http.StatusNotFound
}

// productPage is the reply that lists products, unless it is a fixture for another endpoint.
type productPage struct {
	Products []Product      `json:"products"`
	Total    *int64         `json:"total"`
	Plans    jsontext.Value `json:"plans"`
}

func (p *productPage) isFixture() bool { return p.Plans != nil || p.Total == nil && p.Products == nil }

// isFixture reports whether no server could have found the one id when asked for the other.
func isFixture(asked, got string) bool {
	return asked == "" || got == "" || collation.Distinct(asked, got)
}
