// Package redisstore keeps a meter's state in Redis, for any number of processes. Limits are enforced exactly across
// the processes, and if one dies, another sends the usage that it left. If Redis loses its latest writes in a failover
// or a restore, the usage in those writes is never billed, and a customer can exceed their limit by that amount. No
// other usage is lost, and none is counted twice.
//
// All keys of one account and product are in one slot of a Redis Cluster, so that a use is one atomic step.
package redisstore

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"

	"github.com/redis/go-redis/v9"

	"github.com/unibeego/unibee-go/unibee/meter"
)

// prefix starts every key, and has the version of the stored format. scripts.go describes that.
const prefix = "unibee-meter:v1:"

// New returns a store for [meter.WithStore]. The store never closes the Redis client: close it yourself, after you have
// closed the meter.
func New(client redis.UniversalClient) meter.Store { return store{client} }

type store struct{ client redis.UniversalClient }

func (s store) Table(name string) meter.Table {
	keys := prefix + "{" + name + "}:"
	return &table{client: s.client, keys: []string{keys + "saves", keys + "queue", keys + "waiting"}, entries: keys + "entry:", lanePrefix: keys + "lane:"}
}

type table struct {
	client              redis.UniversalClient
	keys                []string // those that every script takes
	entries, lanePrefix string

	mu    sync.Mutex
	lanes []*lane // those that are free
	saves int64   // the most that a reply has shown
}

var _ meter.BacklogTable = (*table)(nil)

// lane numbers the calls of Add that go through it, one at a time. Redis remembers the last, and so knows a
// call that the client has sent again after a lost reply.
type lane struct {
	key  string
	call int64
}

func (t *table) takeLane() *lane {
	t.mu.Lock()
	defer t.mu.Unlock()
	if len(t.lanes) == 0 {
		return &lane{key: t.lanePrefix + rand.Text()}
	}
	l := t.lanes[len(t.lanes)-1]
	t.lanes = t.lanes[:len(t.lanes)-1]
	return l
}

func (t *table) freeLane(l *lane) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.lanes = append(t.lanes, l)
}

func (t *table) Add(ctx context.Context, use meter.Use) (meter.Verdict, error) {
	l := t.takeLane()
	l.call++
	verdict, err := t.run(ctx, add, []string{t.entries + use.Name, l.key},
		use.Name, use.Metric, use.Amount, millis(use.FreshAt), millis(use.Due), millis(use.At), l.call).Int()
	if err == nil { // a call that has failed may still be on its way, and keeps its lane
		t.freeLane(l)
	}
	return meter.Verdict(verdict), failure("counting", err)
}

func (t *table) Load(ctx context.Context, name string) (meter.Entry, error) {
	fields, err := t.run(ctx, load, []string{t.entries + name}, name).StringSlice()
	entry := meter.Entry{Unsent: map[string]int64{}}
	for ; err == nil && len(fields) >= 2; fields = fields[2:] {
		switch field, value := fields[0], fields[1]; {
		case field == "version":
			entry.Version = value
		case field == "data":
			entry.Data = []byte(value)
		case field == "present":
			entry.Epoch = value
		case field == "due":
			entry.Due, err = parseScore(value)
		case strings.HasPrefix(field, "unsent:"):
			entry.Unsent[strings.TrimPrefix(field, "unsent:")], err = strconv.ParseInt(value, 10, 64)
		}
	}
	return entry, failure("reading", err)
}

func (t *table) Save(ctx context.Context, c meter.Change) (bool, error) {
	args := []any{c.Name, c.Old, c.New, c.Epoch, c.Data, millis(c.Fresh), millis(c.Due), c.Keep.Milliseconds(), millis(c.SentUpTo)}
	for metric, room := range c.Rooms {
		args = append(args, "room:"+metric, room)
	}
	for metric, amount := range c.Settled {
		args = append(args, "unsent:"+metric, amount)
	}
	saved, err := t.run(ctx, save, []string{t.entries + c.Name}, args...).Int()
	return saved == 1, failure("writing", err)
}

func (t *table) Queue(ctx context.Context, limit int) ([]meter.Queued, error) {
	pairs, err := t.run(ctx, queue, nil, limit-1).StringSlice()
	var first []meter.Queued
	for ; err == nil && len(pairs) >= 2; pairs = pairs[2:] {
		queued := meter.Queued{Name: pairs[0]}
		queued.Due, err = parseScore(pairs[1])
		first = append(first, queued)
	}
	return first, failure("reading the queue", err)
}

func (t *table) Backlog(ctx context.Context) (waiting int, since time.Time, err error) {
	figures, err := t.run(ctx, backlog, nil, t.entries).StringSlice()
	if err == nil {
		waiting, err = strconv.Atoi(figures[0])
	}
	if err == nil && waiting > 0 {
		since, err = parseScore(figures[1])
	}
	return waiting, since, failure("reading the backlog", err)
}

// run calls a script, and returns its own result.
func (t *table) run(ctx context.Context, script *redis.Script, keys []string, args ...any) *redis.Cmd {
	if t.client == nil {
		return redis.NewCmdResult(nil, errors.New("the client is nil"))
	}
	keys, args = slices.Concat(t.keys, keys), slices.Insert(args, 0, any(t.noteSaves(0)))
	call := func() *redis.Cmd { return script.Run(ctx, t.client, keys, args...) }
	var cmd *redis.Cmd
	if _, hasDeadline := ctx.Deadline(); script == add && !hasDeadline {
		cmd = call() // a goroutine would slow each Use by a third, and the client's own timeouts bound the wait
	} else {
		cmd = untilDone(ctx, call)
	}
	reply, err := cmd.Slice()
	if err != nil {
		return redis.NewCmdResult(nil, err)
	}
	if len(reply) != 2 {
		return redis.NewCmdResult(nil, fmt.Errorf("a script has returned %d values", len(reply)))
	}
	saves, _ := reply[0].(int64)
	t.noteSaves(saves)
	return redis.NewCmdResult(reply[1], nil)
}

// noteSaves returns the highest count of saves so far.
func (t *table) noteSaves(saves int64) int64 {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.saves = max(t.saves, saves)
	return t.saves
}

// untilDone stops waiting for a call when ctx ends. By default go-redis waits for a reply whatever the context says.
func untilDone(ctx context.Context, call func() *redis.Cmd) *redis.Cmd {
	done := make(chan *redis.Cmd, 1)
	go func() { done <- call() }()
	select {
	case cmd := <-done:
		return cmd
	case <-ctx.Done():
		return redis.NewCmdResult(nil, ctx.Err())
	}
}

func failure(doing string, err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("%s in Redis: %w", doing, err)
}

// millis rounds up, so that nothing is due early. The zero time is 0.
func millis(t time.Time) int64 {
	if t.IsZero() {
		return 0
	}
	return t.Add(time.Millisecond - 1).UnixMilli()
}

func parseScore(score string) (time.Time, error) {
	ms, err := strconv.ParseFloat(score, 64)
	return time.UnixMilli(int64(ms)), err
}
