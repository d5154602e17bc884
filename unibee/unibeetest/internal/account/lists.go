package account

import (
	"cmp"
	"slices"
	"strings"

	"github.com/unibeego/unibee-go/unibee"
)

// find returns the last item that matches, or nil.
func find[T any](items []*T, match func(*T) bool) *T {
	for _, item := range slices.Backward(items) {
		if match(item) {
			return item
		}
	}
	return nil
}

// named finds an item by its text id, in a list that nextName has kept in order. It returns nil if there is none.
func named[T any](items []*T, id string, idOf func(*T) string) *T {
	if n, found := slices.BinarySearchFunc(items, id, func(item *T, id string) int { return cmp.Compare(idOf(item), id) }); found {
		return items[n]
	}
	return nil
}

func filter[T any](items []T, keep func(T) bool) []T {
	var kept []T
	for _, item := range items {
		if keep(item) {
			kept = append(kept, item)
		}
	}
	return kept
}

// among is a list filter, which passes everything if it is empty.
func among[T comparable](values []T, value T) bool {
	return len(values) == 0 || slices.Contains(values, value)
}

// equals is a scalar filter, which passes everything if it is zero.
func equals[T comparable](want, value T) bool { return want == *new(T) || want == value }

// between is a filter by range, in which a bound of 0 is no bound.
func between(from, to, value int64) bool {
	return (from <= 0 || value >= from) && (to <= 0 || value <= to)
}

// byCreation sorts a list whose other orders are not imitated. As on the server, it is only as fine as a second.
func byCreation[T any](items []T, field string, order unibee.SortOrder, created func(T) int64) error {
	if field != "" && field != "gmt_create" {
		return notImitated("sorting this list by " + field)
	}
	oldestFirst := func(a, b T) int { return cmp.Compare(created(a), created(b)) }
	compare, err := sorted(field, order, field, map[string]func(a, b T) int{field: oldestFirst})
	if err == nil {
		slices.SortStableFunc(items, compare)
	}
	return err
}

// amountRange is the filter by amount, in which 0 is a bound like any other.
func amountRange(from, to *int64) (func(int64) bool, error) {
	return func(amount int64) bool { return (from == nil || amount >= *from) && (to == nil || amount <= *to) },
		unless(from == nil || to == nil || *from <= *to, "amountStart should lower than amountEnd")
}

// pageOf shows one page of items. As on the server, an empty one is null.
func pageOf[T, Shown any](items []T, page, count int64, show func(T) *Shown) (_ []Shown, total int64) {
	total = int64(len(items))
	if count <= 0 {
		count = 20
	}
	if page = max(page, 0); page > total/count {
		return nil, total
	}
	var shown []Shown
	for _, item := range items[page*count:][:min(count, total-page*count)] {
		shown = append(shown, *show(item))
	}
	return shown, total
}

func itself[T any](item *T) *T { return item }

// sorted checks a request's sort, and returns the comparison that it asks for. The empty key is the default.
func sorted[T any](field string, order unibee.SortOrder, choices string, by map[string]func(a, b T) int) (func(a, b T) int, error) {
	compare := by[field]
	switch {
	case compare == nil:
		return nil, refuse("sortField should one of %s", choices)
	case field != "" && order == unibee.Ascending:
		return compare, nil
	case field != "" && order != "" && order != unibee.Descending:
		return nil, refuse("sortType should one of asc|desc")
	}
	return func(a, b T) int { return compare(b, a) }, nil
}

// breaksQuery reports whether a sort passes the server's check, which looks for it anywhere in the list of choices, and
// then fails in the database. Some lists answer that with an empty success.
func breaksQuery(field string, order unibee.SortOrder, fields ...string) bool {
	passes := strings.Contains(strings.Join(fields, "|"), field) && strings.Contains("asc|desc", string(order)) //nolint:gocritic // in that order
	works := slices.Contains(fields, field) && slices.Contains([]unibee.SortOrder{"", unibee.Ascending, unibee.Descending}, order)
	return field != "" && passes && !works
}
