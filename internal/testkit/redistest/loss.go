package redistest

import (
	"context"
	"errors"
	"fmt"
	"net"
	"strings"
	"testing"

	"github.com/redis/go-redis/v9"
)

// Snapshot copies the server's strings, hashes and sorted sets, and returns a function that puts the server back to
// them, less their expiry. The server keeps its identity, which it would not in a restart or a failover.
func (s Server) Snapshot(tb testing.TB) (restore func()) {
	tb.Helper()
	writes := map[string][][]any{}
	for _, addr := range s.Addrs {
		var err error
		if writes[addr], err = dump(addr); err != nil {
			tb.Error(err)
		}
	}
	return func() {
		s.Empty(tb)
		for addr, commands := range writes {
			if err := do(addr, commands...); err != nil {
				tb.Error(err)
			}
		}
	}
}

// dump returns the commands that write a node's keys.
func dump(addr string) (commands [][]any, err error) {
	ctx, client := context.Background(), redis.NewClient(&redis.Options{Addr: addr})
	defer func() { err = errors.Join(err, client.Close()) }()
	keys, err := client.Keys(ctx, "*").Result()
	for _, key := range keys {
		switch kind := client.Type(ctx, key).Val(); kind {
		case "string":
			commands = append(commands, []any{"SET", key, client.Get(ctx, key).Val()})
		case "hash":
			for field, value := range client.HGetAll(ctx, key).Val() {
				commands = append(commands, []any{"HSET", key, field, value})
			}
		case "zset":
			for _, z := range client.ZRangeWithScores(ctx, key, 0, -1).Val() {
				commands = append(commands, []any{"ZADD", key, z.Score, z.Member})
			}
		case "none": // it has just expired
		default:
			return nil, fmt.Errorf("key %q is of type %q", key, kind)
		}
	}
	return commands, err
}

// Pair is a redis-server with a replica.
type Pair struct{ Primary, Replica Server }

// StartPair starts the two. They end with the test.
func StartPair(tb testing.TB) Pair {
	tb.Helper()
	start := func(args ...string) Server {
		server, err := startNode(args...)
		if err != nil {
			tb.Fatal(err)
		}
		tb.Cleanup(server.Stop)
		return server
	}
	primary := start("--repl-diskless-sync-delay", "0")
	host, port, _ := net.SplitHostPort(primary.Addrs[0])
	return Pair{primary, start("--replicaof", host, port)}
}

// Lag lets the replica catch up, and then keeps all further writes from it.
func (p Pair) Lag(tb testing.TB) {
	tb.Helper()
	primary := p.Primary.Addrs[0]
	err := do(primary, []any{"SET", "caught-up", "yes"})
	if err == nil {
		err = eventually(func() error { return do(p.Replica.Addrs[0], []any{"GET", "caught-up"}) })
	}
	if err == nil {
		err = do(primary, words("ACL SETUSER default -psync -sync"), words("CLIENT KILL TYPE replica"))
	}
	if err != nil {
		tb.Fatal(err)
	}
}

// FailOver kills the primary, and promotes the replica.
func (p Pair) FailOver(tb testing.TB) {
	tb.Helper()
	p.Primary.Stop()
	if err := do(p.Replica.Addrs[0], words("REPLICAOF NO ONE")); err != nil {
		tb.Fatal(err)
	}
}

func words(command string) (args []any) {
	for word := range strings.FieldsSeq(command) {
		args = append(args, word)
	}
	return args
}
