package account

import (
	"cmp"
	"math"
	"regexp"
	"time"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/billing"
	"github.com/unibeego/unibee-go/internal/transport/optional"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/webhook"
)

// importedByAPI is the origin of a subscription that an API key imported.
const importedByAPI = "ImportByOpenAPI"

// importRequest has the fields that the January 2026 build reads. It ignores a card and a discount.
type importRequest struct {
	ExternalSubscriptionID, ExternalPlanID, ExternalUserID, Email string
	PlanID, Quantity, TaxPercentage, ExpectedTotalAmount          int64
	CountryCode, VATNumber, Gateway, Features                     string

	CurrentPeriodStart, CurrentPeriodEnd, BillingCycleAnchor, FirstPaidTime, CreateTime string

	Metadata map[string]any
}

// importedTimes are the times of an import, in Unix seconds.
type importedTimes struct{ start, end, anchor, firstPaid, created int64 }

// unstamp reads a time in UTC. What it cannot read lies in the distant past, as on the server.
func unstamp(text string) int64 {
	for _, layout := range []string{time.DateTime, time.RFC3339, time.DateOnly} {
		if parsed, err := time.Parse(layout, text); err == nil {
			return parsed.Unix()
		}
	}
	return math.MinInt32
}

func (r *importRequest) times(now int64) (importedTimes, error) {
	t := importedTimes{
		unstamp(r.CurrentPeriodStart), unstamp(r.CurrentPeriodEnd), unstamp(r.BillingCycleAnchor),
		unstamp(cmp.Or(r.FirstPaidTime, stamp(now))), unstamp(r.CreateTime),
	}
	return t, cmp.Or(
		unless(t.start <= now, "CurrentPeriodStart should earlier then now"),
		unless(t.end > now, "CurrentPeriodEnd should later then now"),
		unless(t.anchor <= now, "BillingCycleAnchor should earlier then now"),
		unless(t.firstPaid <= now, "FirstPaidTime should earlier then now"),
		unless(t.created <= now, "CreateTime should earlier then now"),
		unless(t.start >= t.created && t.start >= t.anchor, "currentPeriodStart should later then createTime and billingCycleAnchor"),
	)
}

// countryCode is laxer than the server, which has the list of ISO 3166.
var countryCode = regexp.MustCompile(`^([A-Za-z]{2})?$`)

func (r *importRequest) checkFields() error {
	return cmp.Or(
		unless(r.ExternalSubscriptionID != "", "ExternalSubscriptionId is blank"),
		unless(r.ExternalPlanID != "" || r.PlanID > 0, "one of planId or ExternalPlanId is required"),
		unless(r.Gateway != "", "Gateway is blank"),
		unless(r.CurrentPeriodStart != "", "CurrentPeriodStart is blank"),
		unless(r.CurrentPeriodEnd != "", "CurrentPeriodEnd is blank"),
		unless(r.BillingCycleAnchor != "", "BillingCycleAnchor is blank"),
		unless(r.CreateTime != "", "CreateTime is blank"),
		unless(countryCode.MatchString(r.CountryCode), "Invalid country code: %s; country code must be exactly 2 characters, got: %[1]s", r.CountryCode),
	)
}

