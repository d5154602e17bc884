package transport

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"net/url"
	"strings"
)

// BaseURL returns where calls go, unless they have an option that says otherwise.
func (c *Client) BaseURL() string { return c.config.baseURL }

// Server names the server that a call goes to, within this process. A host under .invalid stands for
// whichever one its HTTP client leads to, as with servers in memory.
func (c *Config) Server() string {
	if strings.Contains(c.baseURL, ".invalid") {
		return fmt.Sprintf("%s %p", c.baseURL, c.http)
	}
	return c.baseURL
}

// Fingerprint returns a digest of an endpoint's address, less the scheme, and of the key. Users have stored it.
func (c *Client) Fingerprint(path string) string {
	u, _ := url.Parse(c.config.baseURL) // the option has checked it
	sum := sha256.Sum256([]byte(strings.TrimSuffix(u.Host, ":") + u.Path + path + " " + c.key.bearer()))
	return hex.EncodeToString(sum[:12])
}
