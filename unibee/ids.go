package unibee

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"strings"

	"github.com/unibeego/unibee-go/internal/lookup/identity"
)

// maxSafeID leaves room in the server's shortest column for ids, of 200 characters, for what it puts in front.
const maxSafeID = 128

const safeBytes = "abcdefghijklmnopqrstuvwxyz0123456789-_.:"

// SafeID turns any id into one that UniBee cannot take for another. The server compares ids without
// regard to case, accents or trailing spaces, so to it "aB3" is "Ab3"; their safe forms differ.
//
// Lower-case letters, digits and "-_.:" stay, and every other byte becomes "~" and two hex digits.
// A result longer than 128 bytes is replaced by a hash. The form will never change. Apply it
// once, and everywhere that you use the id.
func SafeID(id string) string {
	safe := make([]byte, 0, len(id))
	for _, b := range []byte(id) {
		if strings.IndexByte(safeBytes, b) >= 0 {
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
func WithLooseIDs() Option { return identity.Disable }
