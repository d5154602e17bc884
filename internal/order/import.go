package order

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"strconv"
	"strings"
	"time"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/billing"
	"github.com/unibeego/unibee-go/internal/lookup"
	"github.com/unibeego/unibee-go/internal/lookup/identity"
	"github.com/unibeego/unibee-go/internal/server/collation"
	"github.com/unibeego/unibee-go/internal/transport"
	"github.com/unibeego/unibee-go/internal/transport/optional"
	"github.com/unibeego/unibee-go/internal/validate"
)

// ImportRequest is unibee.ImportSubscriptionRequest, which describes its fields.
type ImportRequest struct {
	ExternalSubscriptionID         string
	ExternalUserID, Email          string
	PlanID, Quantity, GatewayID    int64
	PeriodStart, PeriodEnd         int64
	InTrial                        bool
	TaxPercentage                  int64
	CountryCode                    string
	GatewayUserID, PaymentMethodID string
	Discount                       *gen.InlineDiscount
	Metadata                       map[string]any
}

// importer is one import. It shares the lock and the reader of the calls that charge, but needs no mark:
// the external subscription id tells whether it has been done.
type importer struct {
	*Call
	req     ImportRequest
	plan    *gen.Plan
	gateway *gen.Gateway
}

// Import takes over a running subscription, unless that has been done. The import itself is the last write, and
// each write before it can be repeated, so a second call finishes the work of one that was interrupted.
func Import(ctx context.Context, g Guard, req ImportRequest, opts []transport.Option) (*gen.SubscriptionDetail, error) {
	rules := validate.Import{
		ExternalSubscriptionID: req.ExternalSubscriptionID, ExternalUserID: req.ExternalUserID, Email: req.Email,
		PlanID: req.PlanID, GatewayID: req.GatewayID, Quantity: req.Quantity, TaxPercentage: req.TaxPercentage,
		PeriodStart: req.PeriodStart, PeriodEnd: req.PeriodEnd, Metadata: req.Metadata,
	}
	if err := rules.Check(); err != nil {
		return nil, err
	}
	if _, err := g.Transport.Config(opts); err != nil { // such as an idempotency key, which newCall would allow
		return nil, err
	}
	call, err := g.newCall(trace{name: "import"}, req, opts)
	if err != nil {
		return nil, err
	}
	defer call.end(ctx)
	call.Records = call.Records.Required()
	m := &importer{Call: call, req: req}

	if err := m.findUser(ctx); err != nil {
		return nil, err
	}
	if done, err := m.earlier(ctx); done != nil || err != nil {
		return done, err
	}
	if err := rules.CheckRunning(time.Now()); err != nil {
		return nil, err
	}
	if err := m.checkAccount(ctx); err != nil {
		return nil, err
	}
	if m.userID == 0 {
		if err := m.createUser(ctx); err != nil {
			return nil, err
		}
		// Another call may have found the new user, and taken their lock first.
		if done, err := m.earlier(ctx); done != nil || err != nil {
			return done, err
		}
	}
	taxRate, err := m.prepareUser(ctx)
	if err != nil {
		return nil, err
	}
	return m.send(ctx, taxRate)
}

// earlier returns the subscription that an earlier call imported, or nil. It cancels any tax carrier that such a call left running.
func (m *importer) earlier(ctx context.Context) (imported *gen.SubscriptionDetail, err error) {
	subscriptions, err := m.subscriptions(ctx)
	if err != nil {
		return nil, err
	}
	for _, row := range subscriptions {
		switch sub := row.Subscription; {
		case isTaxCarrier(sub) && !hasEnded(sub):
			err = m.cancelTaxCarrier(ctx, sub.SubscriptionID)
		case sub.ExternalSubscriptionID == m.req.ExternalSubscriptionID:
			if !lacksInvoice(sub) {
				imported = &row
			}
		case collation.Same(sub.ExternalSubscriptionID, m.req.ExternalSubscriptionID):
			err = fmt.Errorf("unibee: %w: the server takes the external subscription id %q for %q", identity.ErrConflict, m.req.ExternalSubscriptionID, sub.ExternalSubscriptionID)
		}
		if err != nil {
			return nil, err
		}
	}
	return imported, nil
}

