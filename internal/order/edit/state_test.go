package edit

import (
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/billing"
)

func TestAStateNeedsEvidenceOfItsOwn(t *testing.T) {
	const start, middle, now, end = 10 * billing.Day, 12 * billing.Day, 14 * billing.Day, 17 * billing.Day
	type subscription = gen.Subscription
	bill := func(name string, from, amount, trial int64) gen.InvoiceDetail {
		lines := []gen.InvoiceLine{{Plan: &gen.Plan{Amount: 1000, TrialDurationTime: trial}}}
		return gen.InvoiceDetail{InvoiceName: name, PeriodStart: from, PeriodEnd: end, OriginAmount: amount, Lines: lines}
	}
	signUp, zero, trial := bill(signUpInvoice, start, 1000, 0), bill(signUpInvoice, start, 0, 0), bill(signUpInvoice, start, 0, end-start)
	withTrialEnd, earlier, upgrade := zero, signUp, bill(changeInvoice, middle, 500, 0)
	withTrialEnd.TrialEnd, earlier.PeriodEnd = middle, start
	trialUntil := func(end int) map[string]any { return map[string]any{"unibee-go/import.trial.v1": strconv.Itoa(end)} }

	for name, tt := range map[string]struct {
		sub      subscription
		invoices []gen.InvoiceDetail
		now      int64
		want     state
	}{
		"a sign-up":                        {subscription{}, []gen.InvoiceDetail{signUp}, now, paid},
		"an invoice of 0":                  {subscription{}, []gen.InvoiceDetail{zero}, now, paid},
		"free days after a paid period":    {subscription{TrialEnd: end + 9}, []gen.InvoiceDetail{signUp}, now, paid},
		"a trial with a price":             {subscription{}, []gen.InvoiceDetail{bill(signUpInvoice, start, 100, end-start)}, now, paid},
		"the plan's trial":                 {subscription{}, []gen.InvoiceDetail{trial}, now, freeTrial},
		"the sign-up's trial":              {subscription{}, []gen.InvoiceDetail{withTrialEnd}, now, freeTrial},
		"a trial after an edit":            {subscription{}, []gen.InvoiceDetail{bill(changeInvoice, start, 0, 0), trial}, now, freeTrial},
		"an import like a trial":           {subscription{ExternalSubscriptionID: "old"}, []gen.InvoiceDetail{trial}, now, imported},
		"an import, by its metadata":       {subscription{Metadata: map[string]any{"ImportFrom": "x"}}, []gen.InvoiceDetail{trial}, now, imported},
		"an imported trial":                {subscription{ExternalSubscriptionID: "old", Metadata: trialUntil(end)}, []gen.InvoiceDetail{zero}, now, freeTrial},
		"after an imported trial":          {subscription{Metadata: trialUntil(start)}, []gen.InvoiceDetail{bill("SubscriptionCycle", start, 1000, 0)}, now, paid},
		"an upgrade":                       {subscription{CurrentPeriodStart: middle}, []gen.InvoiceDetail{upgrade, signUp}, now, upgraded},
		"an upgrade after a new interval":  {subscription{CurrentPeriodStart: middle}, []gen.InvoiceDetail{upgrade, bill(changeInvoice, start, 9, 0), earlier}, now, upgraded},
		"a start that no upgrade moved":    {subscription{CurrentPeriodStart: middle}, []gen.InvoiceDetail{signUp}, now, paid},
		"an upgrade of an unbilled period": {subscription{CurrentPeriodStart: middle}, []gen.InvoiceDetail{upgrade, earlier}, now, unknown},
		"no invoice":                       {subscription{TrialEnd: end}, nil, now, unknown},
		"before the period":                {subscription{}, nil, start - 1, paidAhead},
		"after the period":                 {subscription{}, []gen.InvoiceDetail{trial}, end + 1, overdue},
		"let in before paying":             {subscription{CurrentPeriodPaid: end}, nil, now, overdue},
		"in the free days":                 {subscription{TrialEnd: end + 9}, []gen.InvoiceDetail{trial}, end + 1, extended},
	} {
		sub := tt.sub
		sub.CurrentPeriodStart, sub.OriginalPeriodEnd, sub.CurrentPeriodEnd = max(sub.CurrentPeriodStart, start), end, max(end, sub.TrialEnd)
		detail := &gen.SubscriptionDetailResult{Subscription: &sub, Plan: &gen.Plan{IntervalUnit: gen.Week, IntervalCount: 1}}

		got := standingOf(detail, tt.invoices, &Quote{ProrationDate: tt.now, Invoice: &gen.Invoice{}})

		assert.Equal(t, tt.want, got.state, name)
	}
}
