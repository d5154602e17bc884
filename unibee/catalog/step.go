package catalog

import (
	"context"
	"slices"
)

// step is a change, and how to make it.
type step struct {
	Change
	from state
	// Either may be nil. A step's finish waits until every step has run.
	run, finish func(context.Context) error
}

// state is what a step starts from.
type state struct {
	id     int64 // of the product, metric or version that stays, or 0 if one is to be made
	todo   todo
	others []int64 // the versions to close
}

// todo is what is left to do to the version that stays.
type todo struct{ edit, activate, takeKey, publish bool }

// sameSubject reports whether two changes are of the same product, metric or plan.
func (c Change) sameSubject(other Change) bool { return c.Kind == other.Kind && c.Name == other.Name }

// repeats reports whether s is the same work as other, from the same state.
func (s step) repeats(other step) bool {
	sameState := s.from.id == other.from.id && s.from.todo == other.from.todo && slices.Equal(s.from.others, other.from.others)
	return s.sameSubject(other.Change) && s.Action == other.Action && sameState
}

// run returns the steps that are done. It stops at the first that fails, since later ones may need it.
func run(ctx context.Context, steps []step) (done []step, failed step, err error) {
	for _, s := range steps {
		if s.run == nil {
			continue
		}
		if err := s.run(ctx); err != nil {
			return done, s, err
		}
		done = append(done, s)
	}
	for _, s := range steps {
		if s.finish == nil {
			continue
		}
		if err := s.finish(ctx); err != nil {
			return done, s, err
		}
		if s.run == nil {
			done = append(done, s)
		}
	}
	return done, step{}, nil
}

func changes(steps []step) (all Changes) {
	for _, s := range steps {
		all = append(all, s.Change)
	}
	return all
}

// kept returns the changes of the steps that were made, less the details that are still left to do.
func kept(made, left []step) (all Changes) {
	for _, s := range made {
		if i := slices.IndexFunc(left, s.repeats); i >= 0 {
			s.Details = slices.DeleteFunc(slices.Clone(s.Details), func(detail string) bool { return slices.Contains(left[i].Details, detail) })
			if len(s.Details) == 0 {
				continue
			}
		}
		all = append(all, s.Change)
	}
	return all
}
