package meter_test

import (
	"context"
	"os"
	"runtime/debug"
	"testing"
	"testing/synctest"
	"time"

	"github.com/redis/go-redis/v9"

	"github.com/unibeego/unibee-go/internal/testkit/redistest"
	"github.com/unibeego/unibee-go/unibee/meter"
	"github.com/unibeego/unibee-go/unibee/meter/redisstore"
)

var redises []redistest.Server

func TestMain(m *testing.M) {
	debug.SetGCPercent(800) // miniredis makes a new Lua machine for each script
	os.Exit(redistest.Main(m, &redises))
}

// eachStore runs a test in a synctest bubble, once on the default store and once on each Redis.
func eachStore(t *testing.T, test func(*testing.T, *world)) {
	t.Run("memory", func(t *testing.T) { inMemory(t, test) })
	eachRedis(t, test)
}

// eachSharedStore is for tests with several meters on one store, or with faults in it.
func eachSharedStore(t *testing.T, test func(*testing.T, *world)) {
	t.Run("memory", func(t *testing.T) { inSharedMemory(t, test) })
	eachRedis(t, test)
}

func inMemory(t *testing.T, test func(*testing.T, *world)) {
	redistest.SkipIfReal(t)
	on(t, nil, test)
}

func inSharedMemory(t *testing.T, test func(*testing.T, *world)) {
	redistest.SkipIfReal(t)
	on(t, meter.SharedMemory(), test)
}

func eachRedis(t *testing.T, test func(*testing.T, *world)) {
	for _, server := range redises {
		t.Run(server.Name, func(t *testing.T) {
			outside := outsideTheBubble(t)
			on(t, hooked{redisstore.New(server.Client(t, redis.UniversalOptions{})), outside}, func(t *testing.T, w *world) {
				run := func(f func()) { _ = outside(t.Context(), "", func(context.Context) error { f(); return nil }) }
				w.emptyStore = func() { run(func() { server.Empty(t) }) }
				w.snapshot = func() func() {
					var restore func()
					run(func() { restore = server.Snapshot(t) })
					return func() { run(restore) }
				}
				test(t, w)
			})
		})
	}
}

func on(t *testing.T, store meter.Store, test func(*testing.T, *world)) {
	synctest.Test(t, func(t *testing.T) { test(t, newWorld(t, store)) })
}

// outsideTheBubble makes each call from a goroutine that may use sockets. The bubble's clock stands still meanwhile.
func outsideTheBubble(t *testing.T) storeHook {
	calls, done := make(chan func()), make(chan struct{})
	t.Cleanup(func() { close(calls) })
	go func() {
		for call := range calls {
			call()
			done <- struct{}{}
		}
	}()
	return func(ctx context.Context, _ string, call func(context.Context) error) error {
		err := ctx.Err()
		if err == nil {
			calls <- func() { err = call(context.Background()) }
			<-done
		}
		return err
	}
}

// storeHook stands between a meter and its store, and makes the call or does not.
type storeHook func(ctx context.Context, method string, call func(context.Context) error) error

type hooked struct {
	store meter.Store
	hook  storeHook
}

func (h hooked) Table(name string) meter.Table { return hookedTable{h.store.Table(name), h.hook} }

// plainStore hides all of its tables' methods but those of Table.
type plainStore struct{ meter.Store }

func (s plainStore) Table(name string) meter.Table { return struct{ meter.Table }{s.Store.Table(name)} }

type hookedTable struct {
	table meter.Table
	hook  storeHook
}

func through[In, Out any](ctx context.Context, hook storeHook, name string, method func(context.Context, In) (Out, error), in In) (Out, error) {
	var out, none Out
	if err := hook(ctx, name, func(ctx context.Context) (err error) { out, err = method(ctx, in); return err }); err != nil {
		return none, err
	}
	return out, nil
}

func (h hookedTable) Add(ctx context.Context, use meter.Use) (meter.Verdict, error) {
	return through(ctx, h.hook, "Add", h.table.Add, use)
}

func (h hookedTable) Load(ctx context.Context, name string) (meter.Entry, error) {
	return through(ctx, h.hook, "Load", h.table.Load, name)
}

func (h hookedTable) Save(ctx context.Context, change meter.Change) (bool, error) {
	return through(ctx, h.hook, "Save", h.table.Save, change)
}

func (h hookedTable) Queue(ctx context.Context, limit int) ([]meter.Queued, error) {
	return through(ctx, h.hook, "Queue", h.table.Queue, limit)
}

func (h hookedTable) Backlog(ctx context.Context) (waiting int, since time.Time, err error) {
	err = h.hook(ctx, "Backlog", func(ctx context.Context) (err error) {
		waiting, since, err = h.table.(meter.BacklogTable).Backlog(ctx)
		return err
	})
	return waiting, since, err
}
