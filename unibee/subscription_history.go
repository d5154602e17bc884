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
	res, err := s.api.SubscriptionPendingUpdateList(ctx, params, opts...)
	if err != nil {
		return nil, err
	}
	return &Page[PendingUpdate]{Items: res.SubscriptionPendingUpdateDetails, Total: res.Total}, nil
}

// AllPendingUpdates yields every change of a subscription once; see [Pager].
func (s *SubscriptionService) AllPendingUpdates(ctx context.Context, params ListPendingUpdatesParams, opts ...Option) iter.Seq2[PendingUpdate, error] {
	return all(ctx, (*service)(s), s.ListPendingUpdates, params, opts, func(v PendingUpdate) string { return v.PendingUpdateID })
}

// ListTimeline returns one page of subscription periods, the newest first.
func (s *SubscriptionService) ListTimeline(ctx context.Context, params ListSubscriptionTimelineParams, opts ...Option) (*Page[SubscriptionTimelineEntry], error) {
	res, err := s.api.SubscriptionTimelineList(ctx, params, opts...)
	if err != nil {
		return nil, err
	}
	return &Page[SubscriptionTimelineEntry]{Items: res.SubscriptionTimeLines, Total: res.Total}, nil
}

// AllTimeline yields every matching period once; see [Pager].
func (s *SubscriptionService) AllTimeline(ctx context.Context, params ListSubscriptionTimelineParams, opts ...Option) iter.Seq2[SubscriptionTimelineEntry, error] {
	return all(ctx, (*service)(s), s.ListTimeline, params, opts, func(v SubscriptionTimelineEntry) string { return v.UniqueID })
}

// ListAddonPurchases returns one page of a user's open and paid purchases of one-time add-ons. Its
// Total is [NoTotal].
func (s *SubscriptionService) ListAddonPurchases(ctx context.Context, params ListAddonPurchasesParams, opts ...Option) (*Page[AddonPurchaseDetail], error) {
	res, err := s.api.SubscriptionOnetimeAddonList(ctx, params, opts...)
	if unserved(err) { // newer servers have it under another name
		res = new(gen.SubscriptionOnetimeAddonListResult)
		err = s.transport.Do(ctx, read("/merchant/subscription/onetime_addon_purchase_list", &params, 0), res, opts)
	}
	if err != nil {
		return nil, err
	}
	return &Page[AddonPurchaseDetail]{Items: res.SubscriptionOnetimeAddons, Total: NoTotal}, nil
}

// AllAddonPurchases yields every purchase that ListAddonPurchases gives, once; see [Pager].
func (s *SubscriptionService) AllAddonPurchases(ctx context.Context, params ListAddonPurchasesParams, opts ...Option) iter.Seq2[AddonPurchaseDetail, error] {
	return all(ctx, (*service)(s), s.ListAddonPurchases, params, opts, func(v AddonPurchaseDetail) int64 { return v.ID })
}

// ListNotes returns one page of your team's notes on a subscription. Its Total is [NoTotal].
func (s *SubscriptionService) ListNotes(ctx context.Context, params ListSubscriptionNotesParams, opts ...Option) (*Page[SubscriptionNote], error) {
	res, err := s.api.SubscriptionAdminNoteList(ctx, params, opts...)
	if err != nil {
		return nil, err
	}
	return &Page[SubscriptionNote]{Items: res.NoteLists, Total: NoTotal}, nil
}

// AllNotes yields every note on a subscription once. The server drops notes whose author is gone, and
// a page of only those ends the walk early.
func (s *SubscriptionService) AllNotes(ctx context.Context, params ListSubscriptionNotesParams, opts ...Option) iter.Seq2[SubscriptionNote, error] {
	return all(ctx, (*service)(s), s.ListNotes, params, opts, func(v SubscriptionNote) int64 { return v.ID })
}
