package account

import (
	"cmp"
	"slices"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/transport/optional"
	"github.com/unibeego/unibee-go/unibee"
)

type metric struct {
	unibee.Metric
	deleted int64 // when, or 0
}

// metric finds a metric that has not been deleted.
func (a *Account) metric(id int64) *unibee.Metric {
	return a.liveMetric(func(m *metric) bool { return m.ID == id })
}

func (a *Account) metricByCode(code string) *unibee.Metric {
	return a.liveMetric(func(m *metric) bool { return same(m.Code, code) })
}

func (a *Account) liveMetric(match func(*metric) bool) *unibee.Metric {
	if m := find(a.metrics, func(m *metric) bool { return m.deleted == 0 && match(m) }); m != nil {
		return &m.Metric
	}
	return nil
}

func (a *Account) createMetric(req unibee.CreateMetricRequest) (*gen.MetricNewResult, error) {
	err := cmp.Or(
		unless(req.AggregationType >= unibee.AggregateCount && req.AggregationType <= unibee.AggregateSum,
			"aggregationType should be one of 1-count，2-count unique, 3-latest, 4-max, 5-sum"),
		unless(req.AggregationType == unibee.AggregateCount || req.AggregationProperty != "",
			"aggregationProperty should be set when aggregationType not count Type"),
		unless(a.metricByCode(req.Code) == nil, "metric already exist"),
	)
	if err != nil {
		return nil, err
	}
	m := &metric{Metric: *convert[unibee.Metric](req)}
	m.ID, m.MerchantID, m.Type = a.nextID("metric"), merchantID, cmp.Or(m.Type, unibee.MetricLimited)
	m.CreateTime, m.GmtModify = a.now(), a.now()
	a.metrics = append(a.metrics, m)
	shown := m.Metric
	fitMetric(&m.Metric)
	return &gen.MetricNewResult{Metric: &shown}, nil
}

// editMetric clears a description or a unit that is left out. Its reply has the old type and unit.
func (a *Account) editMetric(req unibee.EditMetricRequest) (*gen.MetricEditResult, error) {
	m := a.metric(req.MetricID)
	err := cmp.Or(unless(req.MetricID > 0, "invalid metricId"), unless(m != nil, "%s not found", a.build.Says.MissingMetric))
	if err != nil {
		return nil, err
	}
	m.MetricName, m.MetricDescription = req.MetricName, req.MetricDescription
	if req.Metadata != nil {
		m.Metadata = req.Metadata
	}
	shown := *m
	fitMetric(m)
	m.Type, m.Unit, m.GmtModify = *cmp.Or(req.Type, &m.Type), optional.Value(req.Unit), a.now()
	return &gen.MetricEditResult{Metric: &shown}, nil
}

func (a *Account) deleteMetric(req gen.MetricDeleteRequest) error {
	m := find(a.metrics, func(m *metric) bool { return m.ID == req.MetricID && m.deleted == 0 })
	err := cmp.Or(unless(req.MetricID > 0, "invalid metricId"), unless(m != nil, "endpoint not found"))
	if err == nil {
		m.deleted, m.GmtModify, m.Archived = a.now(), a.now(), a.build.ArchivesMetrics
	}
	return err
}

// getMetric finds a deleted metric too, and answers an unknown id with a success and a null.
func (a *Account) getMetric(req gen.MetricDetailRequest) (*gen.MetricDetailResult, error) {
	var result gen.MetricDetailResult
	if m := find(a.metrics, func(m *metric) bool { return m.ID == req.MetricID }); m != nil {
		result.Metric = &m.Metric
	}
	return &result, unless(req.MetricID > 0, "invalid merchantMetricId")
}

func (a *Account) listMetrics(req unibee.ListMetricsParams) (*gen.MetricListResult, error) {
	if breaksQuery(req.SortField, req.SortType, "gmt_create") {
		return new(gen.MetricListResult), nil
	}
	created := func(a, b *metric) int { return cmp.Compare(a.CreateTime, b.CreateTime) }
	order, err := sorted(req.SortField, req.SortType, "gmt_create", map[string]func(a, b *metric) int{"": created, "gmt_create": created})
	if err != nil {
		return nil, err
	}
	search := like(optional.Value(req.SearchKey))
	metrics := filter(a.metrics, func(m *metric) bool {
		return (a.build.ArchivesMetrics || m.deleted == 0) && between(req.CreateTimeStart, req.CreateTimeEnd, m.CreateTime) &&
			(search(m.Code) || search(m.MetricName) || search(m.MetricDescription))
	})
	slices.SortStableFunc(metrics, func(a, b *metric) int { return cmp.Or(cmp.Compare(a.deleted, b.deleted), order(a, b)) })
	items, total := pageOf(metrics, req.Page, req.Count, func(m *metric) *unibee.Metric { return &m.Metric })
	return &gen.MetricListResult{MerchantMetrics: items, Total: total}, nil
}
