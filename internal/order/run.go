// Package order is the one path of every call that may charge a customer. It keeps a card from being charged twice,
// and a charge from being reported as a failure.
//
// UniBee has no idempotency key, records a charge in the background, and often answers with an error before that
// is done. So [Run] holds the customer's lock, puts a mark into the request's Metadata, and looks for that mark.
package order

import (
	"context"
	"errors"

	"github.com/unibeego/unibee-go/internal/lookup"
	"github.com/unibeego/unibee-go/internal/transport"
)

// Spec is what a method says about its own call. Req and Res are the types of the endpoint.
type Spec[Req, Res any] struct {
	Kind Kind[Req, Res]
	// Request is the request as the caller wrote it. A repeat with the same key must have the same one.
	Request any
	// Customer finds the user whose lock the call takes, and among whose records it looks for the key.
	Customer Customer
	// Check runs under the lock, unless the key has been used. It returns the request to send, or nil to send nothing.
	Check func(context.Context, *Call) (*Req, error)
	// Send is given that request with the mark in it.
	Send lookup.Method[Req, *Res]

	// Finish, if set, takes the steps that follow the request. The result that it is given is nil if nothing was sent.
	Finish func(context.Context, *Call, *Res) (*Res, error)
	// Resume, if set, takes the place of Finish in a repeat, and is given the attempt that used the key.
	Resume func(context.Context, *Call, *Attempt) (*Res, error)
}

// Run makes the call that spec describes. If its key cannot be checked or could be lost, nothing is sent.
func Run[Req, Res any](ctx context.Context, g Guard, spec Spec[Req, Res], opts []transport.Option) (*Res, error) {
	call, err := g.newCall(spec.Kind.trace, spec.Request, opts)
	if err != nil {
		return nil, err
	}
	defer call.end(ctx)
	if err := call.lockCustomer(ctx, spec.Customer); err != nil {
		return nil, err
	}

	earlier, err := call.awaitEarlier(ctx)
	switch {
	case err != nil:
		return nil, err
	case earlier != nil && spec.Resume != nil:
		return spec.Resume(ctx, call, earlier)
	case earlier != nil && earlier.Lapsed() != nil:
		return nil, earlier.Lapsed()
	case earlier != nil:
		return spec.Kind.rebuild(earlier), nil
	}

	if err := call.Records.RefuseIgnored(ctx, spec.Request, call.Target); err != nil {
		return nil, err
	}
	req, err := spec.Check(ctx, call)
	var res *Res
	if err == nil && req != nil {
		res, err = spec.send(ctx, call, *req)
	}
	if err != nil || spec.Finish == nil {
		return res, err
	}
	return spec.Finish(ctx, call, res)
}

// send marks the request and sends it. If the reply is an error or says "not paid", the server's records decide.
func (spec Spec[Req, Res]) send(ctx context.Context, call *Call, req Req) (*Res, error) {
	kind := spec.Kind
	metadata, mayCharge := kind.metadata(&req), kind.mayCharge(&req)
	if err := call.checkMetadata(*metadata, mayCharge); err != nil {
		return nil, err
	}
	if call.needsMark(mayCharge) {
		*metadata = call.mark.stamp(*metadata)
	}
	res, err := spec.Send(ctx, req, call.options...)
	call.delivery.unanswered = errors.Is(err, transport.ErrUnanswered)
	call.Records.Forget()
	if !mayCharge || (err == nil && kind.final(&req, res)) {
		return res, err
	}
	if paid := call.paidAfterAll(ctx, err); paid != nil {
		return kind.rebuild(paid), nil
	}
	return res, err
}
