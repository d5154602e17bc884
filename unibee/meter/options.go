package meter

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"time"
)

// Option configures [New], which fails if one has a bad value.
type Option func(*settings) error

type settings struct {
	store       Store
	account     string
	product     int64
	interval    time.Duration
	maxAge      time.Duration
	inactiveAge time.Duration
	grace       time.Duration
	maxWait     time.Duration
	perSecond   float64
	cacheSize   int
	logger      *slog.Logger
	onRefusal   func(context.Context, Refusal)
}

func defaults() settings {
	return settings{
		interval: 5 * time.Second, maxAge: time.Minute, inactiveAge: 5 * time.Second, grace: time.Hour,
		maxWait: 2 * time.Second, perSecond: 20, cacheSize: 50_000, logger: slog.Default(),
	}
}

// set makes an option that applies a value if it is valid.
func set(valid bool, problem string, apply func(*settings)) Option {
	return func(s *settings) error {
		if !valid {
			return errors.New(problem)
		}
		apply(s)
		return nil
	}
}

func setDuration(name string, d time.Duration, apply func(*settings)) Option {
	const year = 366 * 24 * time.Hour
	return set(time.Millisecond <= d && d <= year, fmt.Sprintf("%s: %v is not between a millisecond and a year", name, d), apply)
}

// WithProduct chooses the product whose subscriptions count. The default is the default product, 0.
func WithProduct(id int64) Option {
	return set(id >= 0, "WithProduct: the id is negative", func(s *settings) { s.product = id })
}

// WithStore keeps the cached customer data and the unsent usage in a store, such as that of package redisstore, instead
// of in memory.
func WithStore(store Store) Option {
	return set(store != nil, "WithStore: the store is nil", func(s *settings) { s.store = store })
}

// WithAccountName names the account in the store. Without it an account is known by the client's base URL
// and its merchant id, so set it if your processes reach one server by different URLs.
func WithAccountName(name string) Option {
	return set(name != "", "WithAccountName: the name is empty", func(s *settings) { s.account = name })
}

// WithSendInterval sets how long usage is added up before it is due to be sent, 5 seconds by default.
func WithSendInterval(d time.Duration) Option {
	return setDuration("WithSendInterval", d, func(s *settings) { s.interval = d })
}

// WithMaxAge sets how long UniBee's answer about an active customer is cached, a minute by default. A change to the
// customer's subscription takes up to this long to show.
func WithMaxAge(d time.Duration) Option {
	return setDuration("WithMaxAge", d, func(s *settings) { s.maxAge = d })
}

// WithInactiveMaxAge sets how long the answer that a customer is not active is cached, 5 seconds by default.
func WithInactiveMaxAge(d time.Duration) Option {
	return setDuration("WithInactiveMaxAge", d, func(s *settings) { s.inactiveAge = d })
}

// WithOutageGrace sets how long past its maximum age a cached answer is still used while the meter cannot get a new one
// from UniBee, an hour by default.
func WithOutageGrace(d time.Duration) Option {
	return setDuration("WithOutageGrace", d, func(s *settings) { s.grace = d })
}

// WithMaxWait sets how long a call that needs an answer from UniBee may wait for its turn under [WithBudget], 2 seconds
// by default. A call that would wait longer fails at once with [ErrBusy].
func WithMaxWait(d time.Duration) Option {
	return setDuration("WithMaxWait", d, func(s *settings) { s.maxWait = d })
}

// WithBudget sets how many requests a second go to looking up customers and sending usage, 20 by default. The default
// is the whole rate limit of the hosted service's sandbox, so set less there. Meters that use the same account and
// store share one budget, so give them all the same value.
func WithBudget(perSecond float64) Option {
	return set(perSecond >= 0.001, "WithBudget: it must be at least 0.001 requests a second", func(s *settings) { s.perSecond = perSecond })
}

// WithCacheSize sets how many customers with nothing to send are kept in memory, 50,000 by default. With [WithStore],
// it limits only the process's cache of decoded answers, which makes Has and Access fast.
func WithCacheSize(customers int) Option {
	return set(customers > 0, "WithCacheSize: it must be at least 1", func(s *settings) { s.cacheSize = customers })
}

// WithLogger sets the logger for background failures, and for refused usage if there is no [WithRefusalHandler]. The
// default is [slog.Default].
func WithLogger(logger *slog.Logger) Option {
	return set(logger != nil, "WithLogger: the logger is nil", func(s *settings) { s.logger = logger })
}

// WithRefusalHandler passes usage that UniBee has permanently refused to fn, instead of logging it. The function is
// called from several goroutines, should return within seconds, and must not wait for Flush or Close. The meter keeps
// the refused usage until fn returns, so after a crash fn can be called for it again, with the same EventID.
func WithRefusalHandler(fn func(context.Context, Refusal)) Option {
	return set(fn != nil, "WithRefusalHandler: the function is nil", func(s *settings) { s.onRefusal = fn })
}
