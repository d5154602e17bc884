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

// SafeID encodes an id so that UniBee cannot confuse it with another. The server ignores case, accents and trailing
// spaces when it compares ids, so it treats "aB3" and "Ab3" as the same. Their encoded forms are different to it.
//
// Lower-case letters, digits and "-_.:" stay, and every other byte becomes "~" and two hex digits. A result longer than
// 128 bytes is replaced by a hash. The form will never change. Use the encoded id in every call, and do not encode it
// twice.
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

// WithLooseIDs turns off the check behind [ErrIDConflict], and saves the extra requests that the check makes before a
// write. Use it if your ids are meant to be case-insensitive, or for a call that is meant to give a new external id to
// the user who has the email address.
func WithLooseIDs() Option { return identity.Disable }
