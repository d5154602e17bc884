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
	// DowngradesAtOnce is set if a downgrade does not wait for the period's end.
	DowngradesAtOnce bool
	// September is set on the hosted build of September 2026 and later ones. No reply names its build, so this goes
	// by a setting that came with that one. That was only read.
	September bool
}

// Settings reads the account's settings for subscriptions. A server that lacks the endpoint has the defaults.
func (r Reader) Settings(ctx context.Context) (Settings, error) {
	var body []byte
	capture := transport.Capture(&body, func(reply transport.Response) []byte { return reply.Body })
	res, err := IfServed(r.API.SubscriptionConfig(ctx, append(slices.Clip(r.Options), capture)...))
	if res == nil || res.Config == nil {
		return Settings{}, err
	}
	return Settings{
		DowngradesAtOnce: res.Config.DowngradeEffectImmediately,
		September:        bytes.Contains(body, []byte(`"upgradeResetBillingCycle"`)),
	}, nil
}

// NeedSeptember refuses a field that older servers ignore, where they would then charge in another way than was asked.
// It reads nothing unless the field is set.
func (r Reader) NeedSeptember(ctx context.Context, field string, set bool) error {
	if !set {
		return nil
	}
	settings, err := r.Settings(ctx)
	if err != nil || settings.September {
		return err
	}
	return fmt.Errorf("unibee: %w: this server ignores %s, so nothing was sent", errors.ErrUnsupported, field)
}
