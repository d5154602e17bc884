package account

import (
	"encoding/json"
	"fmt"
	"maps"
)

// when is a conditional expression.
func when[T any](condition bool, yes, no T) T {
	if condition {
		return yes
	}
	return no
}

// Recode copies a value into one of another type, by way of JSON.
func Recode(from, into any) error {
	data, err := json.Marshal(from)
	if err != nil {
		return err
	}
	return json.Unmarshal(data, into)
}

// convert copies the fields that two of UniBee's near-identical types share.
func convert[To any](from any) *To {
	to := new(To)
	if err := Recode(from, to); err != nil {
		panic(fmt.Sprintf("unibeetest: converting %T to %T: %v", from, to, err))
	}
	return to
}

// patch copies onto a record the fields that a request has set.
func patch[T any](record *T, request any) {
	merged := *convert[map[string]json.RawMessage](record)
	maps.Copy(merged, *convert[map[string]json.RawMessage](request))
	*record = *convert[T](merged)
}

// merged is base with more on top. It changes neither.
func merged(base, more map[string]any) map[string]any {
	if len(more) == 0 {
		return base
	}
	all := make(map[string]any, len(base)+len(more))
	maps.Copy(all, base)
	maps.Copy(all, more)
	return all
}
