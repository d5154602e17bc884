// Package identity keeps a request from acting on the wrong user or plan. The server takes the id "ABC"
// for "abc", and gives a new external id to whoever holds the email address that comes with it.
package identity

import (
	"context"
	"errors"
	"fmt"
	"regexp"
	"strings"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/lookup"
	"github.com/unibeego/unibee-go/internal/server/collation"
	"github.com/unibeego/unibee-go/internal/transport"
)

var (
	// ErrConflict is unibee.ErrIDConflict.
	ErrConflict = errors.New("id conflict")
	// ErrAddressTaken is the conflict that is about an email address.
	ErrAddressTaken = fmt.Errorf("%w", ErrConflict)
)

// Guard makes the checks for one client.
type Guard struct {
	API       *gen.Client
	Transport *transport.Client
}

// ChecksIDs reports whether a call checks its ids. A bad option is left to the request to report.
func (g Guard) ChecksIDs(opts []transport.Option) bool {
	config, err := g.Transport.Config(opts)
	return err == nil && !config.LooseIDs
}

// caseless matches a UUID or an email address.
var caseless = regexp.MustCompile(`^(?i:[0-9a-f]{8}(-?[0-9a-f]{4}){3}-?[0-9a-f]{12}|[^@\s]+@[^@\s]+\.[^@\s]+)$`)

// CheckSame compares the id of what the server found with the one that it was asked for.
func (g Guard) CheckSame(what, asked, got string, opts []transport.Option) error {
	if asked == got || !g.ChecksIDs(opts) {
		return nil
	}
	fromTestDouble := asked == "" || got == "" || collation.Distinct(asked, got) // no server would have found it
	meantToMatch := strings.EqualFold(asked, got) && caseless.MatchString(asked)
	if fromTestDouble || meantToMatch {
		return nil
	}
	return fmt.Errorf("unibee: %w: the server takes the %s %q for %q", ErrConflict, what, asked, got)
}

// CheckPlan refuses an external id that the server would take for another plan's.
func (g Guard) CheckPlan(ctx context.Context, externalID string, opts []transport.Option) error {
	if externalID == "" || !g.ChecksIDs(opts) {
		return nil
	}
	res, err := lookup.Find(ctx, g.API.PlanDetail, gen.PlanDetailRequest{ExternalPlanID: externalID}, opts)
	if res == nil || res.Plan == nil || res.Plan.Plan == nil {
		return err
	}
	return g.CheckSame("external plan id", externalID, res.Plan.Plan.ExternalPlanID, opts)
}
