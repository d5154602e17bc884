package lookup

import (
	"context"
	"errors"
	"fmt"
	"math"
	"reflect"
	"slices"
	"strings"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/server/refusal"
	"github.com/unibeego/unibee-go/internal/transport"
)

// The builds, by the names that the generator puts into a notin tag.
const (
	oldestBuild = "v1.8.0"
	middleBuild = "January 2026"
	hostedBuild = "hosted"
)

// offByDefault are the flags for which false asks for what a server without the flag does.
var offByDefault = []string{"ApplyPromoCredit", "FreeInInitialPeriod", "SplitPayment"}

// ignorable is a field of an order that the caller has set, and that some builds would ignore.
type ignorable struct {
	name  string
	value reflect.Value
	notIn []string
}

// RefuseIgnored fails if the server would ignore a field of an order that decides the bill. The generator tags those
// fields, as api/overlay/ignored.yaml says. It reads nothing unless one is set. target is the order's subscription, or nil.
func (r Reader) RefuseIgnored(ctx context.Context, order any, target *gen.SubscriptionDetailResult) error {
	for _, field := range ignorables(reflect.ValueOf(order)) {
		anyway, err := r.valueAnyway(ctx, order, field.name, target)
		if err != nil {
			return err
		}
		if anyway != "" && strings.EqualFold(anyway, reflect.Indirect(field.value).String()) {
			continue
		}
		build, err := once(r, "build", func() (string, error) { return r.build(ctx) })
		if err != nil {
			return err
		}
		if slices.Contains(field.notIn, build) {
			return fmt.Errorf("unibee: %w: this server ignores %s and would bill as if it were not set, so nothing was sent", errors.ErrUnsupported, field.name)
		}
	}
	return nil
}

func ignorables(v reflect.Value) (found []ignorable) {
	switch v = reflect.Indirect(v); v.Kind() {
	case reflect.Slice, reflect.Map:
		for _, item := range v.Seq2() {
			found = append(found, ignorables(item)...)
		}
	case reflect.Struct:
		for field, value := range v.Fields() {
			if tag := field.Tag.Get("notin"); tag != "" && isSet(field.Name, value) {
				found = append(found, ignorable{field.Name, value, strings.Split(tag, ",")})
			}
			found = append(found, ignorables(value)...)
		}
	default:
	}
	return found
}

// isSet counts a pointer to false, since a flag can be on by default.
func isSet(name string, value reflect.Value) bool {
	if value.IsZero() {
		return false
	}
	value = reflect.Indirect(value)
	return !value.IsZero() || (value.Kind() == reflect.Bool && !slices.Contains(offByDefault, name))
}

// valueAnyway returns the value that the server uses if it ignores the field, or "" if that is not known.
func (r Reader) valueAnyway(ctx context.Context, order any, field string, target *gen.SubscriptionDetailResult) (string, error) {
	if field == "CountryCode" && target != nil && target.User != nil {
		return target.User.CountryCode, nil
	}
	if field != "Currency" {
		return "", nil
	}
	var planID int64
	switch order := order.(type) {
	case gen.SubscriptionCreateSubmitRequest:
		planID = order.PlanID
	case gen.SubscriptionCreatePreviewRequest:
		planID = order.PlanID
	case gen.SubscriptionNewOnetimeAddonPaymentRequest:
		planID = order.AddonID
	}
	plan, err := r.FindPlan(ctx, planID)
	if plan == nil {
		return "", err
	}
	return plan.Currency, nil
}

// build names the known build that the server resembles, or returns "" for a test double. The server does not report its
// version, but the self-hosted builds have different paths for the list of add-on purchases.
func (r Reader) build(ctx context.Context) (string, error) {
	settings, err := r.Settings(ctx)
	if err != nil || settings.HostedFields {
		return hostedBuild, err
	}
	const nobody = math.MaxInt64
	opts, listed := Listing(r.Options, "subscriptionOnetimeAddons")
	exists := func(err error) bool { return (err == nil && listed()) || errors.Is(err, refusal.ErrRejected) }

	older := gen.SubscriptionOnetimeAddonListRequest{UserID: nobody, Count: 1}
	_, err = r.API.SubscriptionOnetimeAddonList(ctx, older, append(slices.Clip(opts), transport.ReplacedBy(newerPurchaseList))...)
	if exists(err) {
		return oldestBuild, nil
	}
	if !errors.Is(err, refusal.ErrNotServed) && !errors.Is(err, transport.ErrReplaced) {
		return "", err
	}
	_, newerErr := r.API.SubscriptionOnetimeAddonPurchaseList(ctx, gen.SubscriptionOnetimeAddonPurchaseListRequest{UserID: nobody, Count: 1}, opts...)
	if exists(newerErr) {
		return middleBuild, nil
	}
	return "", errors.Join(unlessExcused(err), unlessExcused(newerErr))
}
