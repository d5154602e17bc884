package recordings

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/unibeego/unibee-go/internal/testkit/contract"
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

func TestBothBuildsHaveEveryStory(t *testing.T) {
	orders := slices.DeleteFunc(OrderStories(), func(story []CardStep) bool { return strings.HasPrefix(story[0].Story(), "an import") })
	assert.Len(t, OrderStories(), len(orders)+3)
	for count, all := range map[int][][]CardStep{35: CardStories(), 12: SeatStories(), 8: orders} {
		stories := map[string][]string{}
		for _, story := range all {
			stories[story[0].Build] = append(stories[story[0].Build], story[0].Story())
		}
		assert.Len(t, stories[contract.V180], count)
		assert.ElementsMatch(t, stories[contract.V180], stories[contract.January])
	}
}
