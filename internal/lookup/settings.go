package lookup

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/unibeego/unibee-go/internal/transport"
)

// Settings are what a guard needs to know of the account and its server.
type Settings struct {
	// ChargeLead is how many seconds before a period's end its renewal is charged, or 0 if that is not known.
	ChargeLead int64
	// DowngradesAtOnce is set if a downgrade does not wait for the period's end.
	DowngradesAtOnce bool
	// UpgradeRestartsPeriod is set if every upgrade begins a new period. Only the hosted service has this setting.
	UpgradeRestartsPeriod bool
	// HostedFields is set if the server obeys the request fields that only the hosted service has. The server does not
	// report its version, so we look for a setting that only that service has. Not tested against the hosted service.
	HostedFields bool
}

// Settings reads the account's settings for subscriptions. A server that lacks the endpoint has the defaults.
func (r Reader) Settings(ctx context.Context) (Settings, error) {
	return once(r, "settings", func() (Settings, error) {
		var body []byte
		res, err := r.API.SubscriptionConfig(ctx, append(slices.Clip(r.Options), transport.Inspect(func(reply []byte) { body = reply }))...)
		if res == nil || res.Config == nil {
			return Settings{}, unlessExcused(err)
		}
		return Settings{
			ChargeLead:            res.Config.TryAutomaticPaymentBeforePeriodEnd,
			DowngradesAtOnce:      res.Config.DowngradeEffectImmediately,
			UpgradeRestartsPeriod: res.Config.UpgradeResetBillingCycle,
			HostedFields:          bytes.Contains(body, []byte(`"upgradeResetBillingCycle"`)),
		}, nil
	})
}

// NeedHostedField refuses a field that self-hosted servers ignore, where they would then charge in another way than
// was asked. It reads nothing unless the field is set.
func (r Reader) NeedHostedField(ctx context.Context, field string, set bool) error {
	if !set {
		return nil
	}
	settings, err := r.Settings(ctx)
	if err != nil || settings.HostedFields {
		return err
	}
	return fmt.Errorf("unibee: %w: this server ignores %s, so nothing was sent", errors.ErrUnsupported, field)
}
