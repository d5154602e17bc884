package contract_test

import (
	"encoding/json"
	"testing"

	"github.com/getkin/kin-openapi/openapi3"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/testkit/contract"
)

func TestTheReleasedTypeOfARetypedFieldIsStillValid(t *testing.T) {
	var schema openapi3.Schema
	require.NoError(t, json.Unmarshal([]byte(`{"type":"object","properties":{"size":{"type":"string","x-go-fields":[
		{"name":"Size","type":"int64","tags":{"samekey":"size,always,former"}},
		{"name":"SizeV2","type":"string","tags":{"samekey":"size"}}]}}}`), &schema))

	for text, problems := range map[string]int{`{"size":"big"}`: 0, `{"size":2}`: 0, `{"size":2.5}`: 1, `{"size":true}`: 1} {
		value, err := contract.Decode([]byte(text))
		require.NoError(t, err)
		assert.Len(t, contract.Check(&schema, value), problems, text)
	}
}
