package unibee

import (
	"context"
	"iter"

	"github.com/unibeego/unibee-go/gen"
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
	return s.pendingUpdates(params).page(ctx, opts)
}

// AllPendingUpdates yields every change of a subscription once; see [Pager].
func (s *SubscriptionService) AllPendingUpdates(ctx context.Context, params ListPendingUpdatesParams, opts ...Option) iter.Seq2[PendingUpdate, error] {
	return s.pendingUpdates(params).all(ctx, opts)
}

func (s *SubscriptionService) pendingUpdates(p ListPendingUpdatesParams) listing[ListPendingUpdatesParams, PendingUpdate, string] {
	return listing[ListPendingUpdatesParams, PendingUpdate, string]{
		transport: s.transport, params: p,
		key: func(v PendingUpdate) string { return v.PendingUpdateID },
		fetch: func(ctx context.Context, p ListPendingUpdatesParams, opts ...Option) (*Page[PendingUpdate], error) {
			res, err := s.api.SubscriptionPendingUpdateList(ctx, p, opts...)
			return &Page[PendingUpdate]{deref(res).SubscriptionPendingUpdateDetails, deref(res).Total}, err
		},
	}
}

// ListTimeline returns one page of subscription periods, the newest first.
func (s *SubscriptionService) ListTimeline(ctx context.Context, params ListSubscriptionTimelineParams, opts ...Option) (*Page[SubscriptionTimelineEntry], error) {
	return s.timeline(params).page(ctx, opts)
}

// AllTimeline yields every matching period once; see [Pager].
func (s *SubscriptionService) AllTimeline(ctx context.Context, params ListSubscriptionTimelineParams, opts ...Option) iter.Seq2[SubscriptionTimelineEntry, error] {
	return s.timeline(params).all(ctx, opts)
}

func (s *SubscriptionService) timeline(p ListSubscriptionTimelineParams) listing[ListSubscriptionTimelineParams, SubscriptionTimelineEntry, string] {
	return listing[ListSubscriptionTimelineParams, SubscriptionTimelineEntry, string]{
		transport: s.transport, params: p,
		key: func(v SubscriptionTimelineEntry) string { return v.UniqueID },
		fetch: func(ctx context.Context, p ListSubscriptionTimelineParams, opts ...Option) (*Page[SubscriptionTimelineEntry], error) {
			res, err := s.api.SubscriptionTimelineList(ctx, p, opts...)
			return &Page[SubscriptionTimelineEntry]{deref(res).SubscriptionTimeLines, deref(res).Total}, err
		},
	}
}

// ListAddonPurchases returns one page of a user's open and paid purchases of one-time add-ons. Its
// Total is [NoTotal].
func (s *SubscriptionService) ListAddonPurchases(ctx context.Context, params ListAddonPurchasesParams, opts ...Option) (*Page[AddonPurchaseDetail], error) {
	return s.addonPurchases(params).page(ctx, opts)
}

// AllAddonPurchases yields every purchase that ListAddonPurchases gives, once; see [Pager].
func (s *SubscriptionService) AllAddonPurchases(ctx context.Context, params ListAddonPurchasesParams, opts ...Option) iter.Seq2[AddonPurchaseDetail, error] {
	return s.addonPurchases(params).all(ctx, opts)
}

func (s *SubscriptionService) addonPurchases(p ListAddonPurchasesParams) listing[ListAddonPurchasesParams, AddonPurchaseDetail, int64] {
	return listing[ListAddonPurchasesParams, AddonPurchaseDetail, int64]{
		transport: s.transport, params: p,
		key: func(v AddonPurchaseDetail) int64 { return v.ID },
		fetch: func(ctx context.Context, p ListAddonPurchasesParams, opts ...Option) (*Page[AddonPurchaseDetail], error) {
			res, err := optional(s.api.SubscriptionOnetimeAddonList(ctx, p, opts...))
			if res == nil && err == nil { // newer servers have it under another name
				res = new(gen.SubscriptionOnetimeAddonListResult)
				err = s.transport.Do(ctx, read("/merchant/subscription/onetime_addon_purchase_list", &p, 0), res, opts)
			}
			return &Page[AddonPurchaseDetail]{deref(res).SubscriptionOnetimeAddons, NoTotal}, err
		},
	}
}

// ListNotes returns one page of your team's notes on a subscription. Its Total is [NoTotal].
func (s *SubscriptionService) ListNotes(ctx context.Context, params ListSubscriptionNotesParams, opts ...Option) (*Page[SubscriptionNote], error) {
	return s.notes(params).page(ctx, opts)
}

// AllNotes yields every note on a subscription once. The server drops notes whose author is gone, and
// a page of only those ends the walk early.
func (s *SubscriptionService) AllNotes(ctx context.Context, params ListSubscriptionNotesParams, opts ...Option) iter.Seq2[SubscriptionNote, error] {
	return s.notes(params).all(ctx, opts)
}

func (s *SubscriptionService) notes(p ListSubscriptionNotesParams) listing[ListSubscriptionNotesParams, SubscriptionNote, int64] {
	return listing[ListSubscriptionNotesParams, SubscriptionNote, int64]{
		transport: s.transport, params: p,
		key: func(v SubscriptionNote) int64 { return v.ID },
		fetch: func(ctx context.Context, p ListSubscriptionNotesParams, opts ...Option) (*Page[SubscriptionNote], error) {
			res, err := s.api.SubscriptionAdminNoteList(ctx, p, opts...)
			return &Page[SubscriptionNote]{deref(res).NoteLists, NoTotal}, err
		},
	}
}
