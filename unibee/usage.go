package unibee

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"slices"

	"github.com/unibeego/unibee-go/internal/transport"
)

// UsageService records and reads the usage of metrics.
type UsageService service

// Record counts one usage event against the user's subscription to the product req.ProductID.
//
// The server takes the ExternalEventID "E1" for a repeat of "e1", and that usage is lost. If your ids
// can differ only in case, accents or trailing spaces, pass them through [SafeID]. The same holds for
// the values of a count-unique metric.
//
// It is the one write that is resent after a lost reply, because the server refuses an
// ExternalEventID that it has seen; that refusal of the resend then counts as success. If the resend
// is refused for another reason, even the limit, the first may have counted: the error wraps
// [ErrOutcomeUnknown]. Calling Record again with the same id never counts the event twice.
//
// [ErrUsageLimit] means that the event would pass the plan's limit and was not counted by this call.
// [ErrAlreadyExists] means that another call counted it, or, for a count-unique metric, its value.
// [ErrNoSubscription] means that there is nothing to count it against.
func (s *UsageService) Record(ctx context.Context, req RecordUsageRequest, opts ...Option) error {
	if err := s.findUser(ctx, &req.UserID, req.Email, req.ExternalUserID, opts); err != nil {
		return err
	}
	resend := transport.Deduplicated(func(err error) bool { return errors.Is(err, ErrAlreadyExists) })
	_, err := s.api.MetricEventNew(ctx, req, append(slices.Clip(opts), resend)...)
	switch apiErr, refused := errors.AsType[*APIError](err); {
	case !refused || errors.Is(err, ErrOutcomeUnknown):
	case apiErr.eventNotStored(): // and no retry was left to ask whether another call has counted it
		return fmt.Errorf("%w; %w", err, ErrOutcomeUnknown)
	case apiErr.Code == codeUncoded: // v1.8.0 has no other cause for it
		return fmt.Errorf("%w: user %w", err, ErrNotFound)
	}
	return err
}

// findUser is needed because the server fills in a sample Email of its own, and so never looks at ExternalUserID.
func (s *UsageService) findUser(ctx context.Context, id *int64, email, externalID string, opts []Option) error {
	if *id != 0 || email != "" {
		return nil
	}
	user, err := (*UserService)(s).GetByExternalID(ctx, externalID, aside(opts)...)
	if err != nil {
		return fmt.Errorf("%w (a usage event needs a known UserID, Email or ExternalUserID)", err)
	}
	*id = user.ID
	return nil
}

// Get returns a user's usage of the product params.ProductID in the present period, with their limits
// and what it has cost. It shows a plan and limits even after the subscription has ended; to decide what
// a customer may do, use [SubscriptionService.Access]. It goes by UserID, else by ExternalUserID, else by
// Email, which v1.8.0 refuses.
func (s *UsageService) Get(ctx context.Context, params UserUsageParams, opts ...Option) (*UserUsage, error) {
	if params.ExternalUserID != "" {
		params.Email = nil // which v1.8.0 ignores, and newer servers put first
	}
	res, err := s.api.MetricUserMetric(ctx, params, opts...)
	if err == nil && params.UserID == 0 {
		err = (*service)(s).sameID("user", params.ExternalUserID, deref(deref(res.UserMetric).User).ExternalUserID, opts)
	}
	if err != nil {
		return nil, err
	}
	return found(res.UserMetric, "usage")
}

// List returns one page of usage events, the newest first. If the server ignores InvoiceID or
// SubscriptionIDs, it fails with [errors.ErrUnsupported].
//
// It refuses UserIDs, which self-hosted servers compare with the ids of events, giving an empty or a
// wrong page without a word. Use All, or Client.API.MetricEventList on a server that you have checked.
func (s *UsageService) List(ctx context.Context, params ListUsageParams, opts ...Option) (*Page[UsageEventDetail], error) {
	return s.listing(params).page(ctx, opts)
}

// All yields every matching event once; see [Pager]. It applies UserIDs and SubscriptionIDs itself, so it
// reads the events of all users: narrow them with MetricIDs and the creation time.
func (s *UsageService) All(ctx context.Context, params ListUsageParams, opts ...Option) iter.Seq2[UsageEventDetail, error] {
	return s.listing(params).all(ctx, opts)
}

func (s *UsageService) listing(p ListUsageParams) listing[ListUsageParams, UsageEventDetail, int64] {
	return listing[ListUsageParams, UsageEventDetail, int64]{
		transport: s.transport, params: p, filters: usageFilters(p),
		key: func(v UsageEventDetail) int64 { return v.ID },
		fetch: func(ctx context.Context, p ListUsageParams, opts ...Option) (*Page[UsageEventDetail], error) {
			res, err := s.api.MetricEventList(ctx, p, opts...)
			return &Page[UsageEventDetail]{deref(res).Events, deref(res).Total}, err
		},
	}
}

// Delete takes back a usage event that has not been invoiced. Its id stays taken. A fault in the v1.8.0
// server makes it answer [ErrNotFound] for events that exist.
func (s *UsageService) Delete(ctx context.Context, req DeleteUsageRequest, opts ...Option) error {
	if req.ExternalUserID != "" {
		if err := s.findUser(ctx, &req.UserID, req.Email, req.ExternalUserID, opts); err != nil && !unserved(err) {
			return err
		}
	}
	_, err := s.api.MetricEventDelete(ctx, req, opts...)
	return err
}
