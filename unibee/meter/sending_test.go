package meter_test

import (
	"bytes"
	"context"
	"log/slog"
	"net/http"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/meter"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
)

// batches returns the amount of each event id that was sent, and checks that no id has had two.
func (w *world) batches() map[string]int64 {
	amounts := map[string]int64{}
	for _, request := range w.requests(recordPath) {
		var req unibee.RecordUsageRequest
		require.NoError(w.t, request.Decode(&req))
		if earlier, repeated := amounts[req.ExternalEventID]; repeated {
			assert.Equal(w.t, earlier, *req.AggregationValue)
		}
		amounts[req.ExternalEventID] = *req.AggregationValue
	}
	return amounts
}

func TestABatchKeepsItsIDAndAmountThroughEveryFault(t *testing.T) {
	eachStore(t, func(t *testing.T, w *world) {
		sub, p := w.customer("a"), w.start(meter.WithSendInterval(time.Second/2))
		for fault := unibeetest.RateLimit; fault <= unibeetest.GatewayTimeout; fault++ {
			w.server.Inject(recordPath, fault)
			p.mustUse("a", "tokens", 10)
			time.Sleep(time.Second)
			p.mustUse("a", "tokens", 1)
			if fault == unibeetest.Stall {
				time.Sleep(10 * time.Second)
			}
			p.flush()
		}
		assert.EqualValues(t, 7*11, w.counted(sub, "tokens"))
		assert.Len(t, w.batches(), 7*2)
	})
}

func TestACountedBatchWhoseRepeatIsRefusedForAnotherReasonIsNotReported(t *testing.T) {
	for name, then := range map[string]func(*world, *unibee.Subscription){
		"it filled the limit":    func(*world, *unibee.Subscription) {},
		"the subscription ended": (*world).cancel,
	} {
		t.Run(name, func(t *testing.T) {
			eachStore(t, func(t *testing.T, w *world) {
				sub, p := w.customer("a"), w.start(meter.WithSendInterval(time.Second/2))
				w.server.Inject(recordPath, unibeetest.DropReply)
				w.server.Inject(eventsPath, unibeetest.BadGateway)
				p.mustUse("a", "calls", 100)
				time.Sleep(time.Second)
				then(w, sub)
				p.flush()
				assert.Empty(t, w.refused())
				assert.EqualValues(t, 100, w.counted(sub, "calls"))
				require.Error(t, p.use("a", "calls", 1))
			})
		})
	}
}

func TestARefusedBatchIsReportedOnceAndHoldsUpNoOther(t *testing.T) {
	for _, first := range []unibeetest.Fault{unibeetest.NoFault, unibeetest.DropRequest} {
		eachStore(t, func(t *testing.T, w *world) {
			gone, stays, p := w.customer("gone"), w.customer("stays"), w.start()
			w.server.Inject(recordPath, first)
			p.mustUse("gone", "calls", 7)
			w.cancel(gone)
			time.Sleep(time.Second)
			p.mustUse("stays", "calls", 8)
			time.Sleep(5500 * time.Millisecond)
			assert.EqualValues(t, 8, w.counted(stays, "calls"))
			time.Sleep(3 * time.Second)

			require.Len(t, w.refused(), 1)
			refusal := w.refused()[0]
			require.ErrorIs(t, refusal.Err, unibee.ErrNoSubscription)
			assert.Equal(t, meter.Refusal{Customer: "gone", UserID: gone.UserID, MetricCode: "calls", Amount: 7, EventID: refusal.EventID, Err: refusal.Err}, refusal)
			assert.Contains(t, w.batches(), refusal.EventID)
			require.ErrorIs(t, p.use("gone", "calls", 1), unibee.ErrNoSubscription)

			err := p.Flush(t.Context())
			require.ErrorIs(t, err, meter.ErrRefused)
			require.ErrorIs(t, err, unibee.ErrNoSubscription)
			p.flush()
		})
	}
}

func TestWhatFitsALoweredLimitIsCountedAndOnlyTheRestIsRefused(t *testing.T) {
	for name, faults := range map[string][]unibeetest.Fault{
		"no fault":                     nil,
		"the whole is lost on its way": {unibeetest.DropRequest},
		"the part's reply is lost":     {unibeetest.NoFault, unibeetest.NoFault, unibeetest.DropReply},
		"the part is lost on its way":  {unibeetest.NoFault, unibeetest.NoFault, unibeetest.DropRequest},
	} {
		t.Run(name, func(t *testing.T) {
			eachStore(t, func(t *testing.T, w *world) {
				sub, p := w.customer("a"), w.start()
				p.mustUse("a", "calls", 20)
				p.flush()
				p.mustUse("a", "calls", 70)
				ok(w.client.Plans.Edit(t.Context(), unibee.EditPlanRequest{
					PlanID: w.basic, MetricLimits: []unibee.PlanLimit{{MetricID: w.metrics["calls"], MetricLimit: 50}},
				}))(t)
				w.server.Inject(recordPath, faults...)

				require.ErrorIs(t, p.Flush(t.Context()), meter.ErrRefused)
				assert.EqualValues(t, 50, w.counted(sub, "calls"))
				require.Len(t, w.refused(), 1)
				rest := w.refused()[0]
				assert.EqualValues(t, 40, rest.Amount)
				require.ErrorIs(t, rest.Err, unibee.ErrUsageLimit)
				p.hasLeft("a", 0)

				w.upgrade(sub)
				require.NoError(t, w.record(rest.UserID, rest.MetricCode, rest.EventID, rest.Amount), "the rest has an id of its own")
			})
		})
	}
}

