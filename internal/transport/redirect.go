package transport

import (
	"net/http"
	"net/url"
	"strings"
)

const maxRedirects = 10

// guardRedirects makes client follow a redirect only within one origin and with the same method.
// By itself net/http hands the key to other ports and to subdomains, and turns a redirected POST
// into a GET, which then reports success for a write never made.
func guardRedirects(client *http.Client) {
	callerCheck := client.CheckRedirect
	client.CheckRedirect = func(req *http.Request, via []*http.Request) error {
		if !sameOrigin(req.URL, via[0].URL) || req.Method != via[0].Method || len(via) >= maxRedirects {
			return http.ErrUseLastResponse
		}
		if callerCheck != nil {
			return callerCheck(req, via)
		}
		return nil
	}
}

func sameOrigin(a, b *url.URL) bool { return a.Scheme == b.Scheme && strings.EqualFold(a.Host, b.Host) }
