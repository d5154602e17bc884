package unibee

import (
	"cmp"
	"context"
	"fmt"
	"iter"
	"slices"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/lookup"
	"github.com/unibeego/unibee-go/internal/paging"
	"github.com/unibeego/unibee-go/internal/server/collation"
	"github.com/unibeego/unibee-go/internal/transport"
	"github.com/unibeego/unibee-go/internal/transport/optional"
	"github.com/unibeego/unibee-go/internal/validate"
)

// MetricService defines the kinds of usage that plans limit or charge for. [UsageService] records the
// usage.
type MetricService struct{ client *Client }

// List returns one page of metrics, the newest first. Deleted ones are left out. If the server ignores
// SearchKey, it fails with [errors.ErrUnsupported].
func (s *MetricService) List(ctx context.Context, params ListMetricsParams, opts ...Option) (*Page[Metric], error) {
	page, err := newPage(s.list(params).OnePage(ctx, opts))
	if err != nil {
		return nil, err
	}
	listed := int64(len(page.Items))
	page.Items = slices.DeleteFunc(page.Items, func(v Metric) bool { return v.Archived })
	if page.Total <= listed {
		page.Total = max(page.Total-listed+int64(len(page.Items)), 0)
		return page, nil
	}
	if page.Total, err = s.countLive(ctx, params, page.Total, opts); err != nil {
		return nil, err
	}
	return page, nil
}

// countLive finds where the deleted metrics start, which newer servers list last, and count.
// It looks at the last row, and bisects only if that one is deleted.
func (s *MetricService) countLive(ctx context.Context, params ListMetricsParams, total int64, opts []Option) (int64, error) {
	live := int64(0)
	for row := total - 1; live < total; row = (live + total) / 2 {
		params.Page, params.Count = row, 1
		res, err := s.client.API.MetricList(ctx, params, transport.Lookup(opts)...)
		switch {
		case err != nil:
			return 0, err
		case len(res.MerchantMetrics) > 0 && res.MerchantMetrics[0].Archived:
			total = row
		default:
			live = row + 1
		}
	}
	return live, nil
}

// All yields every matching metric that is not deleted, once; see [Pager]. The SearchKey filter works here on every
// server.
func (s *MetricService) All(ctx context.Context, params ListMetricsParams, opts ...Option) iter.Seq2[Metric, error] {
	return s.list(params).All(ctx, s.client.transport, opts)
}

func (s *MetricService) list(p ListMetricsParams) paging.List[ListMetricsParams, Metric, int64] {
	return paging.List[ListMetricsParams, Metric, int64]{
		Params: p, Page: p.Page, Count: p.Count, Filters: metricFilters(p),
		Invalid: validate.Sort(p.SortField, p.SortType, "gmt_create"),
		Key:     func(v Metric) int64 { return v.ID },
		Fetch: func(ctx context.Context, p ListMetricsParams, page, count int64, opts []Option) ([]Metric, int64, error) {
			p.Page, p.Count = page, count
			res, err := s.client.API.MetricList(ctx, p, opts...)
			if err != nil {
				return nil, 0, err
			}
			return res.MerchantMetrics, res.Total, nil
		},
	}
}

// GetByCode returns the metric with the given code, ignoring letter case. It searches the list of all metrics, so cache
// the result.
func (s *MetricService) GetByCode(ctx context.Context, code string, opts ...Option) (*Metric, error) {
	if code == "" {
		return nil, validate.Errorf("the metric code is empty")
	}
	for metric, err := range s.All(ctx, ListMetricsParams{}, opts...) {
		if err != nil {
			return nil, err
		}
		if collation.Same(metric.Code, code) {
			return &metric, nil
		}
	}
	return found[Metric](nil, fmt.Sprintf("metric %q", code))
}

// Get returns a metric, even a deleted one.
func (s *MetricService) Get(ctx context.Context, id int64, opts ...Option) (*Metric, error) {
	res, err := s.client.API.MetricDetail(ctx, gen.MetricDetailRequest{MetricID: id}, opts...)
	if err != nil {
		return nil, err
	}
	return found(res.Metric, "metric")
}