// lacksInvoice recognises an import that the server stopped halfway. Sending it again completes it.
func lacksInvoice(sub *gen.Subscription) bool {
	return sub.Status == gen.SubscriptionActive && sub.LatestInvoiceID == ""
}

func hasEnded(sub *gen.Subscription) bool {
	return sub.Status == gen.SubscriptionCancelled || sub.Status == gen.SubscriptionExpired || sub.Status == gen.SubscriptionFailed
}

// checkAccount reads the plan and the gateway, and refuses what this server cannot take over. It comes before a user is made.
func (m *importer) checkAccount(ctx context.Context) error {
	canImport, err := m.Records.CanImport(ctx)
	if err != nil {
		return err
	}
	if !canImport {
		return fmt.Errorf("unibee: %w: this server cannot import subscriptions; use Subscriptions.Create with TrialEnd set to the end of the paid period, "+
			"but read docs/migrating.md first, because that can give the customer up to an interval for free", errors.ErrUnsupported)
	}
	if m.plan, err = m.Records.Plan(ctx, m.req.PlanID); err != nil {
		return err
	}
	if m.plan.Type != gen.PlanMain || m.plan.Status == gen.PlanEditing {
		return validate.Errorf("plan %d is a draft or not a main plan; write the ID of an active main plan", m.plan.ID)
	}
	if m.gateway, err = m.Records.Gateway(ctx, m.req.GatewayID); err != nil {
		return err
	}
	if m.hasCard() && m.gateway.GatewayName != "stripe" {
		return fmt.Errorf("unibee: %w: only a Stripe card can be taken over; leave it out, and send the customer to PaymentMethods.AddURL", errors.ErrUnsupported)
	}
	if m.req.Discount == nil {
		return nil
	}
	settings, err := m.Records.Settings(ctx)
	if err != nil || settings.HostedFields {
		return err
	}
	return fmt.Errorf("unibee: %w: this server ignores the Discount of an import; import the customer to an unpublished plan that has the reduced price", errors.ErrUnsupported)
}

func (m *importer) send(ctx context.Context, taxRate int64) (*gen.SubscriptionDetail, error) {
	req, interval := m.req, billing.Interval{Unit: m.plan.IntervalUnit, Count: m.plan.IntervalCount}
	metadata := map[string]any{}
	maps.Copy(metadata, req.Metadata)
	start := req.PeriodStart
	if req.InTrial { // the server has no imported trials, and prorates as if any period were a whole one
		start = min(start, interval.Start(req.PeriodEnd))
		metadata[lookup.ImportedTrialKey] = strconv.FormatInt(req.PeriodEnd, 10)
	}
	res, err := m.Records.API.SubscriptionActiveSubscriptionImport(ctx, gen.SubscriptionActiveSubscriptionImportRequest{
		ExternalSubscriptionID: &req.ExternalSubscriptionID, ExternalUserID: optional.UnlessZero(req.ExternalUserID), Email: optional.UnlessZero(req.Email),
		PlanID: &req.PlanID, Quantity: new(cmp.Or(req.Quantity, 1)), Gateway: &m.gateway.GatewayName, TaxPercentage: &taxRate,
		CurrentPeriodStart: timeText(start), CurrentPeriodEnd: timeText(req.PeriodEnd), CreateTime: timeText(start),
		BillingCycleAnchor: timeText(interval.Anchor(start, req.PeriodEnd)), CountryCode: optional.UnlessZero(req.CountryCode),
		StripeUserID: optional.UnlessZero(req.GatewayUserID), StripePaymentMethod: optional.UnlessZero(req.PaymentMethodID), Discount: req.Discount, Metadata: metadata,
	}, m.options...)
	m.delivery.unanswered = errors.Is(err, transport.ErrUnanswered)
	switch {
	case err != nil && strings.Contains(err.Error(), "no permission to override"):
		return nil, fmt.Errorf("%w; %w: another user, perhaps of another account on this server, has that external subscription id", err, identity.ErrConflict)
	case err != nil:
		return nil, err
	case res.Subscription == nil || res.Subscription.Subscription == nil:
		return nil, fmt.Errorf("unibee: the server reported success but returned no subscription; %w", transport.ErrOutcomeUnknown)
	}
	return res.Subscription, nil
}

func timeText(unix int64) *string { return new(time.Unix(unix, 0).UTC().Format(time.DateTime)) }
