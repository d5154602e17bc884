package unibee

import (
	"cmp"
	"context"
	"iter"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/lookup"
	"github.com/unibeego/unibee-go/internal/paging"
	"github.com/unibeego/unibee-go/internal/validate"
)

// DiscountService manages discount codes. A code starts as editable and can be used once it is active.
type DiscountService struct{ client *Client }

// List returns one page of discount codes, the newest first and deleted ones last. If both Code and SearchKey are set
// and the server ignores Code, List fails with [errors.ErrUnsupported].
func (s *DiscountService) List(ctx context.Context, params ListDiscountsParams, opts ...Option) (*Page[DiscountDetail], error) {
	return newPage(s.list(params).OnePage(ctx, opts))
}

// All yields every matching code once; see [Pager]. The Code filter works here on every server.
func (s *DiscountService) All(ctx context.Context, params ListDiscountsParams, opts ...Option) iter.Seq2[DiscountDetail, error] {
	return s.list(params).All(ctx, s.client.transport, opts)
}

func (s *DiscountService) list(p ListDiscountsParams) paging.List[ListDiscountsParams, DiscountDetail, int64] {
	return paging.List[ListDiscountsParams, DiscountDetail, int64]{
		Params: p, Page: p.Page, Count: p.Count, Filters: discountFilters(p),
		Invalid: validate.Sort(p.SortField, p.SortType, "gmt_create", "gmt_modify"),
		Key:     func(v DiscountDetail) int64 { return v.ID },
		Fetch: func(ctx context.Context, p ListDiscountsParams, page, count int64, opts []Option) ([]DiscountDetail, int64, error) {
			p.Page, p.Count = page, count
			res, err := s.client.API.DiscountList(ctx, p, opts...)
			if err != nil {
				return nil, 0, err
			}
			return res.Discounts, res.Total, nil
		},
	}
}

// Get returns a discount code by its id.
func (s *DiscountService) Get(ctx context.Context, id int64, opts ...Option) (*DiscountDetail, error) {
	res, err := s.client.API.DiscountDetail(ctx, gen.DiscountDetailRequest{ID: id}, opts...)
	if err != nil {
		return nil, err
	}
	return found(res.Discount, "discount")
}

// Create makes a discount code. If the Code already exists, even in another letter case or on a deleted discount,
// Create fails with [ErrAlreadyExists], so after [ErrOutcomeUnknown] it is safe to repeat the same request.
//
// A value that the server would accept but that can never be right, such as a time in milliseconds, gives [ErrInvalid].
// If Advance is nil and the request has a rule that needs it, such as UserLimit, Create turns it on.
//
// Only the hosted service supports UserIDs, according to its docs. Other servers would let anyone use the code, so
// there Create and Edit fail with [errors.ErrUnsupported] if UserIDs is set.
func (s *DiscountService) Create(ctx context.Context, req CreateDiscountRequest, opts ...Option) (*Discount, error) {
	req.Name = cmp.Or(req.Name, req.Code) // without one the server panics
	if err := validate.NewDiscount(&req); err != nil {
		return nil, err
	}
	if err := lookup.For(s.client.API, opts).NeedHostedField(ctx, "UserIDs", len(req.UserIDs) > 0); err != nil {
		return nil, err
	}
	res, err := s.client.API.DiscountNew(ctx, req, opts...)
	if err != nil {
		return nil, err
	}
	return written(res.Discount, "discount")
}

// Edit changes a discount code. The text that customers type, its Code, cannot be changed.
//
// While the code is [DiscountEditable], Edit replaces nearly all of it: BillingType, DiscountType, StartTime and
// EndTime are required, and leaving out DiscountAmount, DiscountPercentage, Currency, CycleLimit, PlanIDs or Metadata
// resets it.
//
// In any other status, the server silently ignores BillingType, DiscountType, DiscountAmount, DiscountPercentage,
// Currency, CycleLimit and Quantity. It merges Metadata, and keeps the fields that are left out. The request must then
// have both StartTime and EndTime, or have PlanIDs.
func (s *DiscountService) Edit(ctx context.Context, req EditDiscountRequest, opts ...Option) (*Discount, error) {
	if err := s.checkEdit(ctx, &req, opts); err != nil {
		return nil, err
	}
	res, err := s.client.API.DiscountEdit(ctx, req, opts...)
	if err != nil {
		return nil, err
	}
	return written(res.Discount, "discount")
}

// checkEdit reads the code only if the edit has a fault that matters to a draft alone.
func (s *DiscountService) checkEdit(ctx context.Context, req *EditDiscountRequest, opts []Option) error {
	if err := validate.DiscountEdit(req); err != nil {
		return err
	}
	if err := lookup.For(s.client.API, opts).NeedHostedField(ctx, "UserIDs", len(req.UserIDs) > 0); err != nil {
		return err
	}
	fault := validate.DraftDiscountEdit(req)
	if fault == nil {
		return nil
	}
	old, err := lookup.Find(ctx, s.Get, req.ID, opts)
	if old != nil && old.Status == DiscountEditable {
		return fault
	}
	return err
}

