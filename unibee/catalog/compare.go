package catalog

import (
	"encoding/json"
	"fmt"
	"strconv"
	"strings"

	"github.com/unibeego/unibee-go/unibee"
)

// differences collects what differs, each as "name old -> new". Values are compared in the form that is shown.
type differences []string

func (d *differences) add(name, have, want string) {
	if have != want {
		*d = append(*d, name+" "+have+" -> "+want)
	}
}

func (d *differences) text(name, have, want string) {
	d.add(name, strconv.Quote(have), strconv.Quote(want))
}

// textIfSet is text for a field that stays as it is when left empty.
func (d *differences) textIfSet(name, have, want string) {
	if want != "" {
		d.text(name, have, want)
	}
}

// termsDiff compares what a subscriber has agreed to.
func termsDiff(have, want Plan) (d differences) {
	d.add("type", have.Type.String(), want.Type.String())
	d.text("product", have.Product, want.Product)
	if old := money(have.Amount, have.Currency); have.Currency == want.Currency && have.Amount != want.Amount {
		d.add("amount", strings.TrimSuffix(old, " "+have.Currency), money(want.Amount, want.Currency))
	} else {
		d.add("amount", old, money(want.Amount, want.Currency))
	}
	d.add("interval", interval(have), interval(want))
	d.add("metered prices", byCode(have.MeteredPrices, price), byCode(want.MeteredPrices, price))
	d.add("recurring prices", byCode(have.RecurringPrices, price), byCode(want.RecurringPrices, price))
	return d
}

// restDiff compares what an edit of an active plan can change.
func restDiff(have, want Plan) (d differences) {
	d.text("name", have.Name, want.Name)
	d.text("description", have.Description, want.Description)
	d.text("internal name", have.InternalName, want.InternalName)
	d.textIfSet("image URL", have.ImageURL, want.ImageURL)
	d.textIfSet("home URL", have.HomeURL, want.HomeURL)
	d.add("metadata", metadataJSON(have.Metadata), metadataJSON(want.Metadata))
	d.add("limits", byCode(have.Limits, number), byCode(want.Limits, number))
	d.text("gas payer", string(have.GasPayer), string(want.GasPayer))
	if want.Type == unibee.PlanMain {
		d.add("add-ons", nameList(have.Addons), nameList(want.Addons))
		d.add("trial seconds", number(have.TrialDurationTime), number(want.TrialDurationTime))
		d.add("trial amount", money(have.TrialAmount, want.Currency), money(want.TrialAmount, want.Currency))
		d.text("trial demand", string(have.TrialDemand), string(want.TrialDemand))
		d.add("cancel at trial end", strconv.FormatBool(have.CancelAtTrialEnd), strconv.FormatBool(want.CancelAtTrialEnd))
	}
	return d
}

func number(n int64) string { return strconv.FormatInt(n, 10) }

func money(minor int64, currency string) string {
	text, err := unibee.FormatAmount(minor, currency)
	if err != nil {
		text = number(minor) + " minor units of"
	}
	return text + " " + quoteIfOdd(currency)
}

func interval(p Plan) string {
	if p.Type == unibee.PlanOnetime {
		return "once"
	}
	if p.IntervalUnit == unibee.Forever {
		return "forever"
	}
	return number(p.IntervalCount) + " " + quoteIfOdd(string(p.IntervalUnit))
}

func price(p Price) string {
	if len(p.Tiers) == 0 {
		return fmt.Sprintf("%d each after %d", p.Amount, p.Included)
	}
	tiers := make([]string, len(p.Tiers))
	for i, tier := range p.Tiers {
		tiers[i] = fmt.Sprintf("%d..%d at %d each + %d", tier.StartValue, tier.EndValue, tier.PerAmount, tier.FlatAmount)
	}
	return strings.Join(tiers, " then ")
}

func nameList(names []string) string {
	shown := make([]string, len(names))
	for i, name := range names {
		shown[i] = quoteIfOdd(name)
	}
	return "[" + strings.Join(shown, " ") + "]"
}

func byCode[V any](values map[string]V, show func(V) string) string {
	var pairs []string
	for _, code := range sortedKeys(values) {
		pairs = append(pairs, quoteIfOdd(code)+": "+show(values[code]))
	}
	return "{" + strings.Join(pairs, ", ") + "}"
}

// metadataJSON shows metadata as it is after a trip through JSON, where an int comes back as a float and a struct as a map.
// Declared metadata has been checked to encode.
func metadataJSON(metadata map[string]any) string {
	data, _ := json.Marshal(metadata)
	return canonicalJSON(string(data))
}

func canonicalJSON(text string) string {
	var metadata map[string]any
	if json.Unmarshal([]byte(text), &metadata) != nil || len(metadata) == 0 {
		return "{}"
	}
	data, _ := json.Marshal(metadata)
	return string(data)
}
