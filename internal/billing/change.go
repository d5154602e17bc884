package billing

import (
	"maps"
	"slices"
)

// Item is a quantity of a plan or an add-on.
type Item struct{ ID, Price, Quantity int64 }

// Order is what a subscription is for: its plan first, then its add-ons.
type Order struct {
	Interval Interval
	Items    []Item
}

// Direction is what a change of order amounts to.
type Direction int

// The directions. Those from Upgrade on take effect at once by default.
const (
	Unchanged Direction = iota
	Downgrade
	Upgrade
	Lengthen
)

// Compare judges a change. A shorter interval counts for nothing, and add-ons count only if all else is the same.
func Compare(from, to Order) Direction {
	old, now := from.Items[0], to.Items[0]
	oldSum, newSum := old.Price*old.Quantity, now.Price*now.Quantity
	switch {
	case to.Interval.Days() > from.Interval.Days():
		return Lengthen
	case now.Price > old.Price || newSum > oldSum:
		return Upgrade
	case now.Price < old.Price || newSum < oldSum:
		return Downgrade
	case now.ID != old.ID && to.Interval.Days() == from.Interval.Days():
		return Upgrade
	}
	had, has := quantities(from.Items[1:]), quantities(to.Items[1:])
	for id, quantity := range has {
		if quantity > had[id] {
			return Upgrade
		}
	}
	if maps.Equal(had, has) {
		return Unchanged
	}
	return Downgrade
}

func quantities(items []Item) map[int64]int64 {
	all := map[int64]int64{}
	for _, item := range items {
		all[item.ID] += item.Quantity
	}
	return all
}

// Remaining is the part of a period that is left at a time within it, as a rate.
func Remaining(start, end, at int64) int64 {
	if end <= start {
		return 0
	}
	return int64(float64(end-at) / float64(end-start) * Whole)
}

// Adjustment is a line of a change. Its Price is for one unit, and negative if it is Unused.
type Adjustment struct {
	Item
	// Unused is time that is credited, and Reduced says that some of the item is kept.
	Unused, Reduced bool
}

// unused credits the rest of a period, less the discount that was given on it.
func unused(item Item, remaining int64, given Discount) Adjustment {
	item.Price = -max(Rounded(item.Price, remaining)-Truncated(given.uncapped(item.Price), remaining), 0)
	return Adjustment{Item: item, Unused: true}
}

// distinct keeps the last mention of each item.
func distinct(items []Item) []Item {
	var kept []Item
	for _, item := range items {
		kept = append(slices.DeleteFunc(kept, func(other Item) bool { return other.ID == item.ID }), item)
	}
	return kept
}

// Prorate prices a change for the rest of the period. Of an item that stays, only the difference counts.
func Prorate(from, to []Item, remaining int64, given Discount) []Adjustment {
	var lines []Adjustment
	charge := func(item Item) {
		item.Price = Rounded(item.Price, remaining)
		lines = append(lines, Adjustment{Item: item})
	}
	to = distinct(to)
	for _, item := range from {
		i := slices.IndexFunc(to, func(other Item) bool { return other.ID == item.ID })
		if i >= 0 {
			item.Quantity -= to[i].Quantity
			to = slices.Delete(to, i, i+1)
		}
		if item.Quantity < 0 {
			item.Quantity = -item.Quantity
			charge(item)
		} else if item.Quantity > 0 {
			line := unused(item, remaining, given)
			line.Reduced = i >= 0
			lines = append(lines, line)
		}
	}
	for _, item := range to {
		charge(item)
	}
	return lines
}

// Restart prices a change that begins a new period: the rest of the old one is credited, and the new one is charged whole.
func Restart(from, to []Item, remaining int64, given Discount) []Adjustment {
	var lines []Adjustment
	for _, item := range from {
		lines = append(lines, unused(item, remaining, given))
	}
	for _, item := range distinct(to) {
		lines = append(lines, Adjustment{Item: item})
	}
	return lines
}
