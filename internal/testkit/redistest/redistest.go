// Package redistest starts Redis servers on loopback for tests: miniredis, or with the flag -redis a real
// redis-server, alone and as a cluster.
package redistest

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"net"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/alicebob/miniredis/v2"
	"github.com/redis/go-redis/v9"
)

var useReal = flag.Bool("redis", false, "test on redis-server, alone and as a cluster of three, and not on miniredis")

// NeedReal skips a test unless the flag -redis is given.
func NeedReal(tb testing.TB) {
	tb.Helper()
	if !*useReal {
		tb.Skip("this needs redis-server, and the flag -redis")
	}
}

// SkipIfReal skips a test that uses no Redis if the flag -redis is given, since the run without it has done the same.
func SkipIfReal(tb testing.TB) {
	tb.Helper()
	if *useReal {
		tb.Skip("this uses no Redis, and runs without the flag -redis")
	}
}

// Server is a running Redis.
type Server struct {
	// Name says what kind it is.
	Name string
	// Addrs has the address of each node.
	Addrs []string
	// Stop ends it, and removes its files.
	Stop func()
}

// Main runs a package's tests with the servers that the flag asks for, which it first puts in servers.
func Main(m *testing.M, servers *[]Server) int {
	flag.Parse()
	starts := []func() (Server, error){startMini}
	if *useReal {
		starts = []func() (Server, error){Start, startCluster}
	}
	for _, start := range starts {
		server, err := start()
		if err != nil {
			fmt.Fprintln(os.Stderr, err)
			return 1
		}
		defer server.Stop()
		*servers = append(*servers, server)
	}
	return m.Run()
}

// Client empties the server, and returns a client that lasts as long as the test.
func (s Server) Client(tb testing.TB, opts redis.UniversalOptions) redis.UniversalClient {
	tb.Helper()
	s.Empty(tb)
	opts.Addrs = s.Addrs
	client := redis.NewUniversalClient(&opts)
	tb.Cleanup(func() { _ = client.Close() })
	return client
}

// Empty leaves the server as after a restart with no saved data.
func (s Server) Empty(tb testing.TB) {
	tb.Helper()
	for _, addr := range s.Addrs {
		if err := do(addr, words("FLUSHALL"), words("SCRIPT FLUSH")); err != nil {
			tb.Error(err)
		}
	}
}

func startMini() (Server, error) {
	mini, err := miniredis.Run()
	if err != nil {
		return Server{}, err
	}
	return Server{Name: "miniredis", Addrs: []string{mini.Addr()}, Stop: mini.Close}, nil
}

// Start starts a redis-server.
func Start() (Server, error) { return startNode() }

func startNode(args ...string) (Server, error) {
	port, err := freePort()
	if err != nil {
		return Server{}, err
	}
	dir, err := os.MkdirTemp("", "redis")
	if err != nil {
		return Server{}, err
	}
	ctx, kill := context.WithCancel(context.Background())
	cmd := exec.CommandContext(ctx, "redis-server", append([]string{"--bind", "127.0.0.1", "--port", port, "--dir", dir, "--save", ""}, args...)...)
	endWithParent(cmd)
	server := Server{Name: "redis", Addrs: []string{"127.0.0.1:" + port}, Stop: func() {
		kill()
		_ = cmd.Wait()
		_ = os.RemoveAll(dir)
	}}
	if err = cmd.Start(); err == nil {
		err = eventually(func() error { return dial(server.Addrs[0]) })
	}
	if err != nil {
		server.Stop()
		return Server{}, fmt.Errorf("starting redis-server: %w", err)
	}
	return server, nil
}

func startCluster() (cluster Server, err error) {
	const nodes, slots = 3, 16384
	var started []Server
	stop := func() {
		for _, node := range started {
			node.Stop()
		}
	}
	defer func() {
		if err != nil {
			stop()
		}
	}()
	cluster = Server{Name: "cluster", Stop: stop}
	for i := range nodes {
		bus, err := freePort()
		if err != nil {
			return Server{}, err
		}
		node, err := startNode("--cluster-enabled", "yes", "--cluster-port", bus)
		if err != nil {
			return Server{}, err
		}
		started, cluster.Addrs = append(started, node), append(cluster.Addrs, node.Addrs[0])
		host, port, _ := strings.Cut(node.Addrs[0], ":")
		if err := errors.Join(
			do(node.Addrs[0], []any{"CLUSTER", "ADDSLOTSRANGE", i * slots / nodes, (i+1)*slots/nodes - 1}),
			do(cluster.Addrs[0], []any{"CLUSTER", "MEET", host, port, bus}),
		); err != nil {
			return Server{}, err
		}
	}
	for _, addr := range cluster.Addrs {
		if err := eventually(func() error { return clusterReady(addr) }); err != nil {
			return Server{}, err
		}
	}
	return cluster, nil
}

func clusterReady(addr string) error {
	client := redis.NewClient(&redis.Options{Addr: addr})
	defer func() { _ = client.Close() }()
	info, err := client.ClusterInfo(context.Background()).Result()
	if err == nil && !strings.Contains(info, "cluster_state:ok") {
		return errors.New("the cluster has not formed")
	}
	return err
}

func do(addr string, commands ...[]any) (err error) {
	client := redis.NewClient(&redis.Options{Addr: addr})
	for _, args := range commands {
		err = errors.Join(err, client.Do(context.Background(), args...).Err())
	}
	return errors.Join(err, client.Close())
}

func dial(addr string) error {
	conn, err := new(net.Dialer).DialContext(context.Background(), "tcp", addr)
	if err != nil {
		return err
	}
	return conn.Close()
}

func freePort() (string, error) {
	l, err := new(net.ListenConfig).Listen(context.Background(), "tcp", "127.0.0.1:0")
	if err != nil {
		return "", err
	}
	return strconv.Itoa(l.Addr().(*net.TCPAddr).Port), l.Close()
}

func eventually(try func() error) error {
	deadline := time.Now().Add(30 * time.Second)
	for {
		if err := try(); err == nil || time.Now().After(deadline) {
			return err
		}
		time.Sleep(20 * time.Millisecond)
	}
}
