package recordings

import (
	"bytes"
	"compress/gzip"
	_ "embed"
	"io"
)

// cards has a step on each line. To keep it small, its replies have no fields that are null, empty, 0 or false.
//
//go:embed cards.jsonl.gz
var cards []byte

// seats has the form of cards, but no events.
//
//go:embed seats.jsonl.gz
var seats []byte

// orders has the form of seats.
//
//go:embed orders.jsonl.gz
var orders []byte

// CardStep is a step in a story of a customer who pays by card.
type CardStep struct {
	Step
	// Build is the server's name in package contract.
	Build string
	// Before is what happened outside the API just before the call.
	Before []CardAct
}

// CardAct is something that the customer or the gateway did. It has Opens, Cards or Refunds.
type CardAct struct {
	// Opens is a link that the customer opened.
	Opens string
	// Enters is the card that they used there, if any: succeeds, declines, authenticates, or saved.
	Enters string
	// Cards is how all their cards behaved from then on.
	Cards string
	// Refunds is what became of new refunds from then on: succeed, wait or refused. With fail, the last one failed.
	Refunds string
}

// CardStories returns the same stories from both builds, each on an account of its own.
// The servers' Stripe gateway was pointed at a local imitation, so the wording of its refusals is not Stripe's.
func CardStories() [][]CardStep { return storiesIn(cards) }

// SeatStories is CardStories for changes of seats, plans and discount codes. The stories of a build share one account.
func SeatStories() [][]CardStep { return storiesIn(seats) }

// OrderStories is SeatStories for free days, tax rates, metadata, held promo credit and imports.
// Only the January 2026 build has the imports.
func OrderStories() [][]CardStep { return storiesIn(orders) }

func storiesIn(file []byte) (stories [][]CardStep) {
	reader, err := gzip.NewReader(bytes.NewReader(file))
	if err != nil {
		panic("recordings: " + err.Error())
	}
	text, err := io.ReadAll(reader)
	if err != nil {
		panic("recordings: " + err.Error())
	}
	var last CardStep
	for _, step := range lines[CardStep](text) {
		if step.Build != last.Build || step.Story() != last.Story() {
			stories = append(stories, nil)
		}
		stories[len(stories)-1], last = append(stories[len(stories)-1], step), step
	}
	return stories
}
