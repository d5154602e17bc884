// Package optional reads the fields that a request or a reply may leave out, which are pointers.
package optional

// Value returns what the field points to, or zero if it is nil.
func Value[T any](field *T) (value T) {
	if field != nil {
		value = *field
	}
	return value
}

// UnlessZero returns a pointer to the value, or nil for a zero value, which a request then leaves out.
func UnlessZero[T comparable](value T) *T {
	if value == *new(T) {
		return nil
	}
	return &value
}
