package order

import (
	"encoding/json"
	"maps"
	"strings"
	"unicode/utf8"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/transport/optional"
	"github.com/unibeego/unibee-go/internal/validate"
)

// maxKeyedMetadata leaves ample room for what the server adds, since a key that is lost can cost a second charge.
// What overflows the column of [validate.Metadata] is cut, and then all of it reads as empty, the mark included.
const maxKeyedMetadata = 1000

// serverAdds has the members that the server adds to the metadata of a change or a renewal, at their longest.
var serverAdds = map[string]any{
	"PreviousSubscriptionStatus": 10, "SubscriptionRenew": true, "SubscriptionUpdate": true, "IsUpgrade": false,
	"SubscriptionPendingUpdateId": strings.Repeat("x", 28),
}

// storedSize is the number of characters that the server stores. Like encoding/json, it writes <, > and & as six each.
// Metadata that cannot be encoded has the size 0, and the request itself reports it.
func storedSize(metadata map[string]any) int {
	encoded, _ := json.Marshal(metadata) //nolint:errchkjson // see above
	return utf8.RuneCount(encoded)
}

// checkMetadata refuses metadata that the server would lose, or that would make it lose the subscription's.
func (c *Call) checkMetadata(metadata map[string]any, mayCharge bool) error {
	callers := maps.Clone(metadata)
	maps.DeleteFunc(callers, func(name string, _ any) bool { return strings.HasPrefix(name, "unibee-go/") })
	if size := storedSize(callers); c.HasKey() && size > maxKeyedMetadata {
		return validate.Errorf("Metadata takes %d characters on the server, which may leave no room for the idempotency key; keep it to %d, where each <, > and & counts as six",
			size, maxKeyedMetadata)
	}
	if trial := c.mark; c.needsMark(mayCharge) {
		metadata = trial.stamp(metadata)
	}
	if c.record != onPurchase && c.Target != nil {
		return CheckMerge(c.Target, metadata)
	}
	if size := storedSize(metadata); size > validate.Metadata.Chars {
		return validate.Errorf("Metadata would take %d characters on the server, which loses all of it above %d; each <, > and & counts as six", size, validate.Metadata.Chars)
	}
	return nil
}

// CheckMerge refuses the metadata of a change or a renewal that would erase the subscription's. When the invoice is paid,
// the server merges its metadata into the subscription's, so it piles up.
func CheckMerge(detail *gen.SubscriptionDetailResult, metadata map[string]any) error {
	merged := maps.Clone(serverAdds)
	maps.Copy(merged, detail.Subscription.Metadata)
	maps.Copy(merged, metadata)
	if issuer := optional.Value(optional.Value(detail.Gateway).CompanyIssuer); issuer.IssueCompanyName != "" {
		maps.Copy(merged, map[string]any{
			"IssueCompanyName": issuer.IssueCompanyName, "IssueAddress": issuer.IssueAddress,
			"IssueVatNumber": issuer.IssueVATNumber, "IssueRegNumber": issuer.IssueRegNumber, "IssueLogo": issuer.IssueLogo,
		})
	}
	if size := storedSize(merged); size > validate.Metadata.Chars {
		return validate.Errorf("the server adds Metadata to the subscription's, which would then take %d characters, and it erases all of it above %d; "+
			`send less, or set the names that you no longer need to ""`, size, validate.Metadata.Chars)
	}
	return nil
}
