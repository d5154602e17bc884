package validate

import (
	"math"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/transport/optional"
)

// Bounds of a time in Unix seconds.
const (
	year1980  = 315532800    // less is a length of time
	year10000 = 253402300800 // more is milliseconds or nanoseconds
)

// NewDiscount mends what has only one meaning, and checks the rest.
func NewDiscount(req *gen.DiscountNewRequest) error {
	hasUserRule := optional.Value(req.UserLimit) != 0 || optional.Value(req.UserScope) != gen.ScopeAllUsers
	hasUpgradeRule := optional.Value(req.UpgradeOnly) || optional.Value(req.UpgradeLongPlanOnly)
	if req.Advance == nil && (hasUserRule || hasUpgradeRule) {
		req.Advance = new(true) // without which the server ignores them
	}

	var f Faults
	f.Text("Code", req.Code, Code)
	leftOut := req.StartTime == 0 && req.EndTime == 0
	isLength := req.StartTime < req.EndTime && req.EndTime < year1980
	if req.Code != "" && (leftOut || isLength) { // the server refuses a missing code, and an end before the start
		f.addf("EndTime is %d, so the code expires within a minute; write a time in Unix seconds", req.EndTime)
	}
	f.discountCurrency(req.DiscountType, req.Currency)
	f.discount(&gen.DiscountEditRequest{
		Name: &req.Name, Metadata: req.Metadata, StartTime: &req.StartTime, EndTime: &req.EndTime, Quantity: req.Quantity,
		CycleLimit: req.CycleLimit, UserScope: req.UserScope, PlanApplyType: req.PlanApplyType, PlanIDs: req.PlanIDs,
	})
	return f.Err()
}

// DiscountEdit checks an edit of a code in any status.
func DiscountEdit(req *gen.DiscountEditRequest) error {
	var f Faults
	f.discount(req)
	return f.Err()
}

// DraftDiscountEdit checks the part of an edit that the server ignores once the code has been activated.
func DraftDiscountEdit(req *gen.DiscountEditRequest) error {
	var f Faults
	f.discountCurrency(req.DiscountType, req.Currency)
	return f.Err()
}

func (f *Faults) discount(req *gen.DiscountEditRequest) {
	f.Text("Name", optional.Value(req.Name), DiscountName)
	f.metadata(req.Metadata)
	f.planIDs("PlanIDs", req.PlanIDs)
	start, end := optional.Value(req.StartTime), optional.Value(req.EndTime)
	if start < end { // else the server refuses it
		f.unixTime("StartTime", start)
	}
	if end != math.MaxInt64 { // which can only mean never
		f.unixTime("EndTime", end)
	}
	f.count("Quantity", optional.Value(req.Quantity))
	f.count("CycleLimit", req.CycleLimit)
	if scope := optional.Value(req.UserScope); scope < gen.ScopeAllUsers || scope > gen.ScopeRenewals {
		f.addf("UserScope is %d, which lets everybody use the code; write ScopeAllUsers, ScopeNewUsers or ScopeRenewals", scope)
	}
	if apply := optional.Value(req.PlanApplyType); apply < gen.ApplyToAllPlans || apply > gen.ApplyToOutsideGroup {
		f.addf("PlanApplyType is %d, which lets the code apply to every plan; write one of the constants, such as ApplyToListedPlans", apply)
	}
}

func (f *Faults) discountCurrency(kind gen.DiscountType, currency string) {
	if kind == gen.DiscountFixed && len(currency) != len("USD") {
		f.addf("Currency is %.40q, so a fixed discount applies to no plan; write a code such as USD", currency)
	}
}

func (f *Faults) unixTime(field string, time int64) {
	if time >= year10000 {
		f.addf("%s is %d, which is after the year 9999; write Unix seconds", field, time)
	}
}

func (f *Faults) count(field string, count int64) {
	if count < 0 {
		f.addf("%s is %d; write 1 or more, or 0 for no limit", field, count)
	}
}
