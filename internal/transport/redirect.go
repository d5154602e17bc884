package transport

import (
	"net/http"
	"strings"
)

const maxRedirects = 10

// guardRedirects returns a copy of client that follows a redirect only within one origin and
// with the same method. By itself net/http hands the key to other ports and to subdomains,
// and turns a redirected POST into a GET, which then reports success for a write never made.
func guardRedirects(client *http.Client) *http.Client {
	guarded, callerCheck := *client, client.CheckRedirect
	guarded.CheckRedirect = func(req *http.Request, via []*http.Request) error {
		first := via[0]
		sameOrigin := req.URL.Scheme == first.URL.Scheme && strings.EqualFold(req.URL.Host, first.URL.Host)
		if !sameOrigin || req.Method != first.Method || len(via) >= maxRedirects {
			return http.ErrUseLastResponse
		}
		if callerCheck != nil {
			return callerCheck(req, via)
		}
		return nil
	}
	return &guarded
}
