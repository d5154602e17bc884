package unibee

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"regexp"
	"strings"

	"github.com/unibeego/unibee-go/internal/transport"
)

// maxSafeID leaves room in the server's shortest column for ids, of 200 characters, for what it puts in front.
const maxSafeID = 128

// SafeID turns any id into one that UniBee cannot take for another. The server compares ids without
// regard to case, accents or trailing spaces, so to it "aB3" is "Ab3"; their safe forms differ.
//
// Lower-case letters, digits and "-_.:" stay, and every other byte becomes "~" and two hex digits.
// A result longer than 128 bytes is replaced by a hash. The form will never change. Apply it
// once, and everywhere that you use the id.
func SafeID(id string) string {
	safe := make([]byte, 0, len(id))
	for _, b := range []byte(id) {
		if 'a' <= b && b <= 'z' || '0' <= b && b <= '9' || strings.IndexByte("-_.:", b) >= 0 {
			safe = append(safe, b)
		} else {
			safe = hex.AppendEncode(append(safe, '~'), []byte{b})
		}
	}
	if len(safe) > maxSafeID {
		return fmt.Sprintf("~~%x", sha256.Sum256([]byte(id)))
	}
	return string(safe)
}

// WithLooseIDs turns off the check behind [ErrIDConflict], and the lookups that it costs a write.
// It suits ids that are meant to be caseless, and a call that is meant to give the holder of an address a new id.
func WithLooseIDs() Option {
	return func(c *transport.Config) error {
		c.LooseIDs = true
		return nil
	}
}

// caseless matches a UUID or an email address.
var caseless = regexp.MustCompile(`^(?i:[0-9a-f]{8}(-?[0-9a-f]{4}){3}-?[0-9a-f]{12}|[^@\s]+@[^@\s]+\.[^@\s]+)$`)

// exactIDs reports whether a call checks its ids. A bad option is left to the request to report.
func (s *service) exactIDs(opts []Option) bool {
	config, err := s.transport.Config(opts)
	return err == nil && !config.LooseIDs
}

// sameID checks the external id of what the server found against the one that it was asked for.
func (s *service) sameID(what, asked, got string, opts []Option) error {
	if asked == got || isFixture(asked, got) || strings.EqualFold(asked, got) && caseless.MatchString(asked) || !s.exactIDs(opts) {
		return nil
	}
	return fmt.Errorf("unibee: %w: the server takes the %s %q for %q", ErrIDConflict, what, asked, got)
}

// checkPlan refuses an external id that the server would take for another plan's.
func (s *service) checkPlan(ctx context.Context, externalID string, opts []Option) error {
	if externalID == "" || !s.exactIDs(opts) {
		return nil
	}
	_, err := ifAny((*PlanService)(s).GetByExternalID(ctx, externalID, aside(opts)...))
	return err
}
