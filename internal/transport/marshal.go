package transport

import "github.com/go-json-experiment/json"

// Marshal encodes a value as the body of a request is encoded.
func Marshal(value any, extra ...json.Options) ([]byte, error) {
	return json.Marshal(value, bodyOptions, json.JoinOptions(extra...))
}
