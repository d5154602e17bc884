package unibee

import (
	"context"
	"iter"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/lookup"
	"github.com/unibeego/unibee-go/internal/paging"
)

// GetPendingUpdate returns a change of plan, quantity or add-ons by its PendingUpdateID. UniBee calls such a change a
// pending update even after it has finished.
func (s *SubscriptionService) GetPendingUpdate(ctx context.Context, id string, opts ...Option) (*PendingUpdate, error) {
	res, err := s.client.API.SubscriptionPendingUpdateDetail(ctx, gen.SubscriptionPendingUpdateDetailRequest{SubscriptionPendingUpdateID: id}, opts...)
	if err != nil {
		return nil, err
	}
	return found(res.SubscriptionPendingUpdate, "pending update")
}

// ListPendingUpdates returns one page of a subscription's changes of plan, the newest first.
func (s *SubscriptionService) ListPendingUpdates(ctx context.Context, params ListPendingUpdatesParams, opts ...Option) (*Page[PendingUpdate], error) {
	return newPage(s.pendingUpdates(params).OnePage(ctx, opts))
}

// AllPendingUpdates yields every change of a subscription once; see [Pager].
func (s *SubscriptionService) AllPendingUpdates(ctx context.Context, params ListPendingUpdatesParams, opts ...Option) iter.Seq2[PendingUpdate, error] {
	return s.pendingUpdates(params).All(ctx, s.client.transport, opts)
}

func (s *SubscriptionService) pendingUpdates(p ListPendingUpdatesParams) paging.List[ListPendingUpdatesParams, PendingUpdate, string] {
	return paging.List[ListPendingUpdatesParams, PendingUpdate, string]{
		Params: p, Page: p.Page, Count: p.Count,
		Key: func(v PendingUpdate) string { return v.PendingUpdateID },
		Fetch: func(ctx context.Context, p ListPendingUpdatesParams, page, count int64, opts []Option) ([]PendingUpdate, int64, error) {
			p.Page, p.Count = page, count
			res, err := s.client.API.SubscriptionPendingUpdateList(ctx, p, opts...)
			if err != nil {
				return nil, 0, err
			}
			return res.SubscriptionPendingUpdateDetails, res.Total, nil
		},
	}
}

// ListTimeline returns one page of subscription periods, the newest first.
func (s *SubscriptionService) ListTimeline(ctx context.Context, params ListSubscriptionTimelineParams, opts ...Option) (*Page[SubscriptionTimelineEntry], error) {
	return newPage(s.timeline(params).OnePage(ctx, opts))
}

// AllTimeline yields every matching period once; see [Pager].
func (s *SubscriptionService) AllTimeline(ctx context.Context, params ListSubscriptionTimelineParams, opts ...Option) iter.Seq2[SubscriptionTimelineEntry, error] {
	return s.timeline(params).All(ctx, s.client.transport, opts)
}

func (s *SubscriptionService) timeline(p ListSubscriptionTimelineParams) paging.List[ListSubscriptionTimelineParams, SubscriptionTimelineEntry, string] {
	return paging.List[ListSubscriptionTimelineParams, SubscriptionTimelineEntry, string]{
		Params: p, Page: p.Page, Count: p.Count,
		Key: func(v SubscriptionTimelineEntry) string { return v.UniqueID },
		Fetch: func(ctx context.Context, p ListSubscriptionTimelineParams, page, count int64, opts []Option) ([]SubscriptionTimelineEntry, int64, error) {
			p.Page, p.Count = page, count
			res, err := s.client.API.SubscriptionTimelineList(ctx, p, opts...)
			if err != nil {
				return nil, 0, err
			}
			return res.SubscriptionTimeLines, res.Total, nil
		},
	}
}

// ListAddonPurchases returns one page of a user's open and paid purchases of one-time add-ons. Its
// Total is [NoTotal].
func (s *SubscriptionService) ListAddonPurchases(ctx context.Context, params ListAddonPurchasesParams, opts ...Option) (*Page[AddonPurchaseDetail], error) {
	return newPage(s.addonPurchases(params).OnePage(ctx, opts))
}

// AllAddonPurchases yields every purchase that ListAddonPurchases gives, once; see [Pager].
func (s *SubscriptionService) AllAddonPurchases(ctx context.Context, params ListAddonPurchasesParams, opts ...Option) iter.Seq2[AddonPurchaseDetail, error] {
	return s.addonPurchases(params).All(ctx, s.client.transport, opts)
}

func (s *SubscriptionService) addonPurchases(p ListAddonPurchasesParams) paging.List[ListAddonPurchasesParams, AddonPurchaseDetail, int64] {
	return paging.List[ListAddonPurchasesParams, AddonPurchaseDetail, int64]{
		Params: p, Page: p.Page, Count: p.Count,
		Key: func(v AddonPurchaseDetail) int64 { return v.ID },
		Fetch: func(ctx context.Context, p ListAddonPurchasesParams, page, count int64, opts []Option) ([]AddonPurchaseDetail, int64, error) {
			p.Page, p.Count = page, count
			purchases, err := lookup.PurchasePage(ctx, s.client.API, p, opts)
			return purchases, NoTotal, err
		},
	}
}

// ListNotes returns one page of your team's notes on a subscription. Its Total is [NoTotal].
func (s *SubscriptionService) ListNotes(ctx context.Context, params ListSubscriptionNotesParams, opts ...Option) (*Page[SubscriptionNote], error) {
	return newPage(s.notes(params).OnePage(ctx, opts))
}

// AllNotes yields every note on a subscription once. The server leaves out notes whose author is no longer in your
// team. If a whole page consists of such notes, the iteration ends early.
func (s *SubscriptionService) AllNotes(ctx context.Context, params ListSubscriptionNotesParams, opts ...Option) iter.Seq2[SubscriptionNote, error] {
	return s.notes(params).All(ctx, s.client.transport, opts)
}

func (s *SubscriptionService) notes(p ListSubscriptionNotesParams) paging.List[ListSubscriptionNotesParams, SubscriptionNote, int64] {
	return paging.List[ListSubscriptionNotesParams, SubscriptionNote, int64]{
		Params: p, Page: p.Page, Count: p.Count,
		Key: func(v SubscriptionNote) int64 { return v.ID },
		Fetch: func(ctx context.Context, p ListSubscriptionNotesParams, page, count int64, opts []Option) ([]SubscriptionNote, int64, error) {
			p.Page, p.Count = page, count
			res, err := s.client.API.SubscriptionAdminNoteList(ctx, p, opts...)
			if err != nil {
				return nil, 0, err
			}
			return res.NoteLists, NoTotal, nil
		},
	}
}
