package unibee

import (
	"context"
	"slices"
	"sync/atomic"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/transport/optional"
	"github.com/unibeego/unibee-go/internal/validate"
)

// PlanService manages plans: what you sell, at what price and how often. A plan starts as a draft and
// can be subscribed to once it is active.
type PlanService struct {
	client    *Client
	lastScope atomic.Pointer[listScope]
}

// Get returns a plan, even a deleted one.
func (s *PlanService) Get(ctx context.Context, id int64, opts ...Option) (*PlanDetail, error) {
	return s.get(ctx, gen.PlanDetailRequest{PlanID: id}, opts)
}

// GetByExternalID returns the plan that has your own id, even a deleted plan. If the server finds a plan whose id
// differs in case, accents or trailing spaces, the error is [ErrIDConflict].
func (s *PlanService) GetByExternalID(ctx context.Context, externalID string, opts ...Option) (*PlanDetail, error) {
	if externalID == "" {
		return nil, validate.Errorf("the external plan id is empty")
	}
	detail, err := s.get(ctx, gen.PlanDetailRequest{ExternalPlanID: externalID}, opts)
	if err != nil {
		return nil, err
	}
	if err := s.client.ids.CheckSame("external plan id", externalID, optional.Value(detail.Plan).ExternalPlanID, opts); err != nil {
		return nil, err
	}
	return detail, nil
}

func (s *PlanService) get(ctx context.Context, req gen.PlanDetailRequest, opts []Option) (*PlanDetail, error) {
	res, err := s.client.API.PlanDetail(ctx, req, opts...)
	if err != nil {
		return nil, err
	}
	return found(res.Plan, "plan")
}

// Create makes a draft plan. The currency can be in upper or lower case, and an IntervalCount of 0 means 1. A value
// that the server would accept but that can never be right, such as a limit of -1 or an add-on that does not exist,
// gives [ErrInvalid].
//
// Set ExternalPlanID, so that repeating the call fails with [ErrAlreadyExists] instead of making a second plan. After
// [ErrOutcomeUnknown], GetByExternalID then tells you whether the plan was made. Two calls at the same moment can still
// both succeed; package catalog handles that case, and leaves only one plan on sale.
func (s *PlanService) Create(ctx context.Context, req CreatePlanRequest, opts ...Option) (*Plan, error) {
	if err := s.checkNew(ctx, &req, opts); err != nil {
		return nil, err
	}
	res, err := s.client.API.PlanNew(ctx, req, opts...)
	if err != nil {
		return nil, err
	}
	return written(res.Plan, "plan")
}

// Edit changes the fields that you set. A nil field keeps its present value, and an empty value clears it. Repeating an
// edit is harmless. Editing a deleted plan brings it back. It checks its request as Create does.
//
// On an active plan, Amount, Currency, IntervalUnit and IntervalCount are locked: sending any of them fails, even with
// its present value. On an archived plan they can be changed, and its subscribers then renew at the new price. Changing
// ProductID moves the plan's subscribers to that product too, so [SubscriptionService.Access] no longer finds them in
// the old product.
//
// UniBee's docs say that an empty MetricLimits clears the limits, but self-hosted servers ignore it. Use
// [MetricService.DeletePlanLimit].
func (s *PlanService) Edit(ctx context.Context, req EditPlanRequest, opts ...Option) (*Plan, error) {
	if err := s.checkEdit(ctx, &req, opts); err != nil {
		return nil, err
	}
	res, err := s.client.API.PlanEdit(ctx, req, opts...)
	if err != nil {
		return nil, err
	}
	return written(res.Plan, "plan")
}

// Copy makes a draft like the given plan, with "(Copy)" after its name and no external id. Repeating the call makes
// another copy. The copy shows the original's MetricLimits but does not enforce them until Edit sets them again.
func (s *PlanService) Copy(ctx context.Context, id int64, opts ...Option) (*Plan, error) {
	res, err := s.client.API.PlanCopy(ctx, gen.PlanCopyRequest{PlanID: id}, opts...)
	if err != nil {
		return nil, err
	}
	return written(res.Plan, "plan")
}

// Activate makes a plan available to subscribe to and locks its price and interval. It also activates
// the plan's recurring add-ons, and brings back an archived or deleted plan. Activating twice is
// harmless.
func (s *PlanService) Activate(ctx context.Context, id int64, opts ...Option) error {
	_, err := s.client.API.PlanActivate(ctx, gen.PlanActivateRequest{PlanID: id}, opts...)
	return err
}

// Publish shows an active plan in the customer portal. Subscribing through the API does not need it.
func (s *PlanService) Publish(ctx context.Context, id int64, opts ...Option) error {
	_, err := s.client.API.PlanPublish(ctx, gen.PlanPublishRequest{PlanID: id}, opts...)
	return err
}

// Unpublish hides an active plan from the customer portal.
func (s *PlanService) Unpublish(ctx context.Context, id int64, opts ...Option) error {
	_, err := s.client.API.PlanUnpublished(ctx, gen.PlanUnpublishedRequest{PlanID: id}, opts...)
	return err
}

// Archive closes a plan to new subscribers. Existing subscribers still renew, but on v1.8.0 they can no longer buy
// one-time add-ons. Archiving unlocks the price, and if you then change it with Edit, the existing subscribers renew at
// the new price.
func (s *PlanService) Archive(ctx context.Context, id int64, opts ...Option) error {
	_, err := s.client.API.PlanArchive(ctx, gen.PlanArchiveRequest{PlanID: id}, opts...)
	return err
}

// HardArchive closes a plan to new subscribers and stops existing subscriptions from renewing. They do not renew even
// if you Activate the plan again.
func (s *PlanService) HardArchive(ctx context.Context, id int64, opts ...Option) error {
	_, err := s.client.API.PlanArchive(ctx, gen.PlanArchiveRequest{PlanID: id, HardArchive: true}, opts...)
	return err
}

// Delete removes a draft from lists. Get still returns it, and its external id stays taken. A plan
// that was ever active can only be archived.
func (s *PlanService) Delete(ctx context.Context, id int64, opts ...Option) error {
	_, err := s.client.API.PlanDelete(ctx, gen.PlanDeleteRequest{PlanID: id}, opts...)
	return err
}

// BindAddons replaces, adds or removes add-ons of a main plan. The server requires both AddonIDs and OnetimeAddonIDs to
// be non-empty. To change only one kind of add-on, or to clear a list, use Edit.
func (s *PlanService) BindAddons(ctx context.Context, req BindAddonsRequest, opts ...Option) (*Plan, error) {
	if err := s.checkBinding(ctx, &req, opts); err != nil {
		return nil, err
	}
	res, err := s.client.API.PlanAddonsBinding(ctx, req, opts...)
	if err != nil {
		return nil, err
	}
	return written(res.Plan, "plan")
}

// OnSale returns the active plans among plans. Use it on a [PlanDetail]'s Addons and OnetimeAddons, which include
// archived add-ons that nobody can buy.
func OnSale(plans []Plan) []Plan {
	return slices.DeleteFunc(slices.Clone(plans), func(plan Plan) bool { return plan.Status != PlanActive })
}
