package whop

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"iter"
	"slices"
	"strings"

	gen "github.com/unibeego/unibee-go/gen/whop"
)

const (
	maxPageSize   = 100
	maxStalePages = 100 // in a row, each with a new cursor and no new plan
)

// PlanService lists plans.
type PlanService struct{ api *gen.Client }

// List returns one page with its cursors: forward with First and After, or backward with Last and Before.
func (s *PlanService) List(ctx context.Context, params ListPlansParams, opts ...Option) (*PlanPage, error) {
	switch {
	case strings.TrimSpace(params.AccountID) == "":
		return nil, errors.New("whop: AccountID is required")
	case min(params.First, params.Last) < 0 || max(params.First, params.Last) > maxPageSize:
		return nil, fmt.Errorf("whop: First and Last must be between 0 and %d, not %d and %d", maxPageSize, params.First, params.Last)
	case params.First > 0 && params.Last > 0:
		return nil, errors.New("whop: set First or Last, not both")
	}
	return s.api.PlanList(ctx, params, unwrap(opts)...)
}

// All yields every matching plan once, fetching pages as the loop needs them. With Last, or with Before alone, it walks
// backward and yields the plans in reverse. An error ends the loop.
func (s *PlanService) All(ctx context.Context, params ListPlansParams, opts ...Option) iter.Seq2[Plan, error] {
	return func(yield func(Plan, error) bool) {
		if err := s.walk(ctx, params, opts, func(plan Plan) bool { return yield(plan, nil) }); err != nil {
			yield(Plan{}, err)
		}
	}
}

func (s *PlanService) walk(ctx context.Context, params ListPlansParams, opts []Option, yield func(Plan) bool) error {
	onlyBefore := params.Before != "" && params.After == "" && params.First == 0
	backward := params.Last != 0 || onlyBefore
	cursor := &params.After
	if backward {
		cursor, params.Last = &params.Before, cmp.Or(params.Last, maxPageSize)
	}
	cursors, ids := map[string]bool{}, map[string]bool{}
	for stale := 1; ; stale++ {
		cursors[*cursor] = true
		page, err := s.List(ctx, params, opts...)
		if err != nil {
			return err
		}
		next, more := page.PageInfo.EndCursor, page.PageInfo.HasNextPage
		if backward {
			next, more = page.PageInfo.StartCursor, page.PageInfo.HasPreviousPage
			slices.Reverse(page.Items)
		}
		for _, plan := range page.Items {
			if ids[plan.ID] {
				continue
			}
			if ids[plan.ID], stale = true, 0; !yield(plan) {
				return nil
			}
		}
		switch {
		case !more:
			return nil
		case next == "":
			return fmt.Errorf("whop: %w: more pages are promised, but the cursor is missing", ErrIncomplete)
		case cursors[next]:
			return fmt.Errorf("whop: %w: the cursor %.60q repeats", ErrIncomplete, next)
		case stale >= maxStalePages:
			return fmt.Errorf("whop: %w: %d pages in a row had no new plan", ErrIncomplete, stale)
		}
		*cursor = next
	}
}
