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

// Record counts one usage event against the user's subscription.
//
// It is the one write that is resent after a lost reply, because the server refuses an
// ExternalEventID that it has seen; that refusal of the resend then counts as success. If the resend
// is refused for another reason, even the limit, the first may have counted: the error wraps
// [ErrOutcomeUnknown]. Calling Record again with the same id never counts the event twice.
//
// [ErrUsageLimit] means that the event would pass the plan's limit and was not counted by this call.
// [ErrAlreadyExists] means that an earlier call counted it, or, for a count-unique metric, its value.
func (s *UsageService) Record(ctx context.Context, req RecordUsageRequest, opts ...Option) error {
	if req.UserID == 0 && req.Email == "" {
		// A v1.8.0 server fills in a sample Email of its own, and so never looks at ExternalUserID.
		user, err := (*UserService)(s).GetByExternalID(ctx, req.ExternalUserID, aside(opts)...)
		if err != nil {
			return fmt.Errorf("%w (Record needs a known UserID, Email or ExternalUserID)", err)
		}
		req.UserID = user.ID
	}
	resend := transport.Deduplicated(func(err error) bool { return errors.Is(err, ErrAlreadyExists) })
	_, err := s.api.MetricEventNew(ctx, req, append(slices.Clip(opts), resend)...)
	return err
}

// Get returns a user's usage in the present period, with their limits and what it has cost.
func (s *UsageService) Get(ctx context.Context, params UserUsageParams, opts ...Option) (*UserUsage, error) {
	res, err := s.api.MetricUserMetric(ctx, params, opts...)
	if err != nil {
		return nil, err
	}
	return found(res.UserMetric, "usage")
}

// List returns one page of usage events, the newest first.
//
// It refuses UserIDs, which a v1.8.0 server compares with the ids of events, giving an empty or a
// wrong page without a word. Use All, or Client.API.MetricEventList on a server that you have checked.
func (s *UsageService) List(ctx context.Context, params ListUsageParams, opts ...Option) (*Page[UsageEventDetail], error) {
	if len(params.UserIDs) > 0 {
		return nil, errors.New("unibee: Usage.List cannot filter by UserIDs, which the server gets wrong; use Usage.All")
	}
	res, err := s.api.MetricEventList(ctx, params, opts...)
	if err != nil {
		return nil, err
	}
	return &Page[UsageEventDetail]{Items: res.Events, Total: res.Total}, nil
}

// All yields every matching event once; see [Pager]. It applies UserIDs itself, so it reads the
// events of all users: narrow them with MetricIDs and the creation time.
func (s *UsageService) All(ctx context.Context, params ListUsageParams, opts ...Option) iter.Seq2[UsageEventDetail, error] {
	users := params.UserIDs
	params.UserIDs = nil
	events := all(ctx, (*service)(s), s.List, params, opts, func(v UsageEventDetail) int64 { return v.ID })
	return among(events, users, func(v UsageEventDetail) int64 { return v.UserID })
}

// Delete takes back a usage event. A fault in the v1.8.0 server makes it answer [ErrNotFound] for
// events that exist.
func (s *UsageService) Delete(ctx context.Context, req DeleteUsageRequest, opts ...Option) error {
	_, err := s.api.MetricEventDelete(ctx, req, opts...)
	return err
}
