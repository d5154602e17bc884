package unibee

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/unibeego/unibee-go/internal/listing"
	"github.com/unibeego/unibee-go/internal/refusal"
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
// [ErrAlreadyExists] means that another call counted it. For a count-unique metric it also means that the
// user has had that value in any period, ever: to count it once a period, put the period's start in it.
// [ErrNoSubscription] means that there is nothing to count it against.
//
// Concurrent calls for one user can pass the limit, and the figure that the server shows then misses
// events, though the invoice has them all. Package meter avoids both. A negative AggregationValue is
// refused. A negative property lowers the figure shown but not the invoice, so correct usage with a refund.
func (s *UsageService) Record(ctx context.Context, req RecordUsageRequest, opts ...Option) error {
	if value := *deref(req.AggregationValue); value < 0 {
		return fmt.Errorf("unibee: the AggregationValue %d is negative, and usage cannot be taken back", value)
	}
	if err := s.nameUser(ctx, &req.UserID, req.ExternalUserID, req.Email, opts); err != nil {
		return err
	}
	if req.UserID == 0 && req.Email == "" {
		return fmt.Errorf("unibee: user %w (a usage event needs a known UserID, ExternalUserID or Email)", ErrNotFound)
	}
	resend := transport.Deduplicated(func(err error) bool { return errors.Is(err, ErrAlreadyExists) })
	_, err := s.api.MetricEventNew(ctx, req, append(slices.Clip(opts), resend)...)
	switch apiErr, refused := errors.AsType[*APIError](err); {
	case !refused || errors.Is(err, ErrOutcomeUnknown):
	case apiErr.refusal().EventNotStored(): // and no retry was left to ask whether another call has counted it
		return fmt.Errorf("%w; %w", err, ErrOutcomeUnknown)
	case apiErr.Code == refusal.CodeUncoded: // v1.8.0 has no other cause for it
		return fmt.Errorf("%w: user %w", err, ErrNotFound)
	}
	return err
}

// nameUser replaces an external id with the user's own. The server puts Email before it, and fills in a
// sample Email if there is none.
func (s *UsageService) nameUser(ctx context.Context, id *int64, externalID, email string, opts []Option) (err error) {
	switch w := (who{*id, externalID, email}); {
	case w.id != 0 || w.externalID == "":
		return (*service)(s).checkUser(ctx, w, opts)
	default:
		*id, err = (*service)(s).findUser(ctx, w, opts)
	}
	if errors.Is(err, errAddressTaken) {
		return fmt.Errorf("%w (that user was %w)", err, ErrNotFound)
	}
	return err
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
		user := deref(deref(res.UserMetric).User)
		err = errors.Join(
			(*service)(s).sameID("external user id", params.ExternalUserID, user.ExternalUserID, opts),
			(*service)(s).sameID("address", strings.TrimSpace(*deref(params.Email)), user.Email, opts))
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
	return onePage(ctx, s.listing(params), opts)
}

// All yields every matching event once; see [Pager]. It applies UserIDs and SubscriptionIDs itself, so it
// reads the events of all users: narrow them with MetricIDs and the creation time.
func (s *UsageService) All(ctx context.Context, params ListUsageParams, opts ...Option) iter.Seq2[UsageEventDetail, error] {
	return s.listing(params).All(ctx, opts)
}

func (s *UsageService) listing(p ListUsageParams) listing.Of[ListUsageParams, UsageEventDetail, int64] {
	return listing.Of[ListUsageParams, UsageEventDetail, int64]{
		Transport: s.transport, Params: p, Filters: usageFilters(p),
		Key: func(v UsageEventDetail) int64 { return v.ID },
		Fetch: func(ctx context.Context, p ListUsageParams, opts ...Option) ([]UsageEventDetail, int64, error) {
			res, err := s.api.MetricEventList(ctx, p, opts...)
			return deref(res).Events, deref(res).Total, err
		},
	}
}

// Delete takes back a usage event that has not been invoiced. Its id stays taken. A fault in the v1.8.0
// server makes it answer [ErrNotFound] for events that exist.
func (s *UsageService) Delete(ctx context.Context, req DeleteUsageRequest, opts ...Option) error {
	if err := s.nameUser(ctx, &req.UserID, req.ExternalUserID, req.Email, opts); err != nil {
		return err
	}
	if req.UserID == 0 && req.Email == "" && req.ExternalUserID != "" { // the server would mask that the user is unknown
		if _, err := optional((*UserService)(s).GetByExternalID(ctx, req.ExternalUserID, aside(opts)...)); err != nil {
			return err
		}
	}
	_, err := s.api.MetricEventDelete(ctx, req, opts...)
	return err
}
