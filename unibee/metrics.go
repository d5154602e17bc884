package unibee

import (
	"context"
	"iter"

	"github.com/unibeego/unibee-go/gen"
)

// MetricService defines the kinds of usage that plans limit or charge for. [UsageService] records the
// usage.
type MetricService service

// List returns one page of metrics, the newest first.
func (s *MetricService) List(ctx context.Context, params ListMetricsParams, opts ...Option) (*Page[Metric], error) {
	res, err := s.api.MetricList(ctx, params, opts...)
	if err != nil {
		return nil, err
	}
	return &Page[Metric]{Items: res.MerchantMetrics, Total: res.Total}, nil
}

// All yields every matching metric once; see [Pager].
func (s *MetricService) All(ctx context.Context, params ListMetricsParams, opts ...Option) iter.Seq2[Metric, error] {
	return all(ctx, (*service)(s), s.List, params, opts, func(v Metric) int64 { return v.ID })
}

// Get returns a metric.
func (s *MetricService) Get(ctx context.Context, id int64, opts ...Option) (*Metric, error) {
	res, err := s.api.MetricDetail(ctx, gen.MetricDetailRequest{MetricID: id}, opts...)
	if err != nil {
		return nil, err
	}
	return found(res.Metric, "metric")
}

// Create makes a metric. A Code that exists fails with [ErrAlreadyExists], so after
// [ErrOutcomeUnknown] it is safe to repeat the same request.
func (s *MetricService) Create(ctx context.Context, req CreateMetricRequest, opts ...Option) (*Metric, error) {
	res, err := s.api.MetricNew(ctx, req, opts...)
	if err != nil {
		return nil, err
	}
	return written(res.Metric, "metric")
}

// Edit renames a metric. Leaving out MetricDescription clears it.
func (s *MetricService) Edit(ctx context.Context, req EditMetricRequest, opts ...Option) (*Metric, error) {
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
// A v1.8.0 server keeps a plan's last limit in a cache, and in force, for up to a day after this.
func (s *MetricService) DeletePlanLimit(ctx context.Context, limitID int64, opts ...Option) error {
	_, err := s.api.MetricPlanLimitDelete(ctx, gen.MetricPlanLimitDeleteRequest{MetricPlanLimitID: limitID}, opts...)
	return err
}
