package validate

import "github.com/unibeego/unibee-go/gen"

// Sort checks the order of a list that has the given sort fields. It is for the lists that answer
// an order which their database rejects with an empty page, and no error.
func Sort(field string, order gen.SortOrder, fields ...string) error {
	var f Faults
	f.choice("SortField", field, fields...)
	if field != "" {
		f.choice("SortType", string(order), string(gen.Ascending), string(gen.Descending))
	}
	return f.Err()
}
