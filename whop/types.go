package whop

import gen "github.com/unibeego/unibee-go/gen/whop"

// The schema types. Their fields are described in package gen/whop.
type (
	// Account is a seller on Whop.
	Account = gen.Account
	// Direction is the direction of a sort.
	Direction = gen.Direction
	// Invoice names an invoice.
	Invoice = gen.Invoice
	// ListPlansParams filters, sorts and pages a list of plans. AccountID is required.
	ListPlansParams = gen.ListPlansParams
	// Order is what a list is sorted by.
	Order = gen.Order
	// PageInfo says where a page lies in its list.
	PageInfo = gen.PageInfo
	// PaymentMethodConfiguration says how buyers can pay for a plan.
	PaymentMethodConfiguration = gen.PaymentMethodConfiguration
	// Plan is a way to buy a product on Whop.
	Plan = gen.Plan
	// PlanPage is one page of plans.
	PlanPage = gen.PlanPage
	// PlanType says how often a plan is charged.
	PlanType = gen.PlanType
	// Product is something sold on Whop.
	Product = gen.Product
	// ReleaseMethod says how a buyer gets in.
	ReleaseMethod = gen.ReleaseMethod
	// ThreeDSLevel says when a card payment needs 3-D Secure.
	ThreeDSLevel = gen.ThreeDSLevel
	// Visibility says who can see a plan.
	Visibility = gen.Visibility
)

// Values of [Direction].
const (
	Ascending  Direction = gen.Ascending
	Descending Direction = gen.Descending
)

// Values of [Order].
const (
	OrderByID                 Order = gen.OrderByID
	OrderByActiveMembersCount Order = gen.OrderByActiveMembersCount
	OrderByCreatedAt          Order = gen.OrderByCreatedAt
	OrderByInternalNotes      Order = gen.OrderByInternalNotes
	OrderByExpiresAt          Order = gen.OrderByExpiresAt
)

// Values of [PlanType].
const (
	PlanRenewal PlanType = gen.PlanRenewal
	PlanOneTime PlanType = gen.PlanOneTime
)

// Values of [ReleaseMethod].
const (
	ReleaseBuyNow   ReleaseMethod = gen.ReleaseBuyNow
	ReleaseWaitlist ReleaseMethod = gen.ReleaseWaitlist
)

// Values of [ThreeDSLevel].
const (
	ThreeDSMandateChallenge       ThreeDSLevel = gen.ThreeDSMandateChallenge
	ThreeDSMandateIfRequired      ThreeDSLevel = gen.ThreeDSMandateIfRequired
	ThreeDSFrictionless           ThreeDSLevel = gen.ThreeDSFrictionless
	ThreeDSFrictionlessIfRequired ThreeDSLevel = gen.ThreeDSFrictionlessIfRequired
)

// Values of [Visibility]. The last three are only filters.
const (
	VisibilityVisible      Visibility = gen.VisibilityVisible
	VisibilityHidden       Visibility = gen.VisibilityHidden
	VisibilityArchived     Visibility = gen.VisibilityArchived
	VisibilityQuickLink    Visibility = gen.VisibilityQuickLink
	VisibilityAll          Visibility = gen.VisibilityAll
	VisibilityNotArchived  Visibility = gen.VisibilityNotArchived
	VisibilityNotQuickLink Visibility = gen.VisibilityNotQuickLink
)
