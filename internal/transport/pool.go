package transport

import (
	"net"
	"net/http"
	"sync"
	"time"
)

// sharedPool serves every client that was given none, so that one client for each tenant costs no more connections.
var sharedPool = sync.OnceValue(newPool)

// stockTransport is http.DefaultTransport before a test or a tracer has replaced it.
var stockTransport, _ = http.DefaultTransport.(*http.Transport)

func newPool() *http.Transport {
	return &http.Transport{
		Proxy:               http.ProxyFromEnvironment,
		DialContext:         (&net.Dialer{Timeout: 10 * time.Second}).DialContext,
		ForceAttemptHTTP2:   true,
		TLSHandshakeTimeout: 10 * time.Second,
		// Enough for a busy service, where net/http keeps two.
		MaxIdleConnsPerHost: 128,
		// Before UniBee's 60 s: a write on a connection that the server is closing has an unknown outcome.
		IdleConnTimeout: 45 * time.Second,
		// A timeout ends only its own stream, so without pings a dead connection would be used for ever.
		HTTP2: &http.HTTP2Config{SendPingTimeout: 15 * time.Second, PingTimeout: 10 * time.Second},
	}
}

// HTTPClient returns a client for one attempt, which may change it. Its Transport is set.
// Nothing is settled earlier, since mocks are often put in place after the SDK's client is made.
func (c *Config) HTTPClient() http.Client {
	var client http.Client
	if c.http != nil {
		client = *c.http
	}
	if client.Transport == nil {
		client.Transport = http.DefaultTransport
		t, isTransport := client.Transport.(*http.Transport)
		nothingChosen := c.http == nil && isTransport && t == stockTransport
		if client.Transport == nil || nothingChosen {
			client.Transport = sharedPool()
		}
	}
	guardRedirects(&client)
	return client
}
