package meter_test

import (
	"context"
	"errors"
	"slices"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/meter"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
	"github.com/unibeego/unibee-go/unibee/webhook"
)

func TestAccessCountsWhatIsUnsentAndIsTheCallersCopy(t *testing.T) {
	eachStore(t, func(t *testing.T, w *world) {
		w.customer("a")
		p := w.start()
		access := ok(p.Access(t.Context(), "a"))(t)
		assert.Equal(t, w.basic, access.Plan.ID)
		assert.Equal(t, unibee.Unlimited, access.Remaining("tokens"))
		access.Limits[0].MetricLimit.TotalLimit = 0

		p.mustUse("a", "calls", 30)
		p.hasLeft("a", 70)
		p.flush()
		p.hasLeft("a", 70)
		assert.Len(t, w.requests(readPath), 1)
	})
}

func TestAChangeShowsWithinTheMaxAgeOrAtOnceIfObserved(t *testing.T) {
	for name, notice := range map[string]func(*world, *process){
		"waiting":   func(*world, *process) { time.Sleep(10 * time.Second) },
		"observing": (*world).observe,
	} {
		t.Run(name, func(t *testing.T) {
			eachStore(t, func(t *testing.T, w *world) {
				sub, p := w.customer("a"), w.start(meter.WithMaxAge(10*time.Second))
				p.mustUse("a", "calls", 100)
				p.flush()

				w.server.Advance(month)
				p.hasLeft("a", 0)
				notice(w, p)
				p.hasLeft("a", 100)

				w.upgrade(sub)
				notice(w, p)
				p.hasLeft("a", 1000)

				w.cancel(sub)
				notice(w, p)
				require.ErrorIs(t, p.use("a", "calls", 1), unibee.ErrNoSubscription)
				assert.Equal(t, unibee.SubscriptionCancelled, ok(p.Access(t.Context(), "a"))(t).Subscription.Status)
			})
		})
	}
}

func TestAnEventOutdatesAnAnswerThatIsOnItsWayInAnotherProcess(t *testing.T) {
	eachSharedStore(t, func(t *testing.T, w *world) {
		sub, p, receiver := w.customer("a"), w.startWith(only(readPath, slow(0, time.Second))), w.start()
		var early sync.WaitGroup
		early.Go(func() { _, _ = p.Access(t.Context(), "a") })
		time.Sleep(time.Second / 2)
		w.cancel(sub)
		w.observe(receiver)
		require.ErrorIs(t, p.use("a", "calls", 1), unibee.ErrNoSubscription)
		early.Wait()
	})
}

func TestAnOlderAnswerDoesNotReplaceANewerOne(t *testing.T) {
	eachSharedStore(t, func(t *testing.T, w *world) {
		sub, late, prompt := w.customer("a"), w.startWith(only(readPath, slow(0, time.Second))), w.start()
		var early sync.WaitGroup
		early.Go(func() { _, _ = late.Access(t.Context(), "a") })
		time.Sleep(time.Second / 2)
		w.cancel(sub)
		require.ErrorIs(t, prompt.use("a", "calls", 1), unibee.ErrNoSubscription)
		early.Wait()
		require.ErrorIs(t, prompt.use("a", "calls", 1), unibee.ErrNoSubscription)
	})
}

func TestAStormOfEventsDoesNotFailACall(t *testing.T) {
	inMemory(t, func(t *testing.T, w *world) {
		w.customer("a")
		p := w.startWith(only(readPath, slow(0, time.Second)))
		var storm sync.WaitGroup
		storm.Go(func() {
			for range 100 {
				time.Sleep(300 * time.Millisecond)
				assert.NoError(t, p.Observe(t.Context(), &webhook.Event{User: &unibee.UserDetail{ExternalUserID: "a"}}))
			}
		})
		start := time.Now()
		p.mustUse("a", "calls", 1)
		assert.Equal(t, 2*time.Second, time.Since(start))
		storm.Wait()
	})
}

