package unibee

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/unibeego/unibee-go/internal/lookup"
	"github.com/unibeego/unibee-go/internal/lookup/identity"
	"github.com/unibeego/unibee-go/internal/paging"
	"github.com/unibeego/unibee-go/internal/server/refusal"
	"github.com/unibeego/unibee-go/internal/transport"
	"github.com/unibeego/unibee-go/internal/transport/optional"
	"github.com/unibeego/unibee-go/internal/validate"
)

// UsageService records and reads the usage of metrics.
type UsageService struct{ client *Client }

// Record counts one usage event against the user's subscription to the product req.ProductID.
//
// The server ignores case, accents and trailing spaces in an ExternalEventID, so it treats "E1" as a duplicate of "e1",
// and that usage is lost. If your ids can differ only in those ways, pass them through [SafeID]. The same holds for the
// values of an [AggregateCountUnique] metric.
//
// Record is the only write that is retried after a lost reply. That is safe because the server refuses an
// ExternalEventID that it has seen, and Record takes that refusal of its retry as success. If the retry is refused for
// any other reason, including the usage limit, the first attempt may have been counted, so the error wraps
// [ErrOutcomeUnknown]. Calling Record again with the same id never counts the event twice.
//
// [ErrUsageLimit] means that the event would exceed the plan's limit and was not counted by this call.
// [ErrAlreadyExists] means that another call counted it. For an AggregateCountUnique metric it can also mean that the
// user has recorded the same value before, in any period; to count a value once in each period, make the period's start
// a part of the value. [ErrNoSubscription] means that the user has no subscription to count the event against.
//
// Concurrent calls for one user can exceed the limit, and the usage total that the server shows then misses some
// events, although the invoice includes them all. Package meter avoids both problems.
//
// A negative AggregationValue is refused. A negative value in MetricProperties lowers the total that the server shows,
// but not the invoice, so to correct usage, make a refund.
func (s *UsageService) Record(ctx context.Context, req RecordUsageRequest, opts ...Option) error {
	if value := optional.Value(req.AggregationValue); value < 0 {
		return validate.Errorf("the AggregationValue %d is negative, and usage cannot be taken back", value)
	}
	var err error
	req.UserID, err = s.userID(ctx, identity.Names{ID: req.UserID, ExternalID: req.ExternalUserID, Email: req.Email}, opts)
	if err != nil {
		return err
	}
	if req.UserID == 0 && req.Email == "" {
		return fmt.Errorf("unibee: user %w (a usage event needs a known UserID, ExternalUserID or Email)", ErrNotFound)
	}
	resend := transport.Deduplicated(func(err error) bool { return errors.Is(err, ErrAlreadyExists) })
	_, err = s.client.API.MetricEventNew(ctx, req, append(slices.Clip(opts), resend)...)
	apiErr, refused := errors.AsType[*APIError](err)
	if refused && apiErr.Code == refusal.CodeUncoded && !errors.Is(err, ErrOutcomeUnknown) { // v1.8.0 has no other cause for it
		return fmt.Errorf("%w: user %w", err, ErrNotFound)
	}
	return err
}

// userID returns the UserID to send, which is that of the external id if there is one. The server puts
// Email before an external id, and fills in a sample Email if there is none.
func (s *UsageService) userID(ctx context.Context, names identity.Names, opts []Option) (int64, error) {
	if names.ID != 0 || names.ExternalID == "" {
		return names.ID, s.client.ids.CheckUser(ctx, names, opts)
	}
	id, err := s.client.ids.FindUser(ctx, names, opts)
	if errors.Is(err, identity.ErrAddressTaken) {
		return 0, fmt.Errorf("%w (that user was %w)", err, ErrNotFound)
	}
	return id, err
}

