package redisstore_test

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/redis/go-redis/v9"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/testkit/redistest"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/meter"
)

// This file pins the stored format unibee-meter:v1. Users' Redis holds it, so these texts never change.
const (
	billingURL = "http://billing.invalid"
	keyEntry   = "unibee-meter:v1:{keys}:entry:68931b71436c5e690ff3f65f"
	account    = "ea147c9a56baab2148b30f3c-1003"
	table      = "unibee-meter:v1:{" + account + ".0}:"

	// A process has died with a batch of 20 in flight, and 5 more unsent.
	record = `{"access":{"Active":true,"Until":"2100-01-01T00:00:00Z","Plan":{"planName":"Stored"},` +
		`"Limits":[{"metricLimit":{"code":"calls","TotalLimit":100},"CurrentUsedValue":4}]},` +
		`"active":true,"subscribed":true,"userId":USER,"readId":"r1","readAt":"2026-01-01T00:00:00Z",` +
		`"readAfter":"2100-01-01T00:00:00Z","fresh":"2100-01-01T00:00:00Z","expires":"2100-01-01T01:00:00Z",` +
		`"holder":"dead","heldUntil":"2026-01-01T00:00:20Z","tallies":{"calls":{"code":"calls","metricId":1,"limit":100,` +
		`"period":"1/sub/1-2","used":10,"counted":6,"nextId":"meter-next",` +
		`"batch":{"id":"meter-open","amount":20,"userId":USER,"made":"2026-01-01T00:00:00Z","tries":1}}}}`
)

func TestVersion1OfTheStoredFormatOpens(t *testing.T) {
	eachServer(t, func(t *testing.T, server redistest.Server) {
		ctx, fake, rdb := t.Context(), newAccount(t), server.Client(t, redis.UniversalOptions{})
		client := fake.Client(unibee.WithBaseURL(billingURL))
		user, err := client.Users.GetByExternalID(ctx, "user-1")
		require.NoError(t, err)
		data := strings.ReplaceAll(record, "USER", fmt.Sprint(user.ID))
		require.NoError(t, rdb.HSet(ctx, "unibee-meter:v1:{elsewhere.0}:entry:user-1",
			"version", "v", "data", data, "fresh", int64(4102444800000), "room:calls", 90, "unsent:calls", 25).Err())
		require.NoError(t, rdb.ZAdd(ctx, "unibee-meter:v1:{elsewhere.0}:queue", redis.Z{Score: 4102444800000, Member: "user-1"}).Err())
		require.NoError(t, rdb.HSet(ctx, keyEntry, "version", "v", "data", "elsewhere").Err())

		m := start(t, client, rdb)
		stats, err := m.Stats(ctx)
		require.NoError(t, err)
		assert.Equal(t, 1, stats.Waiting)
		access, err := m.Access(ctx, "user-1")
		require.NoError(t, err)
		assert.Equal(t, "Stored", access.Plan.PlanName)
		assert.EqualValues(t, 65, access.Remaining("calls"))
		require.ErrorIs(t, m.Use(ctx, "user-1", "calls", 66), unibee.ErrUsageLimit)
		require.NoError(t, m.Close(ctx))
		assert.Equal(t, map[string]int64{"meter-open": 20, "meter-next": 5}, events(t, fake))

		require.NoError(t, rdb.ZAdd(ctx, "unibee-meter:v1:{elsewhere.0}:waiting", redis.Z{Score: 1, Member: "sent by the first release"}).Err())
		stats, err = m.Stats(ctx)
		require.NoError(t, err)
		assert.Zero(t, stats)
	})
}

func TestVersion1OfTheStoredFormatIsWritten(t *testing.T) {
	eachServer(t, func(t *testing.T, server redistest.Server) {
		ctx, rdb := t.Context(), server.Client(t, redis.UniversalOptions{})
		m := start(t, newAccount(t).Client(unibee.WithBaseURL(billingURL)), rdb)
		require.NoError(t, m.Use(ctx, "user-1", "calls", 10))
		require.NoError(t, m.Flush(ctx))
		require.NoError(t, m.Use(ctx, "user-1", "calls", 7))

		assert.Equal(t, account, rdb.HGet(ctx, keyEntry, "data").Val())
		entry := rdb.HGetAll(ctx, table+"entry:user-1").Val()
		assert.Equal(t, []string{"data", "epoch", "fresh", "room:calls", "unsent:calls", "version"}, slices.Sorted(maps.Keys(entry)))
		assert.Equal(t, "90", entry["room:calls"])
		assert.Equal(t, "7", entry["unsent:calls"])
		assert.Regexp(t, `^\d{13}$`, entry["fresh"])
		assert.Regexp(t, `"tallies":\{"calls":\{"code":"calls","metricId":\d+,"limit":100,"period":"\d+/\w+/\d+-\d+","used":10,"counted":10,"nextId":"meter-[a-z2-7]{26}"\}\}`, entry["data"])
		assert.Equal(t, []string{"user-1"}, rdb.ZRange(ctx, table+"queue", 0, -1).Val())
		assert.Regexp(t, `^([0-9a-f]{16})?\.0$`, entry["epoch"])
		assert.Regexp(t, `^\d{1,3}$`, rdb.Get(ctx, table+"saves").Val())
		assert.InDelta(t, time.Now().UnixMilli(), rdb.ZScore(ctx, table+"waiting", "user-1").Val(), 60_000)
		renewals := "unibee-meter:v1:{" + account + ".0.renewals}:"
		assert.Regexp(t, `^\[\d{10},\d{10},\d{10}\]$`, rdb.HGet(ctx, renewals+"entry:user-1", "data").Val())
		assert.Equal(t, []string{"user-1"}, rdb.ZRange(ctx, renewals+"queue", 0, -1).Val())
		assert.Regexp(t, `^\{"any":"[^"]+","borrowed":"[^"]+","at":"[^"]+"\}$`, rdb.HGet(ctx, "unibee-meter:v1:{"+account+"}:entry:budget", "data").Val())
	})
}

func TestTheLastLookAtTheSignupsAndAnUrgentSlotAreWritten(t *testing.T) {
	eachServer(t, func(t *testing.T, server redistest.Server) {
		ctx, rdb := t.Context(), server.Client(t, redis.UniversalOptions{})
		m := start(t, newAccount(t).Client(unibee.WithBaseURL(billingURL)), rdb, meter.WithBudget(0.01), meter.WithInactiveMaxAge(time.Millisecond))
		for range 4 { // the budget has nothing to spare for the last
			time.Sleep(2 * time.Millisecond)
			require.ErrorIs(t, m.Use(ctx, "stranger", "calls", 1), unibee.ErrNoSubscription)
		}
		_, err := time.Parse(time.RFC3339, rdb.HGet(ctx, "unibee-meter:v1:{"+account+".0.notes}:entry:signups", "data").Val())
		require.NoError(t, err)
		assert.Regexp(t, `,"urgent":"[^"]+",`, rdb.HGet(ctx, "unibee-meter:v1:{"+account+"}:entry:budget", "data").Val())
	})
}