func TestObserveSaysWhenItCannotReadAnEvent(t *testing.T) {
	inMemory(t, func(t *testing.T, w *world) {
		p, cause := w.start(), errors.New("cut short")
		require.ErrorContains(t, p.Observe(t.Context(), nil), "nil")
		require.ErrorIs(t, p.Observe(t.Context(), &webhook.Event{PayloadErr: cause}), cause)
		require.NoError(t, p.Observe(t.Context(), &webhook.Event{Type: "new.kind"}))
		require.NoError(t, p.Observe(t.Context(), &webhook.Event{Subscription: &unibee.SubscriptionDetail{}}))
	})
}

func TestANoIsKeptBriefly(t *testing.T) {
	eachStore(t, func(t *testing.T, w *world) {
		w.customer("other")
		p := w.start()
		require.ErrorIs(t, p.use("a", "calls", 1), unibee.ErrNoSubscription)
		w.customer("a")
		require.ErrorIs(t, p.use("a", "calls", 1), unibee.ErrNoSubscription)
		assert.Len(t, w.requests(readPath), 1)
		time.Sleep(5 * time.Second)
		p.mustUse("a", "calls", 1)
	})
}

func TestAnAnswerEndsWithItsSubscription(t *testing.T) {
	inMemory(t, func(t *testing.T, w *world) {
		sub, served, cutOff := w.customer("a"), w.start(), w.start()
		require.NoError(t, w.client.Subscriptions.CancelAtPeriodEnd(t.Context(), sub.SubscriptionID))
		time.Sleep(time.Until(ok(served.Access(t.Context(), "a"))(t).Until) - time.Second)
		served.hasLeft("a", 100)
		cutOff.hasLeft("a", 100)
		cutOff.tap(down)
		time.Sleep(2 * time.Second)
		require.ErrorIs(t, served.use("a", "calls", 1), unibee.ErrNoSubscription)
		failure(t, cutOff.use("a", "calls", 1))
	})
}

func TestUsageThatIsUnsentAtARenewalOrUpgradeGoesToTheNewPeriod(t *testing.T) {
	eachStore(t, func(t *testing.T, w *world) {
		sub, p := w.customer("a"), w.start()
		p.mustUse("a", "calls", 50)
		p.flush()
		p.mustUse("a", "calls", 40)
		w.server.Advance(month)
		w.observe(p)
		p.hasLeft("a", 60)
		p.flush()

		p.mustUse("a", "calls", 60)
		w.upgrade(sub)
		w.observe(p)
		p.hasLeft("a", 940)
		p.flush()
		assert.EqualValues(t, 940, ok(w.client.Subscriptions.Access(t.Context(), unibee.UserUsageParams{UserID: sub.UserID}))(t).Remaining("calls"))
		assert.EqualValues(t, 150, w.counted(sub, "calls"))
	})
}

// The batch goes out at 0 ms, and the read at 100 ms.
func TestAReadThatRacesABatchNeitherFreesNorTakesAnyOfTheLimit(t *testing.T) {
	const ms = time.Millisecond
	for name, delays := range map[string][4]time.Duration{
		"counted first, settled last":  {0, 900 * ms, 0, 0},
		"counted first, settled first": {0, 200 * ms, 0, 900 * ms},
		"read first, settled last":     {500 * ms, 0, 0, 0},
		"read first, settled first":    {200 * ms, 0, 0, 900 * ms},
	} {
		for _, renewed := range []bool{false, true} {
			t.Run(name, func(t *testing.T) {
				eachStore(t, func(t *testing.T, w *world) {
					w.customer("a")
					p := w.start(meter.WithSendInterval(time.Second))
					p.mustUse("a", "calls", 40)
					if renewed {
						w.server.Advance(month)
					}
					record, read := only(recordPath, slow(delays[0], delays[1])), only(readPath, slow(delays[2], delays[3]))
					p.tap(chain(record, read))
					time.Sleep(1100 * ms)
					require.NoError(t, p.Observe(t.Context(), &webhook.Event{User: &unibee.UserDetail{ExternalUserID: "a"}}))
					require.ErrorIs(t, p.use("a", "calls", 61), unibee.ErrUsageLimit)
					if renewed { // the meter cannot tell whether the new period's figure has the batch, and asks again
						time.Sleep(8 * time.Second)
					}
					p.hasLeft("a", 60)
					p.flush()
					p.hasLeft("a", 60)
				})
			})
		}
	}
}