func TestWithNoHandlerARefusalIsLogged(t *testing.T) {
	inMemory(t, func(t *testing.T, w *world) {
		var log bytes.Buffer
		sub, m := w.customer("a"), ok(meter.New(w.client, meter.WithLogger(slog.New(slog.NewTextHandler(&log, nil)))))(t)
		require.NoError(t, m.Use(t.Context(), "a", "calls", 7))
		w.cancel(sub)
		require.ErrorIs(t, m.Close(t.Context()), meter.ErrRefused)
		assert.Regexp(t, `ERROR .*refused.* customer=a metric=calls amount=7 event_id=meter-\w+ error=`, log.String())
	})
}

func TestFlushLearnsOfARefusalThatAnotherProcessMeets(t *testing.T) {
	eachSharedStore(t, func(t *testing.T, w *world) {
		sub, waiting := w.customer("a"), w.start()
		waiting.mustUse("a", "calls", 7)
		waiting.tapStore(func(ctx context.Context, method string, call func(context.Context) error) error {
			if method == "Queue" && ctx != t.Context() { // only its Flush sees the queue
				return errCut
			}
			return call(ctx)
		})
		w.start()
		w.cancel(sub)
		require.ErrorIs(t, waiting.Flush(t.Context()), meter.ErrRefused)
	})
}

func TestUsageOutlastsAServerThatHasLostSightOfItsCustomers(t *testing.T) {
	for name, c := range map[string]struct {
		read, record error
		reported     bool
	}{
		"a failing table":           {unibee.ErrNotFound, unibee.ErrNotFound, true},
		"a refusal of a new kind":   {nil, &unibee.APIError{Code: 51, Message: "Server Error"}, true},
		"the same, with no answers": {unibee.ErrNotFound, &unibee.APIError{Code: 51, Message: "Server Error"}, false},
		"a revoked key":             {nil, unibee.ErrUnauthorized, false},
	} {
		t.Run(name, func(t *testing.T) {
			inMemory(t, func(t *testing.T, w *world) {
				sub, p := w.customer("a"), w.start()
				breakFor := func(d time.Duration) {
					p.mustUse("a", "tokens", 7)
					w.server.Stub(recordPath, func(unibeetest.Request) (any, error) { return nil, c.record })
					if c.read != nil {
						w.server.Stub(readPath, func(unibeetest.Request) (any, error) { return nil, c.read })
					}
					time.Sleep(d)
					w.server.Stub(recordPath, nil)
					w.server.Stub(readPath, nil)
					time.Sleep(time.Minute)
				}
				breakFor(10 * time.Minute)
				assert.EqualValues(t, 7, w.counted(sub, "tokens"))
				assert.Empty(t, w.refused())

				breakFor(62 * time.Minute)
				assert.Equal(t, c.reported, len(w.refused()) == 1)
				assert.Equal(t, c.reported, w.counted(sub, "tokens") == 7)
			})
		})
	}
}

func TestAnyProcessSendsWhatADeadOneLeft(t *testing.T) {
	for name, delays := range map[string][2]time.Duration{"before the server": {time.Hour, 0}, "after the server": {0, time.Hour}} {
		t.Run(name, func(t *testing.T) {
			eachSharedStore(t, func(t *testing.T, w *world) {
				sub, dying := w.customer("a"), w.startWith(only(recordPath, slow(delays[0], delays[1])))
				dying.mustUse("a", "calls", 60)
				time.Sleep(6 * time.Second)
				dying.mustUse("a", "calls", 30)
				dying.kill()

				heir := w.start()
				time.Sleep(35 * time.Second)
				assert.EqualValues(t, 90, w.counted(sub, "calls"))
				assert.Len(t, w.batches(), 2)
				assert.Empty(t, w.refused())
				heir.hasLeft("a", 10)
			})
		})
	}
}

func TestARequestThatOutlivesItsLeaseCountsOnce(t *testing.T) {
	for name, delays := range map[string][2]time.Duration{"it arrives late": {30 * time.Second, 0}, "its reply does": {0, 30 * time.Second}} {
		t.Run(name, func(t *testing.T) {
			eachSharedStore(t, func(t *testing.T, w *world) {
				sub := w.customer("a")
				frozen := w.startWith(only(recordPath, func(req *http.Request, send sendFunc) (*http.Response, error) {
					return slow(delays[0], delays[1])(req.WithContext(t.Context()), send) // deaf to its timeout
				}))
				frozen.mustUse("a", "calls", 20)
				time.Sleep(6 * time.Second)
				frozen.tapStore(func(ctx context.Context, method string, call func(context.Context) error) error {
					if method == "Queue" {
						return errCut
					}
					return call(ctx)
				})
				heir := w.start()
				time.Sleep(22 * time.Second)
				heir.mustUse("a", "calls", 30)
				heir.flush()
				heir.mustUse("a", "calls", 5)
				time.Sleep(15 * time.Second)
				assert.EqualValues(t, 55, w.counted(sub, "calls"))
				heir.hasLeft("a", 45)
			})
		})
	}
}

func TestAnUnreadableRecordIsKeptAndHoldsUpNoOther(t *testing.T) {
	eachSharedStore(t, func(t *testing.T, w *world) {
		sub, p, table := w.customer("b"), w.start(meter.WithAccountName("test")), w.store.Table(meter.NamedTable("test"))
		require.True(t, ok(table.Save(t.Context(), meter.Change{Name: "a", New: "1", Data: []byte("{"), Due: time.Now()}))(t))
		p.mustUse("b", "calls", 1)
		require.ErrorContains(t, p.use("a", "calls", 1), `record of "a" is unreadable`)
		require.ErrorContains(t, p.Flush(t.Context()), "1 or more of 2 customers")
		assert.EqualValues(t, 1, w.counted(sub, "calls"))
		assert.Equal(t, "{", string(ok(table.Load(t.Context(), "a"))(t).Data))
	})
}
