package unibeetest

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/testkit/contract"
	"github.com/unibeego/unibee-go/internal/testkit/recordings"
)

var recordedCards = map[string]Card{"succeeds": CardSucceeds, "declines": CardDeclines, "authenticates": CardNeedsAuthentication}

var recordedCard = regexp.MustCompile(`pm_example\d+`)

// cardReplay is a replay that also plays the customer and the gateway.
type cardReplay struct {
	*replay
	user    int64
	refunds Fault
}

func newCardReplay(t *testing.T, build string) *cardReplay {
	var opts []Option
	if build == contract.January {
		opts = append(opts, January2026())
	}
	r := &cardReplay{replay: newReplay(t, "cards "+build, opts...)}
	r.gateway = CardGatewayID
	return r
}

// link is the server's own link for a recorded one.
func (r *cardReplay) link(recorded string) string {
	recorded, _, _ = strings.Cut(recorded, "&t=")
	require.Contains(r.t, r.links, recorded)
	return r.links[recorded]
}

func (r *cardReplay) act(act recordings.CardAct) {
	switch {
	case act.Cards != "":
		r.server.SetCard(r.user, recordedCards[act.Cards])
	case act.Refunds == "fail":
		time.Sleep(time.Minute)
	case act.Refunds != "":
		r.refunds = map[string]Fault{"succeed": NoFault, "wait": RefundFails, "refused": RefundRefused}[act.Refunds]
	case act.Enters == "":
		_ = r.server.OpenLink(r.link(act.Opens)) // what the page said was not recorded
	case act.Enters == "saved":
		require.NoError(r.t, r.server.Authenticate(r.link(act.Opens)))
	default:
		if err := r.server.PayLink(r.link(act.Opens), recordedCards[act.Enters]); act.Enters != "declines" {
			require.NoError(r.t, err)
		}
	}
}

func (r *cardReplay) step(step recordings.CardStep) {
	time.Sleep(time.Until(time.Unix(int64(step.At)-1, 0)))
	for _, act := range step.Before {
		r.act(act)
	}
	if id := recordedCard.FindString(step.URL + string(step.Request)); id != "" && r.ids[id] == "" { // the recorder had it from the gateway
		user, err := r.server.Client().API.UserGet(r.t.Context(), gen.UserGetRequest{UserID: r.user})
		require.NoError(r.t, err)
		r.ids[id] = user.User.PaymentMethod
	}
	reply := recordings.Leaves(step.Response)
	switch {
	case step.Path() == "/merchant/user/new" && r.user == 0:
		r.user, _ = strconv.ParseInt(reply[".data.user.id"], 10, 64) // SetCard panics on 0
	case step.Path() == "/merchant/invoice/refund":
		r.server.Inject(step.Path(), r.refunds)
	case reply[".message"] == "invoice not paid" || reply[".code"] == "68": // a race, which went one way or the other
		r.server.Inject(step.Path(), ErrorAfterCharge)
	}
	r.check(step.Call)
}

// TestCardStoriesGoAsRecorded compares every reply, and how often each story had each event.
func TestCardStoriesGoAsRecorded(t *testing.T) {
	for _, story := range recordings.CardStories() {
		name := story[0].Build + " " + story[0].Story()
		t.Run(name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				r := newCardReplay(t, story[0].Build)
				want, got := map[string]int{}, map[string]int{}
				count := func(counts map[string]int, event string) {
					if counts[event]++; excepted("cards "+name+" repeats "+event, "") {
						counts[event] = 1
					}
					if excepted("cards "+name+" event "+event, "") {
						delete(counts, event)
					}
				}
				for _, step := range story {
					r.step(step)
					for _, event := range step.Events {
						count(want, event)
					}
				}
				for _, event := range r.events {
					count(got, string(event.Type))
				}
				assert.Equal(t, want, got)
			})
		})
	}
}

func TestSeatAndOrderStoriesGoAsRecorded(t *testing.T) {
	for _, story := range slices.Concat(recordings.SeatStories(), recordings.OrderStories()) {
		t.Run(story[0].Build+" "+story[0].Story(), func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				r := newCardReplay(t, story[0].Build)
				for _, step := range story {
					r.step(step)
				}
			})
		})
	}
}
