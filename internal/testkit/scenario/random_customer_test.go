package scenario

import (
	"os"
	"os/exec"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
)

// customerVariable names a command that plays the customer of a live server. It is run with a link and a [cardKind].
// It ends with status 0 once the customer has done what they could, whatever the page said.
const customerVariable = "UNIBEE_CUSTOMER"

// cardKind is what a customer does at a link.
type cardKind string

const (
	succeeds      cardKind = "succeeds"      // enters a card that pays
	declines      cardKind = "declines"      // enters one that can be saved, but is declined
	authenticates cardKind = "authenticates" // enters one that needs 3-D Secure, and passes that
	savedCard     cardKind = "saved"         // confirms a failed charge with the card that it was made to
	noCard        cardKind = "none"          // opens the link and leaves
)

// liveCardGateway returns 0 unless the server has a card gateway, and there is a command to play its customer.
func liveCardGateway(t *testing.T, client *unibee.Client) int64 {
	t.Helper()
	for _, gateway := range ok(client.API.GatewayList(t.Context(), gen.GatewayListRequest{}))(t).Gateways {
		if gateway.GatewayType == unibee.GatewayCard && gateway.AutoChargeEnabled && os.Getenv(customerVariable) != "" {
			return gateway.GatewayID
		}
	}
	return 0
}

// actAsCustomer opens a link of the fake, or of the live server if fake is nil. A live server learns of it a moment later.
func actAsCustomer(t *testing.T, fake *unibeetest.Server, link string, kind cardKind) {
	t.Helper()
	var told error
	switch {
	case fake == nil:
		output, err := exec.CommandContext(t.Context(), os.Getenv(customerVariable), link, string(kind)).CombinedOutput()
		require.NoError(t, err, "%s: %s", customerVariable, output)
	case kind == noCard:
		told = fake.OpenLink(link)
	case kind == savedCard:
		told = fake.Authenticate(link)
	default:
		told = fake.PayLink(link, map[cardKind]unibeetest.Card{
			succeeds: unibeetest.CardSucceeds, declines: unibeetest.CardDeclines, authenticates: unibeetest.CardNeedsAuthentication,
		}[kind])
	}
	if told != nil {
		t.Log(told)
	}
}
