package unibee_test

import (
	"math"
	"math/big"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/unibeego/unibee-go/unibee"
)

func TestAmountsAsText(t *testing.T) {
	for _, tt := range []struct {
		minor          int64
		currency, text string
	}{
		{2900, "USD", "29.00"}, {5, "eur", "0.05"}, {-5, "USD", "-0.05"}, {0, "USD", "0.00"}, {2900, "JPY", "2900"}, {-1, "VND", "-1"},
		{math.MaxInt64, "USD", "92233720368547758.07"}, {math.MinInt64, "USD", "-92233720368547758.08"},
	} {
		text, err := unibee.FormatAmount(tt.minor, tt.currency)
		require.NoError(t, err)
		assert.Equal(t, tt.text, text)
	}
	for text, want := range map[string]int64{"29": 2900, "29.5": 2950, " 19.99\n": 1999, "-0.05": -5, "007": 700} {
		minor, err := unibee.ParseAmount(text, "USD")
		require.NoError(t, err)
		assert.Equal(t, want, minor)
	}
}

func TestParseAmountNeverGuesses(t *testing.T) {
	for _, text := range []string{"", "-", ".5", "5.", "1,50", "1,000.00", "$5", "+5", "--5", "1e3", "1.2.3", "1_000", "1 000", "٣", "1.-5"} {
		require.ErrorContains(t, errOf(unibee.ParseAmount(text, "USD")), "not plain decimal text", text)
	}
	require.ErrorContains(t, errOf(unibee.ParseAmount("1.005", "USD")), "more than the 2 decimals of USD")
	require.ErrorContains(t, errOf(unibee.ParseAmount("1.000", "VND")), "more than the 0 decimals of VND")
	require.ErrorContains(t, errOf(unibee.ParseAmount("92233720368547758.08", "USD")), "too large")
	require.ErrorContains(t, errOf(unibee.ParseAmount("1", "KWD")), `"KWD" is not known`)
	assert.ErrorContains(t, errOf(unibee.FormatAmount(1, "")), "is not known")
}

func TestAmountsRoundTrip(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		minor, currency := rapid.Int64().Draw(t, "minor"), rapid.SampledFrom([]string{"USD", "JPY"}).Draw(t, "currency")
		text, err := unibee.FormatAmount(minor, currency)
		require.NoError(t, err)
		back, err := unibee.ParseAmount(text, currency)
		require.NoError(t, err)
		require.Equal(t, minor, back)
	})
}

func FuzzParseAmount(f *testing.F) {
	for _, text := range []string{"29.5", "-0.05", "92233720368547758.07", "1e3", " 1 "} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		minor, err := unibee.ParseAmount(text, "USD")
		if err != nil {
			require.Zero(t, minor)
			return
		}
		exact, ok := new(big.Rat).SetString(strings.TrimSpace(text))
		require.True(t, ok)
		require.Zero(t, exact.Cmp(big.NewRat(minor, 100)))
	})
}
