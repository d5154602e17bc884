package transport

import (
	"crypto/sha256"
	"encoding/hex"
	"net/url"
	"strings"
)

// BaseURL returns where calls go, unless they have an option that says otherwise.
func (c *Client) BaseURL() string { return c.config.baseURL }

// Fingerprint returns a digest of an endpoint's address, less the scheme, and of the key. Users have stored it.
func (c *Client) Fingerprint(path string) string {
	u, _ := url.Parse(c.config.baseURL) // the option has checked it
	sum := sha256.Sum256([]byte(strings.TrimSuffix(u.Host, ":") + u.Path + path + " " + c.key.bearer()))
	return hex.EncodeToString(sum[:12])
}
