package memnet

import (
	"crypto/ed25519"
	"crypto/rand"
	"crypto/tls"
	"crypto/x509"
	"encoding/binary"
	"net"
	"net/http"
	"sync"
	"time"
)

// SecureURL is a base URL for a Server from ServeHTTP2.
const SecureURL = "https://memory.invalid"

// Abort is what the client is told when a handler panics with http.ErrAbortHandler.
type Abort uint32

// The first three are the error codes of a reset stream.
const (
	ProtocolError Abort = 1
	InternalError Abort = 2
	RefusedStream Abort = 7
	// GoAway says that the server is shutting down, and took neither this stream nor any later one.
	GoAway Abort = 100
	// Silence says nothing, then or ever again on that connection.
	Silence Abort = 101
)

// ServeHTTP2 is Serve for HTTP/2 with TLS.
func ServeHTTP2(handler http.Handler, abort Abort) *Server {
	cert, roots := certificate()
	server := &http.Server{Handler: handler, Protocols: new(http.Protocols)}
	server.Protocols.SetUnencryptedHTTP2(true) // TLS is beneath it, so that its frames can be changed
	s := start(server, func(conn net.Conn) net.Conn {
		config := &tls.Config{Certificates: []tls.Certificate{cert}, NextProtos: []string{"h2"}, SessionTicketsDisabled: true}
		return &abortConn{Conn: tls.Server(conn, config), pipe: conn, abort: abort}
	})
	transport := s.Client.Transport.(*http.Transport)
	transport.TLSClientConfig, transport.ForceAttemptHTTP2 = &tls.Config{RootCAs: roots}, true
	return s
}

var certificate = sync.OnceValues(func() (tls.Certificate, *x509.CertPool) {
	public, private, _ := ed25519.GenerateKey(nil)
	template := &x509.Certificate{DNSNames: []string{"memory.invalid"}, NotBefore: time.Unix(0, 0), NotAfter: time.Unix(1<<33, 0)}
	der, err := x509.CreateCertificate(rand.Reader, template, template, public, private)
	if err != nil {
		panic(err)
	}
	leaf, _ := x509.ParseCertificate(der)
	roots := x509.NewCertPool()
	roots.AddCert(leaf)
	return tls.Certificate{Certificate: [][]byte{der}, PrivateKey: private}, roots
})

// abortConn rewrites the frame with which net/http's server aborts a stream.
type abortConn struct {
	net.Conn
	pipe    net.Conn
	abort   Abort
	pending []byte // the start of a frame
	silent  bool
}

// The frame layout of RFC 9113.
const (
	frameHeader    = 9
	frameRSTStream = 3
	frameGoAway    = 7
)

func (c *abortConn) Write(p []byte) (int, error) {
	var out []byte
	c.pending = append(c.pending, p...)
	for len(c.pending) >= frameHeader {
		size := frameHeader + int(binary.BigEndian.Uint32(c.pending)>>8)
		if len(c.pending) < size {
			break
		}
		if frame := c.rewrite(c.pending[:size]); !c.silent {
			out = append(out, frame...)
		}
		c.pending = c.pending[size:]
	}
	_, err := c.Conn.Write(out)
	return len(p), err
}

func (c *abortConn) rewrite(frame []byte) []byte {
	if frame[3] != frameRSTStream || Abort(binary.BigEndian.Uint32(frame[frameHeader:])) != InternalError {
		return frame
	}
	switch c.abort {
	case Silence:
		c.silent = true
	case GoAway:
		last := max(binary.BigEndian.Uint32(frame[5:]), 2) - 2
		frame = binary.BigEndian.AppendUint32([]byte{0, 0, 8, frameGoAway, 0, 0, 0, 0, 0}, last)
		return append(frame, 0, 0, 0, 0)
	default:
		binary.BigEndian.PutUint32(frame[frameHeader:], uint32(c.abort))
	}
	return frame
}

// Close skips TLS's farewell, which would wait on a pipe that nobody reads.
func (c *abortConn) Close() error { return c.pipe.Close() }
