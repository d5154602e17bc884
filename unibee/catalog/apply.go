package catalog

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/unibeego/unibee-go/unibee"
)

// Test for these with errors.Is.
var (
	// ErrInvalid means that the catalog has mistakes, which the error lists one to a line. It is returned before
	// the first write, unless the server treats two keys as equal that the client cannot, as with some non-Latin text.
	// It also matches [unibee.ErrInvalid].
	ErrInvalid error = invalidError{}
	// ErrNotApplied means that the server accepted the changes that the error lists, but did not keep them.
	// The rest has been applied.
	ErrNotApplied = errors.New("the server did not keep all changes")
)

type invalidError struct{}

func (invalidError) Error() string { return "the catalog is not valid" }
func (invalidError) Unwrap() error { return unibee.ErrInvalid }

// maxRounds bounds how often Apply reads and writes. Alone it needs two rounds; the rest are for races.
const maxRounds = 8

// Result is what Apply has done, and the ids of what is declared.
type Result struct {
	// PlanIDs has the present version of each plan by key. Retired plans are left out.
	PlanIDs map[string]int64
	// ProductIDs has, by name, the products that are declared or that a plan names.
	ProductIDs map[string]int64
	// MetricIDs has the declared metrics by code.
	MetricIDs map[string]int64
	// Changes are those that were made.
	Changes Changes
}

// Diff returns what [Apply] would change, which is nothing if the account matches the catalog. It writes nothing.
func Diff(ctx context.Context, client *unibee.Client, want Catalog) (Changes, error) {
	_, steps, err := survey(ctx, client, want.normalized())
	if err != nil {
		return nil, fmt.Errorf("catalog: %w", err)
	}
	return changes(steps), nil
}

// Apply makes the account match the catalog, and reads it back to be sure.
//
// If it fails halfway, or the process dies, the next Apply finishes the job. Two calls at the same time can fail,
// or leave two versions of a plan on sale; one more Apply corrects that. The result is never nil. After an error it
// has the changes made so far, and the ids from the last time that it read the account, which may be out of date.
func Apply(ctx context.Context, client *unibee.Client, want Catalog) (*Result, error) {
	result := new(Result)
	if err := result.apply(ctx, client, want.normalized()); err != nil {
		return result, fmt.Errorf("catalog: %w", err)
	}
	return result, nil
}

func (r *Result) apply(ctx context.Context, client *unibee.Client, want Catalog) error {
	var made, refused []step
	for range maxRounds {
		a, steps, err := survey(ctx, client, want)
		if err != nil {
			return err
		}
		r.takeIDs(a, want)
		if len(steps) == 0 {
			return nil
		}
		fresh := slices.DeleteFunc(slices.Clone(steps), func(s step) bool { return slices.ContainsFunc(made, s.repeats) })
		if len(fresh) == 0 {
			r.Changes = kept(made, steps)
			return fmt.Errorf("%w:\n%v", ErrNotApplied, changes(steps))
		}

		done, failed, err := run(ctx, fresh)
		made = append(made, done...)
		r.Changes = changes(made)
		if err == nil {
			continue
		}
		// Another deploy may have got there first, which the next reading shows.
		_, isAPIError := errors.AsType[*unibee.APIError](err)
		didNothing := isAPIError && !errors.Is(err, unibee.ErrOutcomeUnknown)
		if !didNothing || slices.ContainsFunc(refused, failed.repeats) {
			return fmt.Errorf("%s %s: %w", failed.Kind, quoteIfOdd(failed.Name), err)
		}
		refused = append(refused, failed)
	}
	return errors.New("the account keeps changing; is another deploy applying a different catalog?")
}

// survey reads the account, and works out the steps from there to the catalog.
func survey(ctx context.Context, client *unibee.Client, want Catalog) (*account, []step, error) {
	a, err := read(ctx, client, want)
	if err != nil {
		return nil, nil, err
	}
	if err := a.check(ctx, want); err != nil {
		return nil, nil, err
	}
	var steps []step
	for _, product := range want.Products {
		steps = append(steps, a.productSteps(product)...)
	}
	for _, metric := range want.Metrics {
		steps = append(steps, a.metricSteps(metric)...)
	}
	planSteps, err := a.planSteps(ctx, want.Plans)
	return a, append(steps, planSteps...), err
}

func (r *Result) takeIDs(a *account, want Catalog) {
	r.PlanIDs, r.ProductIDs, r.MetricIDs = map[string]int64{}, map[string]int64{}, map[string]int64{}
	product := func(name string) {
		if have, ok := a.products[name]; ok && name != "" {
			r.ProductIDs[name] = have.ID
		}
	}
	for _, p := range want.Products {
		product(p.Name)
	}
	for _, m := range want.Metrics {
		if have, ok := a.metrics[m.Code]; ok {
			r.MetricIDs[m.Code] = have.ID
		}
	}
	for _, p := range want.Plans {
		product(p.Product)
		if have := a.present[p.Key]; have != nil && have.Status == unibee.PlanActive {
			r.PlanIDs[p.Key] = have.ID
		}
	}
}
