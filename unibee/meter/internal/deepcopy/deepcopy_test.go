package deepcopy_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/unibeego/unibee-go/unibee/meter/internal/deepcopy"
)

type node struct {
	Name     string
	At       time.Time
	Next     *node
	Children []node
	Metadata map[string]any
}

func sample() *node {
	return &node{
		At:       time.Unix(5, 0),
		Next:     &node{Name: "next", Children: []node{}},
		Children: []node{{Next: &node{Name: "grandchild"}}},
		Metadata: map[string]any{"null": nil, "list": []any{1.5, map[string]any{"deep": "text"}}},
	}
}

func TestACopyIsEqualAndSharesNothing(t *testing.T) {
	original := sample()
	copied := deepcopy.Of(original)
	assert.Equal(t, sample(), copied)

	copied.Name, copied.Next.Name, copied.Children[0].Name, copied.Children[0].Next.Name = "a", "b", "c", "d"
	list := copied.Metadata["list"].([]any)
	copied.Metadata["null"], list[0], list[1].(map[string]any)["deep"] = 1, 2, 3
	assert.Equal(t, sample(), original)
	assert.Nil(t, deepcopy.Of[*node](nil))
}
