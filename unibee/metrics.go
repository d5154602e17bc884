package unibee

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"slices"

	"github.com/unibeego/unibee-go/gen"
)

// MetricService defines the kinds of usage that plans limit or charge for. [UsageService] records the
// usage.
type MetricService service

// List returns one page of metrics, the newest first. Deleted ones are left out. If the server ignores
// SearchKey, it fails with [errors.ErrUnsupported].
func (s *MetricService) List(ctx context.Context, params ListMetricsParams, opts ...Option) (*Page[Metric], error) {
	page, err := checkedList(ctx, metricFilters(params), s.list, params, opts)
	if err != nil {
		return nil, err
	}
	// Newer servers list deleted metrics, last, and count them.
	deleted := func(v Metric) bool { return v.Archived }
	whole := page.Total <= int64(len(page.Items))
	listed := len(page.Items)
	page.Items = slices.DeleteFunc(page.Items, deleted)
	if whole {
		page.Total = max(page.Total-int64(listed-len(page.Items)), 0)
		return page, nil
	}
	params.Page, params.Count = 0, wholeList
	for _, err := range where(all(ctx, (*service)(s), s.list, params, aside(opts), metricID), deleted) {
		if err == nil {
			page.Total--
		} else if !errors.Is(err, ErrIncomplete) { // the page itself is right
			return nil, err
		}
	}
	return page, nil
}

// All yields every matching metric that is not deleted, once; see [Pager]. It applies SearchKey on any server.
func (s *MetricService) All(ctx context.Context, params ListMetricsParams, opts ...Option) iter.Seq2[Metric, error] {
	sought := metricFilters(params)
	return where(all(ctx, (*service)(s), s.list, params, opts, metricID), func(v Metric) bool { return !v.Archived && passes(sought, v) })
}

func metricID(v Metric) int64 { return v.ID }

func (s *MetricService) list(ctx context.Context, params ListMetricsParams, opts ...Option) (*Page[Metric], error) {
	res, err := s.api.MetricList(ctx, params, opts...)
	if err != nil {
		return nil, err
	}
	return &Page[Metric]{Items: res.MerchantMetrics, Total: res.Total}, nil
}

// GetByCode returns the metric with a code, in any case. It reads the list, so keep the result.
func (s *MetricService) GetByCode(ctx context.Context, code string, opts ...Option) (*Metric, error) {
	if code == "" {
		return nil, errEmpty("metric code")
	}
	for metric, err := range s.All(ctx, ListMetricsParams{}, opts...) {
		if err != nil {
			return nil, err
		}
		if sameCode(metric.Code, code) {
			return &metric, nil
		}
	}
	return found[Metric](nil, fmt.Sprintf("metric %q", code))
}

// Get returns a metric, even a deleted one.
func (s *MetricService) Get(ctx context.Context, id int64, opts ...Option) (*Metric, error) {
	res, err := s.api.MetricDetail(ctx, gen.MetricDetailRequest{MetricID: id}, opts...)
	if err != nil {
		return nil, err
	}
	return found(res.Metric, "metric")
}

// Create makes a metric. A Code that exists fails with [ErrAlreadyExists], so after
// [ErrOutcomeUnknown] it is safe to repeat the same request. On v1.8.0 the code may be another
// account's on the same server: GetByCode tells whether it is yours.
func (s *MetricService) Create(ctx context.Context, req CreateMetricRequest, opts ...Option) (*Metric, error) {
	res, err := s.api.MetricNew(ctx, req, opts...)
	if err != nil {
		return nil, err
	}
	return written(res.Metric, "metric")
}

// Edit renames a metric. Leaving out MetricDescription clears it, and a nil Unit keeps it.
func (s *MetricService) Edit(ctx context.Context, req EditMetricRequest, opts ...Option) (*Metric, error) {
	if req.Unit == nil { // which newer servers take for an empty one
		old, err := s.Get(ctx, req.MetricID, aside(opts)...)
		if err := unlessAbsent(err); err != nil {
			return nil, err
		}
		if deref(old).Unit != "" {
			req.Unit = &old.Unit
		}
	}
	res, err := s.api.MetricEdit(ctx, req, opts...)
	if err != nil {
		return nil, err
	}
	return written(res.Metric, "metric")
}

// Delete removes a metric.
func (s *MetricService) Delete(ctx context.Context, id int64, opts ...Option) error {
	_, err := s.api.MetricDelete(ctx, gen.MetricDeleteRequest{MetricID: id}, opts...)
	return err
}

// DeletePlanLimit lifts one usage limit from a plan. It takes the ID of an entry in
// [PlanDetail].MetricPlanLimits. To set limits, use [PlanService.Edit].
//
// The server keeps a plan's last limit in a cache, and in force, for up to a day after this.
func (s *MetricService) DeletePlanLimit(ctx context.Context, limitID int64, opts ...Option) error {
	_, err := s.api.MetricPlanLimitDelete(ctx, gen.MetricPlanLimitDeleteRequest{MetricPlanLimitID: limitID}, opts...)
	return err
}