// Preview reports whether a code can be used with a plan. If it cannot, the result has Valid set to false, and there is
// no error.
func (s *DiscountService) Preview(ctx context.Context, req PreviewDiscountRequest, opts ...Option) (*DiscountPreview, error) {
	if req.PlanID == 0 { // the reply does not say which plan it is about
		if err := s.client.ids.CheckPlan(ctx, req.ExternalPlanID, opts); err != nil {
			return nil, err
		}
	}
	return s.client.API.DiscountPlanApplyPreview(ctx, req, opts...)
}

// Activate lets customers use a code, and locks its terms.
func (s *DiscountService) Activate(ctx context.Context, id int64, opts ...Option) error {
	_, err := s.client.API.DiscountActivate(ctx, gen.DiscountActivateRequest{ID: id}, opts...)
	return err
}

// Deactivate stops customers from using a code.
func (s *DiscountService) Deactivate(ctx context.Context, id int64, opts ...Option) error {
	_, err := s.client.API.DiscountDeactivate(ctx, gen.DiscountDeactivateRequest{ID: id}, opts...)
	return err
}

// Delete archives a code. No new discount can use the same Code. Unlike Deactivate, it also ends a recurring discount
// for the subscriptions that have it.
func (s *DiscountService) Delete(ctx context.Context, id int64, opts ...Option) error {
	_, err := s.client.API.DiscountDelete(ctx, gen.DiscountDeleteRequest{ID: id}, opts...)
	return err
}

// IncreaseQuantity raises the number of times that a code can be used. Each call adds to it, so after
// [ErrOutcomeUnknown] check Quantity with Get before you repeat the call. If the code had no limit, it now has one.
func (s *DiscountService) IncreaseQuantity(ctx context.Context, id, by int64, opts ...Option) (*Discount, error) {
	if by < 0 {
		return nil, validate.Errorf("by is %d, which would let the code be used without limit; use DecreaseQuantity", by)
	}
	res, err := s.client.API.DiscountQuantityIncrement(ctx, gen.DiscountQuantityIncrementRequest{ID: id, Amount: by}, opts...)
	if err != nil {
		return nil, err
	}
	return written(res.DiscountCode, "discount")
}

// DecreaseQuantity lowers the number of times that a code can be used. Repeating the call subtracts again. It refuses
// to go down to 0, which to the server means no limit; use Deactivate instead.
func (s *DiscountService) DecreaseQuantity(ctx context.Context, id, by int64, opts ...Option) (*Discount, error) {
	old, err := lookup.Find(ctx, s.Get, id, opts)
	if err != nil {
		return nil, err
	}
	if old != nil && by > 0 && old.Quantity == by {
		return nil, validate.Errorf("a quantity of 0 would let the discount code be used without limit; use Deactivate")
	}
	res, err := s.client.API.DiscountDecreaseQuantity(ctx, gen.DiscountDecreaseQuantityRequest{ID: id, Amount: by}, opts...)
	if err != nil {
		return nil, err
	}
	return written(res.DiscountCode, "discount")
}

// ListUses returns one page of the uses of a code, the newest first. An unknown code has none.
// If the server ignores one of the filters, it fails with [errors.ErrUnsupported].
func (s *DiscountService) ListUses(ctx context.Context, params ListDiscountUsesParams, opts ...Option) (*Page[DiscountUse], error) {
	return newPage(s.uses(params).OnePage(ctx, opts))
}

// AllUses yields every matching use once; see [Pager]. Every filter except ChildCode works here on every server.
func (s *DiscountService) AllUses(ctx context.Context, params ListDiscountUsesParams, opts ...Option) iter.Seq2[DiscountUse, error] {
	return s.uses(params).All(ctx, s.client.transport, opts)
}

func (s *DiscountService) uses(p ListDiscountUsesParams) paging.List[ListDiscountUsesParams, DiscountUse, int64] {
	return paging.List[ListDiscountUsesParams, DiscountUse, int64]{
		Params: p, Page: p.Page, Count: p.Count, Filters: discountUseFilters(p),
		Invalid: validate.Sort(p.SortField, p.SortType, "gmt_create", "gmt_modify"),
		Key:     func(v DiscountUse) int64 { return v.ID },
		Fetch: func(ctx context.Context, p ListDiscountUsesParams, page, count int64, opts []Option) ([]DiscountUse, int64, error) {
			p.Page, p.Count = page, count
			res, err := s.client.API.DiscountUserDiscountList(ctx, p, opts...)
			if err != nil {
				return nil, 0, err
			}
			return res.UserDiscounts, res.Total, nil
		},
	}
}