// Create makes a metric. A Code that exists fails with [ErrAlreadyExists], so after [ErrOutcomeUnknown] it is safe to
// repeat the same request. On v1.8.0 that error can also mean that another account on the same server has the code;
// GetByCode tells you whether the metric is yours.
//
// An unknown Type, or text so long that the server would truncate it, gives [ErrInvalid].
func (s *MetricService) Create(ctx context.Context, req CreateMetricRequest, opts ...Option) (*Metric, error) {
	if err := validate.NewMetric(&req); err != nil {
		return nil, err
	}
	res, err := s.client.API.MetricNew(ctx, req, opts...)
	if err != nil {
		return nil, err
	}
	return written(res.Metric, "metric")
}

// Edit changes a metric's name and other settings. Leaving out MetricDescription clears it. Any other field that is nil
// keeps its value.
func (s *MetricService) Edit(ctx context.Context, req EditMetricRequest, opts ...Option) (*Metric, error) {
	detail, err := lookup.Find(ctx, s.Get, req.MetricID, opts)
	if err != nil {
		return nil, err
	}
	old := cmp.Or(detail, new(Metric))
	if err := validate.MetricEdit(&req, old); err != nil {
		return nil, err
	}
	// Newer servers take a missing unit for an empty one. According to its docs, the hosted service does the same with
	// the two proration settings. Not tested against that service.
	req.Unit = cmp.Or(req.Unit, optional.UnlessZero(old.Unit))
	req.CarryoverProrationEnabled = cmp.Or(req.CarryoverProrationEnabled, optional.UnlessZero(old.CarryoverProrationEnabled))
	req.ProrationRefundEnabled = cmp.Or(req.ProrationRefundEnabled, optional.UnlessZero(old.ProrationRefundEnabled))
	res, err := s.client.API.MetricEdit(ctx, req, opts...)
	if err != nil {
		return nil, err
	}
	// The reply has the Type and the Unit from before the edit.
	edited, err := lookup.Find(ctx, s.Get, req.MetricID, opts)
	if err != nil {
		return nil, fmt.Errorf("%w (the metric has been edited, but could not be read back)", err)
	}
	return written(cmp.Or(edited, res.Metric), "metric")
}

// Delete removes a metric. It refuses while a plan has a price for it, even an archived plan, because the server would
// then bill that plan's subscribers for no usage at all. Remove the price with [PlanService.Edit] first. To look for
// such a plan, Delete reads all plans, and all subscriptions that have not ended.
func (s *MetricService) Delete(ctx context.Context, id int64, opts ...Option) error {
	plan, err := lookup.Find(ctx, s.planWithPrice, id, opts)
	if err != nil {
		return err
	}
	if plan != nil {
		return fmt.Errorf("unibee: metric %d is not deleted, since plan %d (%q) has a price for it", id, plan.ID, plan.PlanName)
	}
	_, err = s.client.API.MetricDelete(ctx, gen.MetricDeleteRequest{MetricID: id}, opts...)
	return err
}

// planWithPrice returns a plan that has a price for a metric, or else [ErrNotFound].
func (s *MetricService) planWithPrice(ctx context.Context, metricID int64, opts ...Option) (*Plan, error) {
	for detail, err := range s.client.Plans.All(ctx, ListPlansParams{}, opts...) {
		if err != nil || hasPrice(detail.Plan, metricID) {
			return detail.Plan, err
		}
	}
	// Newer servers do not list the plans of a deleted product, but those can still have subscribers.
	notEnded := []SubscriptionStatus{SubscriptionPending, SubscriptionProcessing, SubscriptionActive, SubscriptionIncomplete}
	for detail, err := range s.client.Subscriptions.All(ctx, ListSubscriptionsParams{Status: notEnded}, opts...) {
		if err != nil || hasPrice(detail.Plan, metricID) {
			return detail.Plan, err
		}
	}
	return nil, ErrNotFound
}

func hasPrice(plan *Plan, metricID int64) bool {
	if plan == nil {
		return false
	}
	prices := slices.Concat(plan.MetricMeteredCharge, plan.MetricRecurringCharge)
	return slices.ContainsFunc(prices, func(c PlanCharge) bool { return c.MetricID == metricID })
}

// DeletePlanLimit removes one usage limit from a plan. It takes the ID of an entry in [PlanDetail].MetricPlanLimits. To
// set limits, use [PlanService.Edit].
//
// If you remove a plan's only remaining limit, the server goes on enforcing it from a cache for up to a day.
func (s *MetricService) DeletePlanLimit(ctx context.Context, limitID int64, opts ...Option) error {
	_, err := s.client.API.MetricPlanLimitDelete(ctx, gen.MetricPlanLimitDeleteRequest{MetricPlanLimitID: limitID}, opts...)
	return err
}
