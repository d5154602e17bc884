package catalog

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"

	"github.com/unibeego/unibee-go/unibee"
)

// jsonObject is the form in which a plan is carried over, so that fields which are newer than
// this module come along.
type jsonObject map[string]any

// declarable are the fields of a request that a [Plan] decides, also by leaving them empty.
var declarable = []string{
	"externalPlanId", "productId", "type", "amount", "currency", "intervalUnit", "intervalCount",
	"metricMeteredCharge", "metricRecurringCharge", "planName", "description", "internalName", "imageUrl", "homeUrl",
	"productName", "productDescription", "metadata", "addonIds", "onetimeAddonIds", "metricLimits", "gasPayer",
	"trialDurationTime", "trialAmount", "trialDemand", "cancelAtTrialEnd",
}

// inheritance is what a new version takes over from the old one, because a Plan cannot declare it.
type inheritance struct {
	fields []unibee.Option
	tagIDs []int64 // which the hosted service shows beside a plan, and not in it
}

func (a *account) inherit(ctx context.Context, old *unibee.Plan, want Plan) (inheritance, error) {
	var resp unibee.Response
	detail, err := a.client.Plans.Get(ctx, old.ID, unibee.WithResponse(&resp))
	if err != nil {
		return inheritance{}, err
	}
	var reply struct {
		Data struct{ Plan struct{ Plan jsonObject } }
	}
	decoder := json.NewDecoder(bytes.NewReader(resp.Body))
	decoder.UseNumber()
	if err := decoder.Decode(&reply); err != nil {
		return inheritance{}, fmt.Errorf("reading plan %d: %w", old.ID, err)
	}

	fields := reply.Data.Plan.Plan
	if fields == nil {
		return inheritance{}, fmt.Errorf("plan %d: %w", old.ID, unibee.ErrNotFound)
	}
	if !choosesAutoCharge(old) {
		delete(fields, "disableAutoCharge")
	}
	fields["multiCurrencies"] = chosenCurrencies(fields["multiCurrencies"])
	fields["multiTrials"] = trialStages(fields["multiTrials"], old, want)
	var taken inheritance
	for _, name := range sortedKeys(fields) {
		readOnly := hasField[unibee.Plan](name) && !hasField[unibee.CreatePlanRequest](name)
		if !readOnly && !slices.Contains(declarable, name) && !isUnset(fields[name]) {
			taken.fields = append(taken.fields, unibee.WithField(name, fields[name]))
		}
	}
	for _, tag := range detail.Tags {
		taken.tagIDs = append(taken.tagIDs, tag.ID)
	}
	return taken, nil
}

// choosesAutoCharge reports whether a plan's DisableAutoCharge is somebody's choice. For the other plans, which never
// renew, the hosted service shows it as set, whatever was stored. Not tested against the hosted service.
func choosesAutoCharge(plan *unibee.Plan) bool {
	recurs := plan.Type == unibee.PlanMain && plan.Amount > 0 && plan.IntervalUnit != unibee.Forever
	return recurs && plan.Status != unibee.PlanHardArchived
}

// chosenCurrencies leaves out what the server works out from the account's rates. The January 2026 build would
// store it in a column that is too short, and refuses autoExchange to an account with no source of rates.
func chosenCurrencies(list any) (chosen []jsonObject) {
	for _, currency := range objects(list) {
		maps.DeleteFunc(currency, func(name string, value any) bool {
			return isUnset(value) || name == "amount" || name == "exchangeRate" || name == "autoExchange"
		})
		if len(currency) > 1 { // more than its code
			chosen = append(chosen, currency)
		}
	}
	return chosen
}

// trialStages makes the first stage, which overrides the plan's own trial, agree with the declared one.
func trialStages(list any, old *unibee.Plan, want Plan) []jsonObject {
	stages := objects(list)
	trialDropped := want.TrialDurationTime == 0 && old.TrialDurationTime != 0
	if len(stages) == 0 || want.Type != unibee.PlanMain || trialDropped {
		return nil
	}
	if want.TrialAmount != old.TrialAmount {
		stages[0]["trialPrice"] = want.TrialAmount
	}
	if want.TrialDurationTime != old.TrialDurationTime {
		stages[0]["trialDuration"] = want.TrialDurationTime
		delete(stages[0], "intervalUnit")
		delete(stages[0], "intervalCount")
	}
	return stages
}

// hasOwnAmounts reports whether a plan has sums of money that do not follow its price.
func hasOwnAmounts(plan *unibee.Plan) bool {
	return plan.CompareAtAmount != 0 || len(plan.MultiTrials) > 1 ||
		slices.ContainsFunc(plan.MultiCurrencies, func(c unibee.PlanMultiCurrency) bool { return c.FixedAmount != 0 })
}

func objects(list any) (all []jsonObject) {
	items, _ := list.([]any)
	for _, item := range items {
		if object, ok := item.(map[string]any); ok {
			all = append(all, object)
		}
	}
	return all
}

// isUnset reports whether a value is what the server shows for a field that was never set.
func isUnset(value any) bool {
	text, _ := json.Marshal(value) // it came from JSON
	return slices.Contains([]string{"null", "false", "0", `""`, "[]", "{}"}, string(text))
}

func hasField[T any](name string) bool {
	for field := range reflect.TypeFor[T]().Fields() {
		if key, _, _ := strings.Cut(field.Tag.Get("json"), ","); key == name {
			return true
		}
	}
	return false
}