// importSubscription makes a subscription that is paid up to its period's end, or overwrites the one with that external id,
// even if it has been cancelled. The user is made, or given the new external id, before most of the checks.
func (a *Account) importSubscription(req importRequest) (*gen.SubscriptionActiveSubscriptionImportResult, error) {
	if err := req.checkFields(); err != nil {
		return nil, err
	}
	u, err := a.findOrCreateUser(&unibee.User{Email: req.Email, ExternalUserID: req.ExternalUserID, CountryCode: req.CountryCode, VATNumber: req.VATNumber})
	if err != nil {
		return nil, err
	}
	p := a.plan(req.PlanID)
	if req.PlanID <= 0 {
		p = find(a.plans, func(p *plan) bool { return same(p.ExternalPlanID, req.ExternalPlanID) })
	}
	if p == nil {
		return nil, refuse("can't find plan by ExternalPlanId or planId")
	}
	other := u.latest(p.ProductID, inForce...)
	gatewayID := map[string]int64{a.wire.GatewayName: WireGatewayID, a.card.GatewayName: CardGatewayID}[req.Gateway]
	quantity := cmp.Or(req.Quantity, 1)
	total := p.Amount*quantity + billing.Rounded(p.Amount*quantity, req.TaxPercentage)
	times, badTimes := req.times(a.now())
	s := find(a.subscriptions, func(s *subscription) bool { return same(s.ExternalSubscriptionID, req.ExternalSubscriptionID) })
	err = cmp.Or(
		unless(p.Status != unibee.PlanEditing, "plan status should not editable"),
		unless(other == nil || other.ExternalSubscriptionID == req.ExternalSubscriptionID, "User Already have anther active subscription in same product"),
		unless(gatewayID != 0, "Gateway:%s not found, please setup first", req.Gateway),
		unless(req.ExpectedTotalAmount <= 0 || req.ExpectedTotalAmount == total,
			"ExpectedTotalAmount Verify failed, calculated totalAmount %v != expectedTotalAmount %v", major(total, p.Currency), major(req.ExpectedTotalAmount, p.Currency)),
		badTimes,
		unless(s == nil || s.origin == importedByAPI, "no permission to override, %s", optional.Value(s).origin),
		unless(s == nil || s.user == u, "no permission to override, user not match"),
	)
	if err != nil {
		return nil, err
	}

	event := webhook.SubscriptionImportOverridden
	if s == nil {
		event, s = webhook.SubscriptionImportCreated, a.newSubscription(u)
		s.ExternalSubscriptionID, s.CountryCode, s.CurrentPeriodPaid = req.ExternalSubscriptionID, u.CountryCode, 1
		s.origin, s.noAddonData = importedByAPI, true
	}
	// The tax rate goes on the subscription only, and the renewal takes the user's.
	s.Status, s.plan, s.quantity, s.Amount, s.Currency, s.TaxPercentage = unibee.SubscriptionActive, p, quantity, total, p.Currency, req.TaxPercentage
	s.GatewayID, s.DefaultPaymentMethodID, s.Features, s.touched = gatewayID, "", req.Features, a.tick()
	s.CurrentPeriodStart, s.CurrentPeriodEnd, s.BillingCycleAnchor = times.start, times.end, times.anchor
	s.FirstPaidTime, s.CreateTime, s.DunningTime = times.firstPaid, times.created, times.end-s.interval().Lead()
	s.Metadata = merged(req.Metadata, map[string]any{"ImportFrom": importedByAPI})
	if fitMetadata(&s.Metadata); s.latest == nil {
		a.billImport(s, cmp.Or(req.CountryCode, u.CountryCode))
	}
	a.announce(event, s)
	a.setCountry(u, req.CountryCode)
	u.GatewayID = cmp.Or(u.GatewayID, gatewayID)
	a.stir(s)

	result := convert[gen.SubscriptionActiveSubscriptionImportResult](map[string]any{"subscription": a.subscriptionDetail(s)})
	a.mirror(s)
	return result, nil
}

// billImport gives an imported subscription a paid invoice of 0, with the name of a sign-up's.
func (a *Account) billImport(s *subscription, country string) {
	line := a.planLine(billing.Item{ID: s.plan.ID, Quantity: s.quantity}, 0, billing.Rounded)
	line.Currency, line.Description, line.PeriodStart, line.PeriodEnd = s.Currency, s.plan.Description, s.CurrentPeriodStart, s.CurrentPeriodEnd
	s.latest = a.issueFor(s, quote{Invoice: &unibee.Invoice{
		InvoiceName: firstInvoice, BizType: unibee.BizSubscription, ProductName: s.plan.PlanName, Currency: s.Currency, CountryCode: country,
		Lines: []unibee.InvoiceLine{line}, PeriodStart: s.CurrentPeriodStart, PeriodEnd: s.CurrentPeriodEnd, Metadata: s.Metadata,
	}}, s.plan, s.GatewayID, a.now())
	a.payNothing(s.latest)
	a.recordPeriod(s, s.latest, unibee.PeriodProcessing)
	u := s.user
	u.SubscriptionID, u.SubscriptionName, u.SubscriptionStatus, u.BillingType = s.SubscriptionID, s.SubscriptionID, s.Status, 1
}

// major is an amount in a currency's main unit.
func major(amount int64, currency string) float64 {
	return float64(amount) / float64(scaleOf(currency))
}
