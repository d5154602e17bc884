package transport

import (
	"bytes"
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"io"
	"maps"
	"net/http"
)

// exchange is one call, encoded once and attempted one or more times.
type exchange struct {
	client *Client
	config *Config
	call   Call
	decode func(*Reply, any) Outcome

	url         string
	header      http.Header // read-only
	body        []byte
	contentType string
	isLink      bool // the URL has a token of its own, and gets no key
}

func (x *exchange) attempt(ctx context.Context, out any) Outcome {
	if err := x.pace(ctx); err != nil {
		return Outcome{Err: x.fail(err)}
	}
	if x.config.timeout > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, x.config.timeout)
		defer cancel()
	}
	client := x.config.HTTPClient()
	var once *sendOnce
	if x.call.Write || x.config.maxRetries == 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithCancel(ctx)
		defer cancel()
		once = &sendOnce{next: client.Transport, cancel: cancel, http1: &x.client.http1}
		client.Transport = once
	}
	req, err := x.newRequest(ctx)
	if err != nil {
		return Outcome{Err: x.fail(err)}
	}

	resp, err := client.Do(req)
	if err != nil {
		_, badCertificate := errors.AsType[*tls.CertificateVerificationError](err)
		unsent := once != nil && once.unprocessed
		return Outcome{Err: x.fail(err), Transient: !badCertificate, Unclear: !unsent, unsent: unsent}
	}
	outcome := x.receive(resp, out)
	outcome.status = resp.StatusCode
	if outcome.Err != nil {
		outcome.Wait = max(outcome.Wait, retryAfter(resp.Header))
	}
	return outcome
}

func (x *exchange) pace(ctx context.Context) error {
	for _, limiter := range x.config.limiters {
		if limiter.Wait(ctx) != nil && ctx.Err() == nil {
			return fmt.Errorf("waiting for WithRateLimit would outlast the context: %w", context.DeadlineExceeded)
		}
	}
	return ctx.Err()
}

func (x *exchange) newRequest(ctx context.Context) (*http.Request, error) {
	var body io.Reader
	if x.body != nil {
		body = bytes.NewReader(x.body)
	}
	req, err := http.NewRequestWithContext(ctx, x.call.Method, x.url, body)
	if err != nil {
		return nil, err
	}
	maps.Copy(req.Header, x.header)
	if !x.isLink {
		req.Header["Authorization"] = []string{x.client.key.bearer()}
	}
	if x.body != nil {
		req.Header["Content-Type"] = []string{x.contentType}
	}
	return req, nil
}
