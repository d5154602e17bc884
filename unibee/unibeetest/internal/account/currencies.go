package account

import (
	"cmp"
	"slices"
	"strings"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/unibee"
)

// maxDisabled is how many currencies can be turned off for a plan. More overflow their column, and all are lost.
const maxDisabled = 2

func (a *Account) setUpCurrencies(req gen.SetupMultiCurrenciesRequest) (*gen.SetupMultiCurrenciesResult, error) {
	for i := range req.MultiCurrencyConfigs {
		config := &req.MultiCurrencyConfigs[i]
		config.DefaultCurrency, config.LastUpdateTime = strings.ToUpper(config.DefaultCurrency), a.now()
		if !supported(config.DefaultCurrency) {
			return nil, refuse("Default Currency is not supported:%s", config.DefaultCurrency)
		}
		for j := range config.CurrencyConfigs {
			rate := &config.CurrencyConfigs[j]
			rate.Currency = strings.ToUpper(rate.Currency)
			if rate.AutoExchange {
				return nil, notImitated("exchange rates that follow the market")
			}
			if rate.ExchangeRate <= 0 {
				return nil, refuse("Invalid exchange rate, fromCurrency:%s toCurrency:%s", config.DefaultCurrency, rate.Currency)
			}
		}
	}
	if req.MultiCurrencyConfigs != nil {
		a.rates = req.MultiCurrencyConfigs
		for _, p := range a.plans {
			a.convertPrice(p)
		}
	}
	return &gen.SetupMultiCurrenciesResult{MultiCurrencyConfigs: a.rates}, nil
}

// disableCurrencies keeps all that the server keeps of a request's currencies, unless the request has none.
func (p *plan) disableCurrencies(currencies []unibee.PlanMultiCurrency) {
	if currencies == nil {
		return
	}
	p.disabled = nil
	for _, c := range currencies {
		if c.Disable {
			p.disabled = append(p.disabled, c.Currency)
		}
	}
	if len(p.disabled) > maxDisabled {
		p.disabled = nil
	}
}

// convertPrice works out a plan's prices in other currencies from the account's rates.
func (a *Account) convertPrice(p *plan) {
	p.MultiCurrencies = nil
	i := slices.IndexFunc(a.rates, func(c gen.MerchantMultiCurrencyConfig) bool { return c.DefaultCurrency == p.Currency })
	if i < 0 {
		return
	}
	for _, rate := range a.rates[i].CurrencyConfigs {
		if rate.Currency != p.Currency {
			p.MultiCurrencies = append(p.MultiCurrencies, unibee.PlanMultiCurrency{
				Currency: rate.Currency, ExchangeRate: rate.ExchangeRate, Disable: slices.Contains(p.disabled, rate.Currency),
				Amount: exchange(p.Amount, p.Currency, rate),
			})
		}
	}
}

// exchange rounds down. On the way to a currency with no minor unit, it drops the cents first.
func exchange(amount int64, from string, rate gen.MerchantCurrencyConfig) int64 {
	if hasCents(from) && !hasCents(rate.Currency) {
		amount /= 100
	}
	if !hasCents(from) && hasCents(rate.Currency) {
		amount *= 100
	}
	return int64(float64(amount) * rate.ExchangeRate)
}

func hasCents(currency string) bool {
	text, _ := unibee.FormatAmount(0, currency) // empty for an unknown one, which the server takes to have cents
	return text != "0"
}

// checkSoldIn is for an order in a currency that the account has a rate to. The fake shows such prices, but does not bill them.
func (p *plan) checkSoldIn(currency string) error {
	for _, price := range p.MultiCurrencies {
		if strings.EqualFold(price.Currency, currency) {
			return cmp.Or(
				unless(!price.Disable, "Exchange: currency(%s) disabled for plan(%d)", currency, p.ID),
				notImitated("billing in a second currency"),
			)
		}
	}
	return nil
}
