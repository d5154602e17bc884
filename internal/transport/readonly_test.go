package transport

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestAReadOnlyFieldIsLeftOutAtEveryDepthAndStaysInTheCallersValue(t *testing.T) {
	type tree struct {
		ID       int64           `json:"id,omitzero" send:"never"`
		Name     string          `json:"name"`
		Parent   *tree           `json:"parent,omitzero"`
		Branches []tree          `json:"branches,omitzero"`
		ByName   map[string]tree `json:"byName,omitzero"`
	}
	grow := func() *tree {
		return &tree{ID: 1, Name: "a", Parent: &tree{ID: 2, Branches: []tree{}}, Branches: []tree{{ID: 3, Name: "c"}}, ByName: map[string]tree{"d": {ID: 4}}}
	}
	request := grow()

	body, err := Marshal(withoutReadOnly(request))

	require.NoError(t, err)
	assert.JSONEq(t, `{"name":"a","parent":{"name":"","branches":[]},"branches":[{"name":"c"}],"byName":{"d":{"name":""}}}`, string(body))
	assert.Equal(t, grow(), request)
}