func TestUniBeesFigureCanRaiseTheCountButNotLowerIt(t *testing.T) {
	eachStore(t, func(t *testing.T, w *world) {
		sub, p := w.customer("a"), w.start(meter.WithMaxAge(time.Second))
		p.mustUse("a", "calls", 30)
		p.flush()
		usage := ok(w.client.Usage.Get(t.Context(), unibee.UserUsageParams{UserID: sub.UserID}))(t)
		require.NoError(t, w.client.Usage.Record(t.Context(), unibee.RecordUsageRequest{
			UserID: sub.UserID, MetricCode: "calls", ExternalEventID: "elsewhere", AggregationValue: new(int64(20)),
		}))
		time.Sleep(2 * time.Second)
		p.hasLeft("a", 50)

		w.server.Stub(readPath, func(unibeetest.Request) (any, error) { return gen.MetricUserMetricResult{UserMetric: usage}, nil })
		time.Sleep(2 * time.Second)
		p.hasLeft("a", 50)
	})
}

func TestACallerWhoGivesUpDoesNotFailThoseWhoShareTheLoad(t *testing.T) {
	eachStore(t, func(t *testing.T, w *world) {
		sub, p := w.customer("a"), w.startWith(only(readPath, slow(time.Second, 0)))
		hasty, cancel := context.WithTimeout(t.Context(), time.Second/2)
		defer cancel()
		var first sync.WaitGroup
		first.Go(func() { assert.ErrorIs(t, p.Use(hasty, "a", "calls", 10), context.DeadlineExceeded) })
		time.Sleep(time.Second / 4)
		p.mustUse("a", "calls", 1)
		first.Wait()
		p.flush()
		assert.Len(t, w.requests(readPath), 1)
		assert.EqualValues(t, 1, w.counted(sub, "calls"))
	})
}

func TestInAnOutageKnownCustomersAreServedForASetTime(t *testing.T) {
	for name, outage := range map[string]wire{"refusing": down, "silent": slow(time.Hour, 0)} {
		t.Run(name, func(t *testing.T) {
			eachStore(t, func(t *testing.T, w *world) {
				sub, p := w.customer("a"), w.start(meter.WithMaxAge(10*time.Second), meter.WithOutageGrace(2*time.Minute))
				p.hasLeft("a", 100)
				require.ErrorIs(t, p.use("lapsed", "calls", 1), unibee.ErrNoSubscription)
				p.tap(outage)
				var waited time.Duration
				for range 10 {
					time.Sleep(11 * time.Second)
					start := time.Now()
					p.mustUse("a", "calls", 9)
					waited += time.Since(start)
				}
				assert.LessOrEqual(t, waited, 2*time.Second)
				p.hasLeft("a", 10)
				for _, customer := range []string{"stranger", "lapsed", "lapsed"} {
					failure(t, p.use(customer, "calls", 1))
				}
				_, err := p.Access(t.Context(), "stranger")
				failure(t, err)
				time.Sleep(20 * time.Second)
				failure(t, p.use("a", "calls", 1))

				p.tap(nil)
				p.hasLeft("a", 10)
				time.Sleep(time.Minute)
				assert.EqualValues(t, 90, w.counted(sub, "calls"))
			})
		})
	}
}

func TestAProcessThatStartsInAnOutageServesTheCustomersInTheStore(t *testing.T) {
	eachSharedStore(t, func(_ *testing.T, w *world) {
		w.customer("a")
		first := w.start()
		first.mustUse("a", "calls", 30)
		first.kill()
		time.Sleep(61 * time.Second)
		second := w.startWith(down)
		second.mustUse("a", "tokens", 1)
		second.hasLeft("a", 70)
	})
}

