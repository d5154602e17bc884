package unibee

import (
	"context"
	"iter"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/listing"
)

// GetPendingUpdate returns a change of plan by its PendingUpdateID.
func (s *SubscriptionService) GetPendingUpdate(ctx context.Context, id string, opts ...Option) (*PendingUpdate, error) {
	res, err := s.api.SubscriptionPendingUpdateDetail(ctx, gen.SubscriptionPendingUpdateDetailRequest{SubscriptionPendingUpdateID: id}, opts...)
	if err != nil {
		return nil, err
	}
	return found(res.SubscriptionPendingUpdate, "pending update")
}

// ListPendingUpdates returns one page of a subscription's changes of plan, the newest first.
func (s *SubscriptionService) ListPendingUpdates(ctx context.Context, params ListPendingUpdatesParams, opts ...Option) (*Page[PendingUpdate], error) {
	return onePage(ctx, s.pendingUpdates(params), opts)
}

// AllPendingUpdates yields every change of a subscription once; see [Pager].
func (s *SubscriptionService) AllPendingUpdates(ctx context.Context, params ListPendingUpdatesParams, opts ...Option) iter.Seq2[PendingUpdate, error] {
	return s.pendingUpdates(params).All(ctx, opts)
}

func (s *SubscriptionService) pendingUpdates(p ListPendingUpdatesParams) listing.Of[ListPendingUpdatesParams, PendingUpdate, string] {
	return listing.Of[ListPendingUpdatesParams, PendingUpdate, string]{
		Transport: s.transport, Params: p,
		Key: func(v PendingUpdate) string { return v.PendingUpdateID },
		Fetch: func(ctx context.Context, p ListPendingUpdatesParams, opts ...Option) ([]PendingUpdate, int64, error) {
			res, err := s.api.SubscriptionPendingUpdateList(ctx, p, opts...)
			return deref(res).SubscriptionPendingUpdateDetails, deref(res).Total, err
		},
	}
}

// ListTimeline returns one page of subscription periods, the newest first.
func (s *SubscriptionService) ListTimeline(ctx context.Context, params ListSubscriptionTimelineParams, opts ...Option) (*Page[SubscriptionTimelineEntry], error) {
	return onePage(ctx, s.timeline(params), opts)
}

// AllTimeline yields every matching period once; see [Pager].
func (s *SubscriptionService) AllTimeline(ctx context.Context, params ListSubscriptionTimelineParams, opts ...Option) iter.Seq2[SubscriptionTimelineEntry, error] {
	return s.timeline(params).All(ctx, opts)
}

func (s *SubscriptionService) timeline(p ListSubscriptionTimelineParams) listing.Of[ListSubscriptionTimelineParams, SubscriptionTimelineEntry, string] {
	return listing.Of[ListSubscriptionTimelineParams, SubscriptionTimelineEntry, string]{
		Transport: s.transport, Params: p,
		Key: func(v SubscriptionTimelineEntry) string { return v.UniqueID },
		Fetch: func(ctx context.Context, p ListSubscriptionTimelineParams, opts ...Option) ([]SubscriptionTimelineEntry, int64, error) {
			res, err := s.api.SubscriptionTimelineList(ctx, p, opts...)
			return deref(res).SubscriptionTimeLines, deref(res).Total, err
		},
	}
}

// ListAddonPurchases returns one page of a user's open and paid purchases of one-time add-ons. Its
// Total is [NoTotal].
func (s *SubscriptionService) ListAddonPurchases(ctx context.Context, params ListAddonPurchasesParams, opts ...Option) (*Page[AddonPurchaseDetail], error) {
	return onePage(ctx, s.addonPurchases(params), opts)
}

// AllAddonPurchases yields every purchase that ListAddonPurchases gives, once; see [Pager].
func (s *SubscriptionService) AllAddonPurchases(ctx context.Context, params ListAddonPurchasesParams, opts ...Option) iter.Seq2[AddonPurchaseDetail, error] {
	return s.addonPurchases(params).All(ctx, opts)
}

func (s *SubscriptionService) addonPurchases(p ListAddonPurchasesParams) listing.Of[ListAddonPurchasesParams, AddonPurchaseDetail, int64] {
	return listing.Of[ListAddonPurchasesParams, AddonPurchaseDetail, int64]{
		Transport: s.transport, Params: p,
		Key: func(v AddonPurchaseDetail) int64 { return v.ID },
		Fetch: func(ctx context.Context, p ListAddonPurchasesParams, opts ...Option) ([]AddonPurchaseDetail, int64, error) {
			res, err := optional(s.api.SubscriptionOnetimeAddonList(ctx, p, opts...))
			if res == nil && err == nil { // newer servers have it under another name
				res = new(gen.SubscriptionOnetimeAddonListResult)
				err = s.transport.Do(ctx, listing.Read("/merchant/subscription/onetime_addon_purchase_list", &p, 0), res, opts)
			}
			return deref(res).SubscriptionOnetimeAddons, NoTotal, err
		},
	}
}

// ListNotes returns one page of your team's notes on a subscription. Its Total is [NoTotal].
func (s *SubscriptionService) ListNotes(ctx context.Context, params ListSubscriptionNotesParams, opts ...Option) (*Page[SubscriptionNote], error) {
	return onePage(ctx, s.notes(params), opts)
}

// AllNotes yields every note on a subscription once. The server drops notes whose author is gone, and
// a page of only those ends the walk early.
func (s *SubscriptionService) AllNotes(ctx context.Context, params ListSubscriptionNotesParams, opts ...Option) iter.Seq2[SubscriptionNote, error] {
	return s.notes(params).All(ctx, opts)
}

func (s *SubscriptionService) notes(p ListSubscriptionNotesParams) listing.Of[ListSubscriptionNotesParams, SubscriptionNote, int64] {
	return listing.Of[ListSubscriptionNotesParams, SubscriptionNote, int64]{
		Transport: s.transport, Params: p,
		Key: func(v SubscriptionNote) int64 { return v.ID },
		Fetch: func(ctx context.Context, p ListSubscriptionNotesParams, opts ...Option) ([]SubscriptionNote, int64, error) {
			res, err := s.api.SubscriptionAdminNoteList(ctx, p, opts...)
			return deref(res).NoteLists, NoTotal, err
		},
	}
}
