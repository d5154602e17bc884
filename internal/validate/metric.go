package validate

import (
	"cmp"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/transport/optional"
)

// NewMetric checks a request to make a metric.
func NewMetric(req *gen.MetricNewRequest) error {
	var f Faults
	f.MetricType(cmp.Or(req.Type, gen.MetricLimited))
	f.Text("Code", req.Code, Code)
	f.Text("MetricName", req.MetricName, MetricText)
	f.Text("MetricDescription", req.MetricDescription, MetricText)
	f.Text("AggregationProperty", req.AggregationProperty, MetricProperty)
	f.Text("Unit", optional.Value(req.Unit), MetricUnit)
	return f.Err()
}

// MetricEdit checks an edit of the metric old. What that has already is no fault, since an edit must send it again.
func MetricEdit(req *gen.MetricEditRequest, old *gen.Metric) error {
	var f Faults
	if req.Type != nil {
		f.MetricType(*req.Type)
	}
	if req.MetricName != old.MetricName {
		f.Text("MetricName", req.MetricName, MetricText)
	}
	if req.MetricDescription != old.MetricDescription {
		f.Text("MetricDescription", req.MetricDescription, MetricText)
	}
	if unit := optional.Value(req.Unit); unit != old.Unit {
		f.Text("Unit", unit, MetricUnit)
	}
	return f.Err()
}

// MetricType checks a metric's type. The server stores any number, and plans can then put no limit on the metric.
func (f *Faults) MetricType(kind gen.MetricType) {
	if kind < gen.MetricLimited || kind > gen.MetricLimitedRecurring {
		f.addf("there is no Type %d; write MetricLimited, MetricMetered, MetricRecurring or MetricLimitedRecurring", kind)
	}
}
