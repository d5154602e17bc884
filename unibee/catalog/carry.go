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

// members is a JSON object. A plan is carried over in this form, so that fields which are newer than
// this module come along.
type members map[string]any

// declarable are the fields of a request that a [Plan] decides, also by leaving them empty.
var declarable = []string{
	"externalPlanId", "productId", "type", "amount", "currency", "intervalUnit", "intervalCount",
	"metricMeteredCharge", "metricRecurringCharge", "planName", "description", "internalName", "imageUrl", "homeUrl",
	"productName", "productDescription", "metadata", "addonIds", "onetimeAddonIds", "metricLimits", "gasPayer",
	"trialDurationTime", "trialAmount", "trialDemand", "cancelAtTrialEnd",
}

// carried returns, as options for creating the next version, what old has and a Plan cannot declare.
func (a *account) carried(ctx context.Context, old *unibee.Plan, want Plan) ([]unibee.Option, error) {
	var resp unibee.Response
	if _, err := a.client.Plans.Get(ctx, old.ID, unibee.WithResponse(&resp)); err != nil {
		return nil, err
	}
	var reply struct {
		Data struct{ Plan struct{ Plan members } }
	}
	decoder := json.NewDecoder(bytes.NewReader(resp.Body))
	decoder.UseNumber()
	if err := decoder.Decode(&reply); err != nil {
		return nil, fmt.Errorf("reading plan %d: %w", old.ID, err)
	}

	fields := reply.Data.Plan.Plan
	fields["multiCurrencies"] = chosenCurrencies(fields["multiCurrencies"])
	fields["multiTrials"] = trialStages(fields["multiTrials"], old, want)
	var opts []unibee.Option
	for _, name := range sortedKeys(fields) {
		readOnly := hasField[unibee.Plan](name) && !hasField[unibee.CreatePlanRequest](name)
		if !readOnly && !slices.Contains(declarable, name) && !blank(fields[name]) {
			opts = append(opts, unibee.WithField(name, fields[name]))
		}
	}
	return opts, nil
}

// chosenCurrencies leaves out what the server works out from the account's rates. January 2026 would
// store it, in a column that it overflows, and refuses autoExchange to an account with no source of rates.
func chosenCurrencies(list any) (chosen []members) {
	for _, currency := range objects(list) {
		maps.DeleteFunc(currency, func(name string, value any) bool {
			return blank(value) || name == "amount" || name == "exchangeRate" || name == "autoExchange"
		})
		if len(currency) > 1 { // more than its code
			chosen = append(chosen, currency)
		}
	}
	return chosen
}

// trialStages makes the first stage, which overrides the plan's own trial, agree with the declared one.
func trialStages(list any, old *unibee.Plan, want Plan) []members {
	stages := objects(list)
	if len(stages) == 0 || want.Type != unibee.PlanMain || want.TrialDurationTime == 0 && old.TrialDurationTime != 0 {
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

func objects(list any) (all []members) {
	items, _ := list.([]any)
	for _, item := range items {
		if object, ok := item.(map[string]any); ok {
			all = append(all, object)
		}
	}
	return all
}

// blank reports whether a value is what the server shows for a field that was never set.
func blank(value any) bool {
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
