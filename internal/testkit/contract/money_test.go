package contract_test

import (
	"net/http"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/testkit/contract"
)

func TestAFlagThatDecidesWhetherMoneyMovesIsSentWhenItIsFalse(t *testing.T) {
	flags := map[string][]string{
		"/merchant/invoice/new":                 {"finish"},
		"/merchant/invoice/edit":                {"finish"},
		"/merchant/plan/archive":                {"hardArchive"},
		"/merchant/subscription/cancel":         {"invoiceNow", "prorate"},
		"/merchant/subscription/create_preview": {"allowMultipleActiveSubscription", "freeInInitialPeriod"},
		"/merchant/subscription/create_submit":  {"allowMultipleActiveSubscription", "applyPromoCredit", "freeInInitialPeriod", "splitPayment", "startIncomplete"},
		"/merchant/subscription/update_submit":  {"applyPromoCredit"},
	}
	for _, path := range contract.Paths() {
		if contract.Lookup(path).Request.Properties["manualPayment"] != nil {
			flags[path] = append(flags[path], "manualPayment")
		}
	}
	require.Contains(t, flags, "/merchant/subscription/new_onetime_addon_payment")

	for path, keys := range flags {
		w := &wire{status: http.StatusNotFound}

		_, _ = methods()[path][0].call(t.Context(), w, nothing)

		for _, key := range keys {
			assert.Contains(t, string(w.body), `"`+key+`":false`, path)
		}
	}
}
