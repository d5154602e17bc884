package meter

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"sync"
	"time"

	"golang.org/x/time/rate"

	"github.com/unibeego/unibee-go/internal/server/collation"
	"github.com/unibeego/unibee-go/unibee"
)

// metricList is this process's copy of the account's metrics.
type metricList struct {
	mu     sync.Mutex
	byCode map[string]unibee.Metric // by folded code; nil until loaded, and never changed in place
	readAt time.Time
	misses *rate.Limiter
}

// newMissLimiter lets a code that was created a moment ago be found, while a misspelt one costs little.
func newMissLimiter() *rate.Limiter { return rate.NewLimiter(1, 3) }

// metricKey is the name under which a store holds a metric. It is a stored format, and so keeps accents.
func metricKey(code string) string { return strings.ToLower(strings.TrimRight(code, " ")) }

func (l *metricList) get() map[string]unibee.Metric {
	l.mu.Lock()
	defer l.mu.Unlock()
	return l.byCode
}

// claimRenewal reports whether the list is older than maxAge, to one caller in each such time.
func (l *metricList) claimRenewal(maxAge time.Duration) bool {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.byCode == nil || time.Since(l.readAt) < maxAge {
		return false
	}
	l.readAt = time.Now()
	return true
}

// loadMetrics reads the list, if that is still needed when no other read is under way.
func (m *Meter) loadMetrics(ctx context.Context, needed func() bool, opts ...unibee.Option) error {
	return m.share(ctx, "metrics", func(ctx context.Context) error {
		if !needed() {
			return nil
		}
		byCode := map[string]unibee.Metric{}
		for metric, err := range m.client.Metrics.All(ctx, unibee.ListMetricsParams{}, append(opts, unibee.WithTimeout(requestTimeout))...) {
			if err != nil {
				return fmt.Errorf("meter: listing the metrics: %w", err)
			}
			byCode[collation.Fold(metric.Code)] = metric
		}
		m.metrics.mu.Lock()
		defer m.metrics.mu.Unlock()
		m.metrics.byCode, m.metrics.readAt = byCode, time.Now()
		return nil
	})
}

func (m *Meter) knownMetrics(ctx context.Context) (map[string]unibee.Metric, error) {
	var err error
	if missing := func() bool { return m.metrics.get() == nil }; missing() {
		err = m.loadMetrics(ctx, missing)
	}
	return m.metrics.get(), err
}

// sumMetric returns the metric of a code, or an error unless that is a sum metric.
func (m *Meter) sumMetric(ctx context.Context, code string) (unibee.Metric, error) {
	folded := collation.Fold(code)
	unknown := func() bool { _, found := m.metrics.get()[folded]; return !found }
	if unknown() {
		needed := func() bool { return m.metrics.get() == nil || (unknown() && m.metrics.misses.Allow()) }
		if err := m.loadMetrics(ctx, needed); err != nil {
			return unibee.Metric{}, err
		}
	}
	metric, found := m.metrics.get()[folded]
	if !found {
		return metric, fmt.Errorf("meter: metric %q %w", code, unibee.ErrNotFound)
	}
	if metric.AggregationType != unibee.AggregateSum {
		return metric, fmt.Errorf("meter: metric %q aggregates by %v, and only sum metrics can be added up; use Usage.Record: %w",
			code, metric.AggregationType, errors.ErrUnsupported)
	}
	return metric, nil
}
