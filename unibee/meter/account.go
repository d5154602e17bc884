package meter

import (
	"context"
	"crypto/sha256"
	"fmt"
	"net/url"
	"strings"

	"github.com/unibeego/unibee-go/unibee"
)

var errNoUsers = fmt.Errorf("meter: the account has no users: %w", unibee.ErrNoSubscription)

// open returns the meter's part of the store. The first call on a shared store finds out whose that is.
func (m *Meter) open(ctx context.Context) (*ledger, error) {
	if l := m.opened.Load(); l != nil {
		return l, nil
	}
	err := m.share(ctx, "account", func(ctx context.Context) error {
		account, err := m.accountName(ctx)
		if err == nil {
			m.opened.CompareAndSwap(nil, m.newLedger(m.store, account))
			signal(m.wake)
		}
		return err
	})
	return m.opened.Load(), err
}

// accountName names the account by its server and merchant id, which outlast an API key. The store remembers
// the name for each key, so that a process can start while UniBee is down.
func (m *Meter) accountName(ctx context.Context) (string, error) {
	if m.account != "" {
		return "named-" + digest(m.account), nil
	}
	keys, key := m.store.Table("keys"), m.client.Fingerprint()
	known, err := keys.Load(ctx, key)
	if err != nil {
		return "", storeFailed(err)
	}
	if known.Version != "" {
		return string(known.Data), nil
	}

	users, err := m.client.Users.List(ctx, unibee.ListUsersParams{Count: 1}, unibee.WithTimeout(requestTimeout))
	if err != nil {
		return "", fmt.Errorf("meter: naming the account: %w", err)
	}
	if len(users.Items) == 0 {
		return "", errNoUsers
	}
	name := fmt.Sprintf("%s-%d", serverName(m.client.BaseURL()), users.Items[0].MerchantID)
	if _, err := keys.Save(ctx, Change{Name: key, New: newID(), Data: []byte(name)}); err != nil {
		return "", storeFailed(err)
	}
	return name, nil
}

// renewAccount reads the account's metrics and settings again, if they are due. It calls prepare before each request,
// and returns only the errors of prepare: if a read fails, what is known will do.
func (m *Meter) renewAccount(ctx context.Context, prepare func() error) error {
	if m.metrics.claimRenewal(m.maxAge) {
		if err := prepare(); err != nil {
			return err
		}
		m.failureLog.warn(ctx, m.loadMetrics(ctx, func() bool { return true }, unibee.WithMaxRetries(0)))
	}
	if m.chargeLead.reads.Allow() {
		if err := prepare(); err != nil {
			return err
		}
		m.failureLog.warn(ctx, m.chargeLead.read(ctx, m.client))
	}
	return nil
}

// serverName names the server of a base URL, whatever its scheme. Its form is a stored format.
func serverName(baseURL string) string {
	u, _ := url.Parse(baseURL) // the client has checked it
	return digest(strings.TrimSuffix(u.Host, ":") + u.Path + "/merchant/get")
}

func digest(text string) string {
	sum := sha256.Sum256([]byte(text))
	return fmt.Sprintf("%x", sum[:12])
}
