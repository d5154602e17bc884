package refusal_test

import (
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/refusal"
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

func TestARefusalIsUnknownJustIfItCanFollowTheGateway(t *testing.T) {
	counts := map[string]int{}
	for _, row := range readTable(t, "testdata/charge_refusals.tsv") {
		counts[row[0]]++
		for _, prefix := range []string{"", "system_assert: "} {
			assert.Equal(t, row[0] == "after", refused(row[1], prefix+row[2]).LeavesOpen(), row)
		}
	}
	assert.Greater(t, counts["first"], 200)
	assert.Greater(t, counts["after"], 40)
}
