package unibee

import (
	"fmt"
	"strconv"
	"strings"
)

// decimalsOf knows the currencies of a v1.8.0 server. Guessing at another could be wrong by a factor of 100.
func decimalsOf(currency string) (int, error) {
	switch strings.ToUpper(currency) {
	case "JPY", "KRW", "VND":
		return 0, nil
	case "AUD", "BRL", "CAD", "CHF", "CNY", "EUR", "GBP", "HKD", "INR", "MXN", "NOK", "RUB", "SEK", "SGD", "THB", "USD":
		return 2, nil
	}
	return 0, fmt.Errorf("unibee: the minor unit of the currency %q is not known", currency)
}

// FormatAmount formats an amount in minor units as decimal text: 2900 is "29.00" in USD and "2900" in JPY. It fails for
// a currency that UniBee v1.8.0 does not know.
func FormatAmount(minor int64, currency string) (string, error) {
	decimals, err := decimalsOf(currency)
	if err != nil {
		return "", err
	}
	text := strconv.FormatInt(minor, 10)
	if decimals == 0 {
		return text, nil
	}
	digits, negative := strings.CutPrefix(text, "-")
	digits = strings.Repeat("0", max(decimals+1-len(digits), 0)) + digits
	text = digits[:len(digits)-decimals] + "." + digits[len(digits)-decimals:]
	if negative {
		text = "-" + text
	}
	return text, nil
}

// ParseAmount converts decimal text, such as "29", "29.5" or "-0.05", into minor units. It never rounds or guesses:
// more decimals than the currency has, a comma, a symbol or an exponent is an error.
func ParseAmount(text, currency string) (int64, error) {
	decimals, err := decimalsOf(currency)
	if err != nil {
		return 0, err
	}
	unsigned, negative := strings.CutPrefix(strings.TrimSpace(text), "-")
	whole, fraction, hasPoint := strings.Cut(unsigned, ".")
	endsInPoint := hasPoint && fraction == ""
	if whole == "" || endsInPoint || strings.Trim(whole+fraction, "0123456789") != "" {
		return 0, fmt.Errorf("unibee: the amount %.40q is not plain decimal text, such as 1234.50", text)
	}
	// Even zeros are refused: "1.000" is a thousand in much of the world.
	if len(fraction) > decimals {
		return 0, fmt.Errorf("unibee: the amount %.40q has more than the %d decimals of %s", text, decimals, strings.ToUpper(currency))
	}
	digits := whole + fraction + strings.Repeat("0", decimals-len(fraction))
	if negative {
		digits = "-" + digits
	}
	minor, err := strconv.ParseInt(digits, 10, 64)
	if err != nil {
		return 0, fmt.Errorf("unibee: the amount %.40q is too large", text)
	}
	return minor, nil
}
