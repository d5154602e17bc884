// Package memnet serves real HTTP over in-memory pipes. Unlike sockets, those work inside a
// testing/synctest bubble, where timeouts and backoff take no time.
package memnet

import (
	"context"
	"net"
	"net/http"
	"sync"
)

// URL is a base URL for a Server. Its client never resolves or dials the host.
const URL = "http://memory.invalid"

// Server is an HTTP server that only its own Client can reach.
type Server struct {
	// Client sends every request to the server, whatever its URL.
	Client *http.Client

	server *http.Server
	served chan struct{}
}

// Serve starts serving handler.
func Serve(handler http.Handler) *Server {
	return start(&http.Server{Handler: handler}, func(conn net.Conn) net.Conn { return conn })
}

// start serves each connection as wrap makes it.
func start(server *http.Server, wrap func(net.Conn) net.Conn) *Server {
	l := &listener{conns: make(chan net.Conn), closed: make(chan struct{}), wrap: wrap}
	s := &Server{
		Client: &http.Client{Transport: &http.Transport{DialContext: l.dial, MaxIdleConnsPerHost: 128}},
		server: server,
		served: make(chan struct{}),
	}
	go func() {
		defer close(s.served)
		_ = s.server.Serve(l) // it always ends in ErrServerClosed
	}()
	return s
}

// Close ends the server and all its connections.
func (s *Server) Close() {
	_ = s.server.Close() // the listener's Close cannot fail
	s.Client.CloseIdleConnections()
	<-s.served
}

type listener struct {
	conns  chan net.Conn
	closed chan struct{}
	once   sync.Once
	wrap   func(net.Conn) net.Conn
}

func (l *listener) dial(ctx context.Context, network, _ string) (net.Conn, error) {
	client, server := net.Pipe()
	select {
	case l.conns <- server:
		return client, nil
	case <-l.closed:
		return nil, &net.OpError{Op: "dial", Net: network, Err: net.ErrClosed}
	case <-ctx.Done():
		return nil, ctx.Err()
	}
}

func (l *listener) Accept() (net.Conn, error) {
	select {
	case conn := <-l.conns:
		return l.wrap(conn), nil
	case <-l.closed:
		return nil, net.ErrClosed
	}
}

func (l *listener) Close() error {
	l.once.Do(func() { close(l.closed) })
	return nil
}

func (l *listener) Addr() net.Addr { return &net.UnixAddr{Net: "pipe", Name: "memory"} }