// Get returns a user's usage of the product params.ProductID in the present period, with their limits and what it has
// cost. It shows a plan and limits even after the subscription has ended; to decide what a customer may do, use
// [SubscriptionService.Access]. It selects the user by the first of UserID, ExternalUserID and Email that is set.
// v1.8.0 cannot select by Email.
func (s *UsageService) Get(ctx context.Context, params UserUsageParams, opts ...Option) (*UserUsage, error) {
	if params.ExternalUserID != "" {
		params.Email = nil // which v1.8.0 ignores, and newer servers put first
	}
	res, err := s.client.API.MetricUserMetric(ctx, params, opts...)
	if err != nil {
		return nil, err
	}
	usage, err := found(res.UserMetric, "usage")
	if err != nil {
		return nil, err
	}
	if user := usage.User; user != nil && params.UserID == 0 {
		err = errors.Join(
			s.client.ids.CheckSame("external user id", params.ExternalUserID, user.ExternalUserID, opts),
			s.client.ids.CheckSame("address", strings.TrimSpace(optional.Value(params.Email)), user.Email, opts))
	}
	if err != nil {
		return nil, err
	}
	return usage, nil
}

// List returns one page of usage events, the newest first. If the server ignores InvoiceID or
// SubscriptionIDs, it fails with [errors.ErrUnsupported].
//
// List refuses the UserIDs filter, because self-hosted servers compare it with the ids of events, and silently return
// an empty or a wrong page. Use All, or Client.API.MetricEventList on a server that you have checked.
func (s *UsageService) List(ctx context.Context, params ListUsageParams, opts ...Option) (*Page[UsageEventDetail], error) {
	if len(params.UserIDs) > 0 {
		return nil, fmt.Errorf("unibee: %w: Usage.List cannot filter by UserIDs, which the server gets wrong; use Usage.All", errors.ErrUnsupported)
	}
	return newPage(s.list(params).OnePage(ctx, opts))
}

// All yields every matching event once; see [Pager]. The client itself applies the filters UserIDs and SubscriptionIDs,
// so it downloads the events of all users. To download fewer, also set MetricIDs, CreateTimeStart or CreateTimeEnd.
func (s *UsageService) All(ctx context.Context, params ListUsageParams, opts ...Option) iter.Seq2[UsageEventDetail, error] {
	list := s.list(params)
	list.Params.UserIDs = nil // which the server gets wrong
	return list.All(ctx, s.client.transport, opts)
}

func (s *UsageService) list(p ListUsageParams) paging.List[ListUsageParams, UsageEventDetail, int64] {
	return paging.List[ListUsageParams, UsageEventDetail, int64]{
		Params: p, Page: p.Page, Count: p.Count, Filters: usageFilters(p),
		Key: func(v UsageEventDetail) int64 { return v.ID },
		Fetch: func(ctx context.Context, p ListUsageParams, page, count int64, opts []Option) ([]UsageEventDetail, int64, error) {
			p.Page, p.Count = page, count
			res, err := s.client.API.MetricEventList(ctx, p, opts...)
			if err != nil {
				return nil, 0, err
			}
			return res.Events, res.Total, nil
		},
	}
}

// Delete removes a usage event that has not been invoiced. Its ExternalEventID cannot be used again. A bug in the
// v1.8.0 server makes it answer [ErrNotFound] for events that exist.
func (s *UsageService) Delete(ctx context.Context, req DeleteUsageRequest, opts ...Option) error {
	var err error
	if req.UserID == 0 && req.Email == "" && req.ExternalUserID != "" { // the server would mask that the user is unknown
		var user *User
		user, err = lookup.Read(ctx, s.client.ids.UserByExternalID, req.ExternalUserID, opts)
		req.UserID = optional.Value(user).ID
	} else {
		req.UserID, err = s.userID(ctx, identity.Names{ID: req.UserID, ExternalID: req.ExternalUserID, Email: req.Email}, opts)
	}
	if err != nil {
		return err
	}
	_, err = s.client.API.MetricEventDelete(ctx, req, opts...)
	return err
}
