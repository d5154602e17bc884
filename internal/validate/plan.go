package validate

import (
	"fmt"
	"slices"
	"strings"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/transport/optional"
)

// maxTrial is ten years, in seconds. A longer trial is milliseconds, or a time.Duration.
const maxTrial = 10 * 366 * 24 * 60 * 60

// MaxIntervalCount has, for each unit that is counted, how many of it a billing period can have.
var MaxIntervalCount = map[gen.IntervalUnit]int64{gen.Day: 365, gen.Week: 52, gen.Month: 12, gen.Year: 1}

// NewPlan mends what has only one meaning, and checks the rest. It changes nothing that req points to.
func NewPlan(req *gen.PlanNewRequest) error {
	req.Currency, req.MultiCurrencies = strings.ToUpper(req.Currency), upperCurrencies(req.MultiCurrencies)
	if req.IntervalUnit != "" && req.IntervalCount == 0 {
		req.IntervalCount = 1
	}
	// An edit has the same fields, so the rules are written once, for that.
	return checkPlan(&gen.PlanEditRequest{
		ExternalPlanID: &req.ExternalPlanID, ProductID: &req.ProductID, PlanName: &req.PlanName, InternalName: &req.InternalName,
		Description: &req.Description, ImageURL: &req.ImageURL, HomeURL: &req.HomeURL, Metadata: req.Metadata,
		Amount: &req.Amount, CompareAtAmount: req.CompareAtAmount, GasPayer: &req.GasPayer, DisableAutoCharge: req.DisableAutoCharge,
		TrialDurationTime: &req.TrialDurationTime, TrialAmount: &req.TrialAmount, CancelAtTrialEnd: &req.CancelAtTrialEnd, MultiTrials: req.MultiTrials,
		AddonIDs: req.AddonIDs, OnetimeAddonIDs: req.OnetimeAddonIDs,
		MetricLimits: req.MetricLimits, MetricMeteredCharge: req.MetricMeteredCharge, MetricRecurringCharge: req.MetricRecurringCharge,
	})
}

// PlanEdit mends what has only one meaning, and checks the rest. It changes nothing that req points to.
func PlanEdit(req *gen.PlanEditRequest) error {
	if req.Currency != nil {
		req.Currency = new(strings.ToUpper(*req.Currency))
	}
	if req.IntervalUnit != nil { // which an edit stores as it is sent
		req.IntervalUnit = new(gen.IntervalUnit(strings.ToLower(string(*req.IntervalUnit))))
	}
	req.MultiCurrencies = upperCurrencies(req.MultiCurrencies)
	return checkPlan(req)
}

func upperCurrencies(currencies []gen.PlanMultiCurrency) []gen.PlanMultiCurrency {
	currencies = slices.Clone(currencies)
	for i := range currencies {
		currencies[i].Currency = strings.ToUpper(currencies[i].Currency)
	}
	return currencies
}

func checkPlan(req *gen.PlanEditRequest) error {
	var f Faults
	f.planTexts(req)
	f.planTerms(req)
	f.planTrial(req)
	f.planIDs("AddonIDs", req.AddonIDs)
	f.planIDs("OnetimeAddonIDs", req.OnetimeAddonIDs)
	f.limits(req.MetricLimits)
	f.charges("MetricMeteredCharge", req.MetricMeteredCharge)
	f.charges("MetricRecurringCharge", req.MetricRecurringCharge)
	return f.Err()
}

func (f *Faults) planTexts(req *gen.PlanEditRequest) {
	f.Text("ExternalPlanID", optional.Value(req.ExternalPlanID), Unpublished)
	f.Text("PlanName", optional.Value(req.PlanName), PlanName)
	f.Text("InternalName", optional.Value(req.InternalName), Unpublished)
	f.Text("Description", optional.Value(req.Description), PlanDescription)
	f.Text("ImageURL", optional.Value(req.ImageURL), PlanURL)
	f.Text("HomeURL", optional.Value(req.HomeURL), PlanURL)
	f.metadata(req.Metadata)
}

