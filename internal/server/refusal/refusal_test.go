package refusal_test

import (
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/server/refusal"
)

func readTable(t *testing.T, name string) (rows [][]string) {
	table, err := os.ReadFile(name)
	require.NoError(t, err)
	for line := range strings.Lines(string(table)) {
		if !strings.HasPrefix(line, "#") {
			rows = append(rows, strings.Split(strings.TrimSuffix(line, "\n"), "\t"))
		}
	}
	return rows
}

func refused(path, message string) refusal.Refusal {
	return refusal.Refusal{Path: "/merchant/" + path, Code: refusal.CodeRefused, Message: message}
}

func TestEveryRefusalOfBothServersMatchesItsSentinelAlone(t *testing.T) {
	sentinels := map[string]error{
		"ErrNotFound": refusal.ErrNotFound, "ErrAlreadyExists": refusal.ErrAlreadyExists, "ErrInProgress": refusal.ErrInProgress,
		"ErrUsageLimit": refusal.ErrUsageLimit, "ErrNoSubscription": refusal.ErrNoSubscription, "ErrQuoteChanged": refusal.ErrQuoteChanged, "-": nil,
	}
	rows := readTable(t, "testdata/refusals.tsv")
	for _, row := range rows {
		require.Contains(t, sentinels, row[0])
		assert.Equal(t, sentinels[row[0]], refused(row[1], row[3]).Meaning(), row)
		assert.False(t, refused(row[1], row[3]).Throttled(), row)
	}
	assert.Greater(t, len(rows), 400)
}

func TestAClashOverTheUserDoesNotMeanAlreadyPaid(t *testing.T) {
	for _, message := range []string{
		"email of other externalUserId exist", "externalUserId of other email exist", "email exist", "email or externalUserId exist",
		"credit payment exist with same externalCreditPaymentId",
	} {
		require.NoError(t, refused("payment/new", message).Meaning(), message)
	}
	require.NoError(t, refused("user/new", "email of other externalUserId exist").Meaning())
	assert.Equal(t, refusal.ErrAlreadyExists, refused("user/new", "same email exist").Meaning())
	assert.Equal(t, refusal.ErrAlreadyExists, refused("payment/new", "same ExternalPaymentId exist:email-1").Meaning())
}

func TestADenialThatSomethingExistsIsNotAClash(t *testing.T) {
	for _, message := range []string{"plan doesn't exist", "Plan doesn’t exist", "plan does not exist", "plan no longer exists", "no such plan exists"} {
		assert.Equal(t, refusal.ErrNotFound, refused("plan/edit", message).Meaning(), message)
	}
}

func TestTheThrottleIsKnownInAnyCase(t *testing.T) {
	for _, message := range []string{"Reached max api qps limitation, current qps:51", "system_assert: reached max API QPS limitation"} {
		assert.True(t, refused("subscription/renew", message).Throttled(), message)
		assert.False(t, refused("subscription/renew", message).LeavesOpen(), message)
	}
}

func TestARefusalThatCanFollowTheGatewayIsUnknown(t *testing.T) {
	rows := readTable(t, "testdata/late.tsv")
	for _, row := range rows {
		for _, prefix := range []string{"", "system_assert: "} {
			assert.True(t, refused(row[0], prefix+row[1]).LeavesOpen(), row)
		}
	}
	assert.Greater(t, len(rows), 40)
}

func TestAKnownEarlyRefusalIsPlain(t *testing.T) {
	rows := readTable(t, "early.txt")
	for _, row := range rows {
		message := strings.ToUpper(strings.ReplaceAll(row[0], "*", "a (value)\n7"))
		for _, prefix := range []string{"", "system_assert: "} {
			assert.False(t, refused("subscription/create_submit", prefix+message).LeavesOpen(), row)
		}
	}
	assert.Greater(t, len(rows), 200)
}

func TestOnlyAKnownWordingIsPlainWhereMoneyMoves(t *testing.T) {
	for message, unknown := range map[string]bool{
		"Plan Id:7 Not Active": false,
		"Subscription is already on the specified plan; updates must include changes": false,
		"invoice is not paid":                     true,
		"the card is invalid":                     true,
		"Plan Id:7 was not applied":               true,
		"user not found after the payment":        true,
		"payment went through, but req not found": true,
		"": true,
	} {
		assert.Equal(t, unknown, refused("subscription/update_submit", message).LeavesOpen(), message)
		assert.False(t, refused("plan/edit", message).LeavesOpen(), message)
	}
}
