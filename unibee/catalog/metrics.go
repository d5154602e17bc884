package catalog

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/unibeego/unibee-go/unibee"
)

// metricType returns the type that a declared metric is to have.
func (a *account) metricType(want Metric) unibee.MetricType {
	return cmp.Or(want.Type, a.metrics[want.Code].Type, unibee.MetricLimited)
}

func (a *account) metricSteps(want Metric) []step {
	want.Type = a.metricType(want)
	have, exists := a.metrics[want.Code]
	if !exists {
		create := func(ctx context.Context) error { return a.createMetric(ctx, want) }
		return []step{{Change: Change{Action: Create, Kind: "metric", Name: want.Code}, run: create}}
	}

	var d differences
	d.textIfSet("name", have.MetricName, want.Name)
	d.textIfSet("description", have.MetricDescription, want.Description)
	d.textIfSet("unit", have.Unit, want.Unit)
	d.add("type", have.Type.String(), want.Type.String())
	if len(d) == 0 {
		return nil
	}
	edit := func(ctx context.Context) error {
		_, err := a.client.Metrics.Edit(ctx, unibee.EditMetricRequest{
			MetricID: have.ID, Type: &want.Type, MetricName: cmp.Or(want.Name, have.MetricName),
			MetricDescription: cmp.Or(want.Description, have.MetricDescription), Unit: nilIfEmpty(want.Unit),
		})
		return err
	}
	return []step{{Change: Change{Action: Update, Kind: "metric", Name: want.Code, Details: d}, from: state{id: have.ID}, run: edit}}
}

func (a *account) createMetric(ctx context.Context, want Metric) error {
	made, err := a.client.Metrics.Create(ctx, unibee.CreateMetricRequest{
		Code: want.Code, MetricName: cmp.Or(want.Name, want.Code), MetricDescription: want.Description, Unit: nilIfEmpty(want.Unit),
		Type: want.Type, AggregationType: want.AggregationType, AggregationProperty: want.AggregationProperty,
	})
	if errors.Is(err, unibee.ErrAlreadyExists) {
		return fmt.Errorf("%w; on v1.8.0 a code may be taken by another account of the server", err)
	}
	if err != nil {
		return err
	}
	a.metrics[want.Code] = *made
	return nil
}

// nilIfEmpty leaves an empty text out of a request.
func nilIfEmpty(text string) *string {
	if text == "" {
		return nil
	}
	return &text
}