func (f *Faults) planTerms(req *gen.PlanEditRequest) {
	if id := optional.Value(req.ProductID); id < 0 {
		f.addf("ProductID is %d; write the ID of a product, or 0 for the default one", id)
	}
	if req.Currency != nil && *req.Currency == "" {
		f.addf(`Currency is "", which leaves the plan with none; write a code such as USD, or nil to keep it`)
	}
	if count := optional.Value(req.IntervalCount); count < 0 {
		f.addf("IntervalCount is %d; write 1 or more", count)
	}
	f.Price("Amount", optional.Value(req.Amount))
	f.optionalPrice("CompareAtAmount", optional.Value(req.CompareAtAmount))
	f.choice("GasPayer", string(optional.Value(req.GasPayer)), string(gen.GasPayerMerchant), string(gen.GasPayerUser))
	f.flag("DisableAutoCharge", optional.Value(req.DisableAutoCharge))
}

func (f *Faults) planTrial(req *gen.PlanEditRequest) {
	f.Trial(optional.Value(req.TrialDurationTime), optional.Value(req.TrialAmount))
	f.flag("CancelAtTrialEnd", optional.Value(req.CancelAtTrialEnd))
	for i, stage := range req.MultiTrials {
		f.trialLength(fmt.Sprintf("MultiTrials[%d].TrialDuration", i), stage.TrialDuration)
		f.optionalPrice(fmt.Sprintf("MultiTrials[%d].TrialPrice", i), stage.TrialPrice)
	}
}

// Trial checks the length and the price of a plan's trial.
func (f *Faults) Trial(seconds, amount int64) {
	f.trialLength("TrialDurationTime", seconds)
	f.optionalPrice("TrialAmount", amount)
}

func (f *Faults) trialLength(field string, seconds int64) {
	if seconds < 0 || seconds > maxTrial {
		f.addf("%s is %d, which is not from 0 to ten years; write seconds, such as 14*24*60*60 for 14 days", field, seconds)
	}
}

// optionalPrice is Price for a field in which the server also accepts less than 0.
func (f *Faults) optionalPrice(field string, amount int64) {
	if amount < 0 {
		f.addf("%s is %d; write minor units, or 0 for none", field, amount)
	}
	f.Price(field, amount)
}

func (f *Faults) flag(field string, value gen.Flag) {
	if value != gen.No && value != gen.Yes {
		f.addf("%s is %d; write Yes or No", field, value)
	}
}

// KeptIntervalCount checks a plan whose unit an edit has changed, and not its count.
func KeptIntervalCount(plan *gen.Plan) error {
	if most, counted := MaxIntervalCount[plan.IntervalUnit]; counted && plan.Type != gen.PlanOnetime && plan.IntervalCount > most {
		return Errorf("IntervalCount is nil, which keeps %d, and that is too many for the IntervalUnit %s; write from 1 to %d",
			plan.IntervalCount, plan.IntervalUnit, most)
	}
	return nil
}

// Addon checks that an add-on, which field names, can be sold with a plan.
func (f *Faults) Addon(field string, addon, plan *gen.Plan) {
	if plan.Type == gen.PlanAddon || plan.Type == gen.PlanOnetime {
		f.addf("only a main plan can have add-ons; take out %s", field)
		return
	}
	sameInterval := addon.IntervalCount == plan.IntervalCount && strings.EqualFold(string(addon.IntervalUnit), string(plan.IntervalUnit))
	if addon.Type == gen.PlanAddon && !sameInterval {
		f.addf("%s has another interval, %d %s; choose an add-on that is billed every %d %s, as the plan is",
			field, addon.IntervalCount, addon.IntervalUnit, plan.IntervalCount, plan.IntervalUnit)
	}
}
