package recordings

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestEveryLineIsRead(t *testing.T) {
	assert.Len(t, JanuaryCalls(), 315)
	assert.Len(t, JanuaryDeliveries(), 28)

	stories, lines := map[string]bool{}, 0
	for _, step := range Lifecycle() {
		stories[step.Story()] = true
		lines += 1 + len(step.Events)
	}
	assert.Len(t, stories, 21, "the setup and 20 stories")
	assert.Equal(t, 709, lines)
}