func TestHasAgreesWithAccess(t *testing.T) {
	eachStore(t, func(t *testing.T, w *world) {
		p := w.start()
		has := func(customer string) (features []string) {
			access := ok(p.Access(t.Context(), customer))(t)
			for _, feature := range []string{"sso", "SSO", "exports", "audit", ""} {
				assert.Equal(t, access.Has(feature), ok(p.Has(t.Context(), customer, feature))(t))
				if access.Has(feature) {
					features = append(features, feature)
				}
			}
			return features
		}
		assert.Empty(t, has("nobody"))
		w.customer("a")
		w.rewriteUsage("a", func(usage *unibee.UserUsage) {
			usage.Plan.Metadata = map[string]any{unibee.FeaturesKey: "sso, exports"}
			usage.Addons = []unibee.AddonDetail{{AddonPlan: &unibee.Plan{Metadata: map[string]any{unibee.FeaturesKey: "audit"}}}}
		})
		assert.Equal(t, []string{"sso", "exports", "audit"}, has("a"))
		assert.Len(t, slices.DeleteFunc(w.requests(readPath), func(r unibeetest.Request) bool { return r.Query.Get("externalUserId") != "a" }), 2, "one is the test's own")

		w.server.Stub(readPath, nil)
		w.observe(p)
		assert.Empty(t, has("a"))
		p.tap(down)
		_, err := p.Has(t.Context(), "stranger", "sso")
		failure(t, err)
	})
}

// rewriteUsage has UniBee show a changed copy of what it shows for a customer now.
func (w *world) rewriteUsage(customer string, change func(*unibee.UserUsage)) {
	w.server.Stub(readPath, nil)
	usage := ok(w.client.Usage.Get(w.t.Context(), unibee.UserUsageParams{ExternalUserID: customer}))(w.t)
	change(usage)
	w.server.Stub(readPath, func(unibeetest.Request) (any, error) { return gen.MetricUserMetricResult{UserMetric: usage}, nil })
}

func TestOneAnswerThatKnowsNoSubscriptionDoesNotReplaceAGoodOne(t *testing.T) {
	for name, answer := range map[string]func(unibeetest.Request) (any, error){
		"no user": func(unibeetest.Request) (any, error) { return nil, unibee.ErrNotFound },
		"no subscription": func(unibeetest.Request) (any, error) {
			return gen.MetricUserMetricResult{UserMetric: &unibee.UserUsage{}}, nil
		},
	} {
		t.Run(name, func(t *testing.T) {
			eachStore(t, func(t *testing.T, w *world) {
				w.customer("a")
				p := w.start()
				p.mustUse("a", "calls", 1)
				for range 2 {
					time.Sleep(2 * time.Minute)
					reads := len(w.requests(readPath))
					w.server.Stub(readPath, answer)
					p.mustUse("a", "calls", 1)
					w.observe(p)
					p.mustUse("a", "calls", 1)
					require.Greater(t, len(w.requests(readPath)), reads)
					w.server.Stub(readPath, nil)
				}
				time.Sleep(2 * time.Minute)
				p.hasLeft("a", 95)

				w.server.Stub(readPath, answer)
				time.Sleep(time.Minute + recheckDelay)
				_, _ = p.Access(t.Context(), "a")
				time.Sleep(recheckDelay + time.Second)
				require.ErrorIs(t, p.use("a", "calls", 1), unibee.ErrNoSubscription, "a second answer counts")
			})
		})
	}
}

const recheckDelay = 5 * time.Second

func TestPastTheGraceSuchAnAnswerIsAFailureAndNotANo(t *testing.T) {
	inMemory(t, func(t *testing.T, w *world) {
		w.customer("a")
		p := w.start()
		p.hasLeft("a", 100)
		time.Sleep(2 * time.Hour)
		w.server.Stub(readPath, func(unibeetest.Request) (any, error) { return nil, unibee.ErrNotFound })
		failure(t, p.use("a", "calls", 1))
		w.server.Stub(readPath, nil)
		p.mustUse("a", "calls", 1)
	})
}
