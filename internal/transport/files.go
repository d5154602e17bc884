package transport

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"mime/multipart"
	"net/http"
	"net/url"
	"strings"
	"unicode"
)

// Upload posts content as the multipart file "file", as a write. It is read whole first,
// so that a failing reader sends nothing and a throttled request can be repeated.
func (c *Client) Upload(ctx context.Context, path, name string, content io.Reader, out any, opts []Option) error {
	return c.run(ctx, Call{Method: http.MethodPost, Path: path, Write: true}, func(x *exchange) error {
		x.setURL("")
		return x.setFile(name, content)
	}, out, opts)
}

func (x *exchange) setFile(name string, content io.Reader) error {
	switch {
	case name == "" || strings.ContainsFunc(name, unicode.IsControl):
		return fmt.Errorf("%q is not a file name", name)
	case content == nil:
		return errors.New("the reader is nil")
	}
	var body bytes.Buffer
	form := multipart.NewWriter(&body) // it cannot fail on a buffer
	for _, f := range x.config.fields {
		key, values, err := f.form()
		if err != nil {
			return err
		}
		for _, value := range values {
			_ = form.WriteField(key, value)
		}
	}
	part, _ := form.CreateFormFile("file", name)
	switch size, err := io.Copy(part, content); {
	case err != nil:
		return fmt.Errorf("reading the file: %w", err)
	case size == 0:
		return errors.New("the file is empty, or has been read already")
	}
	_ = form.Close()
	x.body, x.contentType = body.Bytes(), form.FormDataContentType()
	return nil
}

// Download reads a link that the server gave out, and returns the body if check finds no fault in
// the reply. No key is sent, and the caller's headers go only to the base URL's origin.
func (c *Client) Download(ctx context.Context, link string, check func(*Reply) Outcome, opts []Option) ([]byte, error) {
	target, err := url.Parse(link)
	if err != nil || !usableLink(target) {
		return nil, fmt.Errorf("%s: the server's link to the file is neither an http or https URL nor a path", c.service.Name)
	}
	var body []byte
	err = c.run(ctx, Call{Method: http.MethodGet, Path: target.EscapedPath()}, func(x *exchange) error {
		base, _ := url.Parse(x.config.baseURL) // BaseURL has checked it
		x.url, x.isLink = link, true
		if !target.IsAbs() { // the server has not been told its own address
			x.setURL(target.RawQuery)
		} else if !sameOrigin(base, target) {
			x.header = http.Header{"User-Agent": x.header["User-Agent"]}
		}
		x.decode = func(reply *Reply, _ any) Outcome {
			outcome := check(reply)
			if outcome.Err == nil {
				body = bytes.Clone(reply.Body)
			}
			return outcome
		}
		return nil
	}, &body, opts)
	return body, err
}

func usableLink(link *url.URL) bool {
	if link.IsAbs() {
		return (link.Scheme == "http" || link.Scheme == "https") && link.Host != ""
	}
	return link.Host == "" && strings.HasPrefix(link.Path, "/")
}
