package unibeetest

import (
	"cmp"
	"slices"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/unibee"
)

func (a *account) metric(id int64) *unibee.Metric {
	return find(a.metrics, func(m *unibee.Metric) bool { return m.ID == id })
}

func (a *account) metricByCode(code string) *unibee.Metric {
	return find(a.metrics, func(m *unibee.Metric) bool { return m.Code == code })
}

func (a *account) createMetric(req unibee.CreateMetricRequest) (*gen.MetricNewResult, error) {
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
	m := convert[unibee.Metric](req)
	m.ID, m.MerchantID, m.CreateTime, m.Type = a.nextID("metric"), merchantID, now(), cmp.Or(m.Type, unibee.MetricLimited)
	a.metrics = append(a.metrics, m)
	return &gen.MetricNewResult{Metric: m}, nil
}

// getMetric answers an unknown id with a success and a null, as the server does.
func (a *account) getMetric(req gen.MetricDetailRequest) (*gen.MetricDetailResult, error) {
	return &gen.MetricDetailResult{Metric: a.metric(req.MetricID)}, nil
}

func (a *account) listMetrics(req unibee.ListMetricsParams) (*gen.MetricListResult, error) {
	metrics := newestFirst(slices.Clone(a.metrics), func(m *unibee.Metric) int64 { return m.CreateTime })
	items, total := pageOf(metrics, req.Page, req.Count, itself)
	return &gen.MetricListResult{MerchantMetrics: items, Total: total}, nil
}
