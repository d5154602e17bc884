package meter

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/meter/internal/deepcopy"
)

// Has reports whether the customer is Active and has the feature, as [unibee.Access.Has] does, but from the meter's
// cache. Unlike Access it copies nothing, so prefer it for guarding a feature. An error means that the check failed,
// not that the customer lacks the feature.
func (m *Meter) Has(ctx context.Context, customer, feature string) (bool, error) {
	v, _, err := m.freshView(ctx, customer)
	if err != nil {
		return false, err
	}
	return slices.Contains(v.features, feature), nil
}

// Access returns what [unibee.SubscriptionService.Access] does, but from the meter's cache. The result's Remaining also
// subtracts the usage that has not been sent yet. The result is the caller's own copy.
func (m *Meter) Access(ctx context.Context, customer string) (*unibee.Access, error) {
	v, unsent, err := m.freshView(ctx, customer)
	if err != nil {
		return nil, err
	}
	access := deepcopy.Of(v.access)
	for i, stat := range access.Limits {
		if stat.MetricLimit == nil {
			continue
		}
		key := metricKey(stat.MetricLimit.Code)
		if c := v.record.Counters[key]; c != nil {
			access.Limits[i].CurrentUsedValue = c.Used + unsent[key]
		}
	}
	return access, nil
}

// view is one version of a record with its snapshot decoded. Callers share it, so it never changes.
type view struct {
	version  string
	record   *record
	access   *unibee.Access // nil if there is no snapshot
	features []string       // those that access.Has
}

// freshView returns a view with a fresh snapshot, and the customer's unsent usage.
func (m *Meter) freshView(ctx context.Context, customer string) (*view, map[string]int64, error) {
	l, err := m.begin(ctx, customer)
	if errors.Is(err, errNoUsers) {
		return &view{access: &unibee.Access{}}, nil, nil
	}
	if err != nil {
		return nil, nil, err
	}
	asked := 0
	for range maxRounds {
		v, unsent, err := l.view(ctx, customer)
		if err != nil {
			return nil, nil, err
		}
		r, now := v.record, time.Now()
		if r.SameAs != "" {
			customer, asked = r.SameAs, 0
			continue
		}
		if v.access != nil && freshAt(now, asked).Before(r.Fresh) {
			if r.Active && !r.Recheck && !now.Before(r.ReadAfter) {
				_, err := l.update(ctx, customer, (*record).keepInUse)
				m.failureLog.warn(ctx, err) // the snapshot is still good
			}
			return v, unsent, nil
		}
		if err := m.refresh(ctx, l, customer, ""); err != nil {
			return nil, nil, err
		}
		asked++
	}
	return nil, nil, errChurn
}

// view loads a customer's entry, and decodes only what has changed since this process last did.
func (l *ledger) view(ctx context.Context, customer string) (v *view, unsent map[string]int64, err error) {
	entry, err := l.customers.Load(ctx, customer)
	if err != nil {
		return nil, nil, storeFailed(err)
	}
	last, known := l.views.Get(customer)
	if known && last.version == entry.Version {
		return last, entry.Unsent, nil
	}

	r, err := decode(customer, Entry{Version: entry.Version, Data: entry.Data})
	if err != nil {
		return nil, nil, err
	}
	v = &view{version: entry.Version, record: r}
	switch {
	case r.Access == nil:
		return v, entry.Unsent, nil
	case known && last.record.ReadID == r.ReadID:
		v.access, v.features = last.access, last.features
	default:
		if err := json.Unmarshal(r.Access, &v.access); err != nil {
			return nil, nil, fmt.Errorf("meter: reading a stored answer: %w", err)
		}
		v.features = featuresOf(v.access)
	}
	r.Access = nil // which would double the view's size
	l.views.Add(strings.Clone(customer), v)
	return v, entry.Unsent, nil
}

func featuresOf(access *unibee.Access) []string {
	if access == nil || !access.Active {
		return nil
	}
	features := unibee.Features(access.Plan)
	for _, addon := range access.Addons {
		features = append(features, unibee.Features(addon.AddonPlan)...)
	}
	return features
}
