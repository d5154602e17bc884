package meter_test

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"io"
	"math/rand/v2"
	"net/http"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/meter"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
)

var seeds = flag.Uint64("seeds", 6, "how many seeds the test of faults runs in memory; on Redis it runs a sixth of them")

// Any request to UniBee and any call to the store can be late, or fail before or after it takes effect. Meanwhile
// processes crash, and subscriptions renew, change and end. The seed fixes the draws, but not which goroutine gets each.
func TestEveryUnitIsCountedOnceAndNoLimitIsPassedWhateverFails(t *testing.T) {
	for seed := range *seeds {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			for _, store := range []meter.Store{nil, meter.SharedMemory()} {
				synctest.Test(t, func(t *testing.T) {
					builds := [][]unibeetest.Option{nil, {unibeetest.January2026()}}
					runChaos(t, newWorld(t, store, builds[seed%2]...), seed)
				})
			}
			if seed%6 == 0 {
				eachRedis(t, func(t *testing.T, w *world) { runChaos(t, w, seed) })
			}
		})
	}
}

// count names one customer's metric.
type count struct{ customer, code string }

type chaos struct {
	*world
	mu               sync.Mutex
	dice             *rand.Rand
	processes        []*process
	allowed, unknown map[count]int64 // the amounts for which Use returned nil, or ErrOutcomeUnknown
	inFlight         map[string]string
}

func runChaos(t *testing.T, w *world, seed uint64) {
	c := &chaos{world: w, dice: rand.New(rand.NewPCG(seed, 0)), allowed: map[count]int64{}, unknown: map[count]int64{}, inFlight: map[string]string{}}
	subs := map[string]*unibee.Subscription{"steady": w.customer("steady"), "upgrades": w.customer("upgrades"), "leaves": w.customer("leaves")}
	c.processes = []*process{c.startFaulty()}
	if w.store != nil {
		c.processes = append(c.processes, c.startFaulty(), c.startFaulty())
	}

	var work sync.WaitGroup
	for range 4 {
		work.Go(c.call)
	}
	for step := range 8 {
		time.Sleep(time.Duration(c.roll(8000)) * time.Millisecond)
		switch step {
		case 2:
			w.upgrade(subs["upgrades"])
		case 4:
			w.server.Advance(month)
		case 6:
			w.cancel(subs["leaves"])
		default:
			c.crashOne()
		}
		p := c.pick()
		work.Go(func() { c.tell(p) })
	}
	work.Wait()

	for _, p := range c.processes {
		p.tap(c.watch)
		p.store.Store(nil)
	}
	time.Sleep(11 * time.Second) // for the requests that were made to stall
	if err := c.processes[0].Flush(t.Context()); err != nil {
		require.ErrorIs(t, err, meter.ErrRefused)
		require.NotEmpty(t, c.refused())
	}
	c.audit(subs)
}

func (c *chaos) audit(subs map[string]*unibee.Subscription) {
	t, refused, seen := c.t, map[count]int64{}, map[string]bool{}
	for _, r := range c.refused() {
		require.ErrorIs(t, r.Err, unibee.ErrNoSubscription, "a refusal for the limit means that Use has passed it")
		if assert.Equal(t, "leaves", r.Customer); !seen[r.EventID] {
			refused[count{r.Customer, r.MetricCode}] += r.Amount
		}
		seen[r.EventID] = true
	}
	for customer, sub := range subs {
		for _, code := range []string{"calls", "tokens"} {
			key := count{customer, code}
			settled := c.counted(sub, code) + refused[key]
			assert.GreaterOrEqual(t, settled, c.allowed[key], key)
			assert.LessOrEqual(t, settled, c.allowed[key]+c.unknown[key], key)
		}
	}
	assert.Positive(t, c.allowed[count{"steady", "tokens"}])
	assert.LessOrEqual(t, c.allowed[count{"steady", "calls"}], int64(200))
	c.batches()
}

func (c *chaos) roll(sides int) int {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.dice.IntN(sides)
}

func (c *chaos) pick() *process {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.processes[c.dice.IntN(len(c.processes))]
}

func (c *chaos) call() {
	for range 50 {
		time.Sleep(time.Duration(c.roll(1600)) * time.Millisecond)
		key := count{[]string{"steady", "upgrades", "leaves"}[c.roll(3)], []string{"calls", "calls", "tokens"}[c.roll(3)]}
		amount := int64(1 + c.roll(20))
		err := c.pick().use(key.customer, key.code, amount)
		c.mu.Lock()
		if err == nil {
			c.allowed[key] += amount
		} else if errors.Is(err, unibee.ErrOutcomeUnknown) {
			c.unknown[key] += amount
		}
		c.mu.Unlock()
	}
}

// tell passes on about half of the latest events.
func (c *chaos) tell(p *process) {
	for _, event := range c.takeEvents() {
		if c.roll(2) == 0 {
			_ = p.Observe(c.t.Context(), event) // which fails if the store does
		}
	}
}

func (c *chaos) crashOne() {
	if c.store == nil {
		return
	}
	heir := c.startFaulty()
	c.mu.Lock()
	defer c.mu.Unlock()
	c.processes[0].kill()
	c.processes = append(c.processes[1:], heir)
}

func (c *chaos) startFaulty() *process {
	p := c.startWith(chain(c.watch, c.faultyWire), meter.WithSendInterval(time.Second), meter.WithMaxAge(4*time.Second))
	p.tapStore(c.faultyStore)
	return p
}

func (c *chaos) faultyWire(req *http.Request, send sendFunc) (*http.Response, error) {
	delay := func() time.Duration { return time.Duration(c.roll(400)) * time.Millisecond }
	switch c.roll(20) {
	case 0, 1:
		return nil, errCut
	case 2, 3, 4:
		if resp, err := slow(delay(), delay())(req, send); err == nil {
			_ = resp.Body.Close()
		}
		return nil, errCut
	case 5:
		return slow(0, time.Hour)(req, send)
	case 6:
		return &http.Response{StatusCode: http.StatusTooManyRequests, Body: http.NoBody}, nil
	default:
		return slow(delay(), delay())(req, send)
	}
}

func (c *chaos) faultyStore(ctx context.Context, _ string, call func(context.Context) error) error {
	switch c.roll(100) {
	case 0:
		return errCut
	case 1:
		return errors.Join(call(ctx), errCut)
	case 2, 3, 4, 5:
		time.Sleep(time.Duration(c.roll(300)) * time.Millisecond)
	}
	return call(ctx)
}

// watch checks that no two batches of one customer and metric are in flight at once.
func (c *chaos) watch(req *http.Request, send sendFunc) (*http.Response, error) {
	if req.URL.Path != recordPath {
		return send(req)
	}
	var event unibee.RecordUsageRequest
	body, err := io.ReadAll(req.Body)
	if err = errors.Join(err, json.Unmarshal(body, &event)); err != nil {
		c.t.Error(err)
	}
	req.Body = io.NopCloser(bytes.NewReader(body))
	fly := func(id string) (before string) {
		c.mu.Lock()
		defer c.mu.Unlock()
		key := fmt.Sprint(event.UserID, event.MetricCode)
		before, c.inFlight[key] = c.inFlight[key], id
		return before
	}
	assert.Empty(c.t, fly(event.ExternalEventID))
	defer fly("")
	return send(req)
}
