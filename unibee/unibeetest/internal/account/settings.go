package account

import "github.com/unibeego/unibee-go/internal/billing"

// subscriptionSettings are those of a new account, by which the fake always bills. It is a map because the
// generated type also has the settings of newer builds, by which a client tells them apart.
func (a *Account) subscriptionSettings(struct{}) (map[string]any, error) {
	return map[string]any{"config": map[string]any{
		"downgradeEffectImmediately": false, "upgradeProration": true, "showZeroInvoice": true,
		"incompleteExpireTime": billing.Day, "tryAutomaticPaymentBeforePeriodEnd": 2 * billing.Hour,
		"invoiceEmail": true, "invoicePdfGenerate": false, "gatewayVATRule": "", "fiatExchangeApiKey": "",
	}}, nil
}
