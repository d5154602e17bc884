package paging

import (
	"context"
	"errors"
	"fmt"
	"reflect"
	"slices"

	"github.com/unibeego/unibee-go/internal/server/refusal"
	"github.com/unibeego/unibee-go/internal/transport"
)

// Values that a filter is unlikely to match.
const (
	NoText   = "nothing-matches-7f3a9c1e"
	Year9999 = 253402214400 // in Unix seconds; it is no id or amount either
)

// checkNewer covers the filters that an update of the spec has brought, and for which nobody has written a Filter yet.
// The generator tags a field with notin if some build lacks it. If the caller has set such a field, the server must show that it reads it.
func (l List[P, T, K]) checkNewer(ctx context.Context, opts []transport.Option) error {
	params := reflect.ValueOf(l.Params)
	if params.Kind() != reflect.Struct {
		return nil
	}
	for i := range params.NumField() { // Fields would allocate on every call of a list
		field, value := params.Type().Field(i), params.Field(i)
		isSet := !value.IsZero() && (value.Kind() != reflect.Slice || value.Len() > 0)
		if !isSet || field.Tag.Get("notin") == "" || slices.ContainsFunc(l.Filters, func(f Filter[P, T]) bool { return f.Name == field.Name }) {
			continue
		}
		reads, err := l.reads(ctx, field, opts)
		if err != nil {
			return err
		}
		if !reads {
			return fmt.Errorf("unibee: %w: this server seems to ignore the filter %s; to send it all the same, use Client.API", errors.ErrUnsupported, field.Name)
		}
	}
	return nil
}

// reads tries a high and a low value, since the field may be a lower limit, an upper limit or a flag.
// The server reads the field if it rejects one of them, finds nothing for one, or counts other items for each.
func (l List[P, T, K]) reads(ctx context.Context, field reflect.StructField, opts []transport.Option) (bool, error) {
	var totals []int64
	for _, high := range []bool{true, false} {
		params := l.Params
		setExtreme(reflect.ValueOf(&params).Elem().FieldByIndex(field.Index), high, 0)
		items, total, err := l.Fetch(ctx, params, 0, 1, transport.Lookup(opts))
		if errors.Is(err, refusal.ErrRejected) {
			return true, nil
		}
		if err != nil || len(items) == 0 {
			return err == nil, err
		}
		totals = append(totals, total)
	}
	// For any other type, two totals would differ only because the list has changed meanwhile.
	isFlag := field.Type == reflect.TypeFor[bool]() || field.Type == reflect.TypeFor[*bool]()
	return isFlag && totals[0] != totals[1], nil
}

// setExtreme replaces v, and changes nothing that v points to.
func setExtreme(v reflect.Value, high bool, depth int) {
	const maxDepth = 6 // a struct can contain itself
	number := int64(1)
	if high {
		number = Year9999
	}
	v.SetZero()
	switch kind := v.Kind(); {
	case depth > maxDepth:
	case kind == reflect.Pointer:
		v.Set(reflect.New(v.Type().Elem()))
		setExtreme(v.Elem(), high, depth+1)
	case kind == reflect.Slice:
		v.Set(reflect.MakeSlice(v.Type(), 1, 1))
		setExtreme(v.Index(0), high, depth+1)
	case kind == reflect.Struct:
		for _, field := range v.Fields() {
			setExtreme(field, high, depth+1)
		}
	case kind == reflect.Bool:
		v.SetBool(high)
	case kind == reflect.String:
		v.SetString(NoText)
	case v.CanInt():
		v.SetInt(number)
	case v.CanFloat():
		v.SetFloat(float64(number))
	}
}
