package catalog

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/unibeego/unibee-go/internal/server/collation"
	"github.com/unibeego/unibee-go/internal/validate"
	"github.com/unibeego/unibee-go/unibee"
)

// checker collects everything that is wrong with a catalog, by itself or for an account.
//
// The rules for what the server wrongly accepts are those of package validate. The checker adds what the server
// refuses, since Apply has to know that before its first write.
type checker struct {
	*account
	wantProducts map[string]Product

	subject string
	faults  []error
}

// faultf records a fault of the present subject.
func (c *checker) faultf(format string, args ...any) {
	c.faults = append(c.faults, fmt.Errorf("%s: %w", c.subject, fmt.Errorf(format, args...)))
}

// must records a fault unless ok.
func (c *checker) must(ok bool, format string, args ...any) {
	if !ok {
		c.faultf(format, args...)
	}
}

// take records the faults that package validate has found.
func (c *checker) take(faults validate.Faults) {
	for _, fault := range faults {
		c.faultf("%s", fault)
	}
}

func (a *account) check(ctx context.Context, want Catalog) error {
	c := &checker{account: a}
	c.wantProducts = index(c, "product", want.Products, func(p Product) string { return p.Name }, func(name string) string { return name })
	a.wantMetrics = index(c, "metric", want.Metrics, func(m Metric) string { return m.Code }, collation.Fold)
	a.wantPlans = index(c, "plan", want.Plans, func(p Plan) string { return p.Key }, collation.Fold)
	for _, product := range want.Products {
		c.product(product)
	}
	for _, metric := range want.Metrics {
		c.metric(metric)
	}
	if err := c.allPlans(ctx, want.Plans); err != nil {
		return err
	}
	if len(c.faults) > 0 {
		return fmt.Errorf("%w:\n%w", ErrInvalid, errors.Join(c.faults...))
	}
	return nil
}

// index maps declarations by name, and finds those whose names are missing, repeated, or the same once folded.
func index[T any](c *checker, kind string, declared []T, nameOf func(T) string, fold func(string) string) map[string]T {
	byName, byFolded := map[string]T{}, map[string]string{}
	for _, one := range declared {
		name := nameOf(one)
		c.subject = kind + " " + quoteIfOdd(name)
		switch other, taken := byFolded[fold(name)]; {
		case strings.TrimSpace(name) == "":
			c.faultf("it needs a name, code or key to be known by")
		case taken && other == name:
			c.faultf("it is declared twice")
		case taken:
			c.faultf("%w: the server would take it for %q", unibee.ErrIDConflict, other)
		}
		byName[name], byFolded[fold(name)] = one, name
	}
	return byName
}

func (c *checker) product(p Product) {
	c.subject = "product " + quoteIfOdd(p.Name)
	c.productTexts(p)
	if other, exists := c.namesakes[p.Name]; exists && c.sells(other) {
		c.faultf("its plans are in the product %q, while product %d has its name and other plans; rename that one, or declare %[1]q too if the plans are to move",
			c.products[p.Name].ProductName, other)
	}
}

func (c *checker) metric(m Metric) {
	c.subject, m.Type = "metric "+quoteIfOdd(m.Code), c.metricType(m)
	c.metricTexts(m)
	var faults validate.Faults
	faults.MetricType(m.Type)
	c.take(faults)

	counted := m.AggregationType == unibee.AggregateCount
	if m.AggregationType < unibee.AggregateCount || m.AggregationType > unibee.AggregateSum {
		c.faultf("it needs an AggregationType")
	} else if !counted && m.AggregationProperty == "" {
		c.faultf("it needs an AggregationProperty")
	}

	have, exists := c.metrics[m.Code]
	if !exists {
		for _, code := range sortedKeys(c.metrics) {
			c.must(!collation.Same(code, m.Code), "%w: the server takes it for the metric %q", unibee.ErrIDConflict, code)
		}
		return
	}
	sameProperty := counted || have.AggregationProperty == m.AggregationProperty
	c.must(have.AggregationType == m.AggregationType && sameProperty,
		"the server cannot change its aggregation, which is %v of %q; use a new code", have.AggregationType, have.AggregationProperty)
	c.must(have.Type == m.Type || !c.metricUsed[have.ID], "another Type would undo the limits or prices of present subscribers; use a new code")
}
