package meter

import (
	"cmp"
	"context"
	"fmt"
	"sync/atomic"
	"time"

	"golang.org/x/time/rate"

	"github.com/unibeego/unibee-go/internal/lookup"
	"github.com/unibeego/unibee-go/unibee"
)

// chargeLead is how long before a period's end UniBee charges the card, which resets the limits. It is an account
// setting, which a job reads once an hour. Until then it is the default of a self-hosted server.
type chargeLead struct {
	seconds atomic.Int64
	reads   *rate.Limiter
}

func newChargeLead() *chargeLead {
	return &chargeLead{reads: rate.NewLimiter(rate.Every(time.Hour), 1)}
}

func (c *chargeLead) get() time.Duration {
	return cmp.Or(time.Duration(c.seconds.Load())*time.Second, 2*time.Hour)
}

func (c *chargeLead) read(ctx context.Context, client *unibee.Client) error {
	settings, err := lookup.For(client.API, []unibee.Option{unibee.WithMaxRetries(0), unibee.WithTimeout(requestTimeout)}).Settings(ctx)
	if err != nil {
		return fmt.Errorf("meter: reading when renewals are charged: %w", err)
	}
	c.seconds.Store(settings.ChargeLead)
	return nil
}
