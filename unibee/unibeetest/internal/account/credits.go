package account

import (
	"cmp"
	"strings"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/billing"
	"github.com/unibeego/unibee-go/internal/transport/optional"
	"github.com/unibeego/unibee-go/unibee"
)

const promoType = int64(unibee.CreditPromo)

func (a *Account) creditConfig(kind int64, currency string) *gen.CreditConfig {
	return find(a.creditConfigs, func(c *gen.CreditConfig) bool { return c.Type == kind && strings.EqualFold(c.Currency, currency) })
}

// promoConfig is zero for a currency in which promo credit has not been set up.
func (a *Account) promoConfig(currency string) gen.CreditConfig {
	return optional.Value(a.creditConfig(promoType, currency))
}

func (a *Account) creditRate(currency string) billing.CreditRate {
	return billing.CreditRate{Rate: a.promoConfig(currency).ExchangeRate, Scale: scaleOf(currency)}
}

func (a *Account) createCreditConfig(req gen.CreditNewConfigRequest) (*gen.CreditNewConfigResult, error) {
	err := cmp.Or(
		unless(supported(req.Currency), "invalid currency"),
		unless(req.Type == promoType || req.Type == int64(unibee.CreditMain), "invalid type, should be 1-main account, 2-promo credit account"),
		unless(req.ExchangeRate > 0, "invalid exchange rate"),
		unless(a.creditConfig(req.Type, req.Currency) == nil, "already exist config with currency"),
		unless(req.RechargeEnable != nil, "rechargeEnable should setup"),
		unless(req.PayoutEnable != nil, "payoutEnable should setup"),
		unless(req.PreviewDefaultUsed != nil, "previewDefaultUsed should setup"),
	)
	if err != nil {
		return nil, err
	}
	config := convert[gen.CreditConfig](req)
	config.ID, config.MerchantID, config.CreateTime, config.Currency = a.nextID("config"), merchantID, a.now(), strings.ToUpper(req.Currency)
	if req.Type != promoType {
		config.ExchangeRate = 100
	}
	a.creditConfigs = append(a.creditConfigs, config)
	return &gen.CreditNewConfigResult{CreditConfig: a.showCreditConfig(config)}, nil
}

func (a *Account) showCreditConfig(config *gen.CreditConfig) *gen.CreditConfig {
	if config == nil {
		return nil
	}
	shown := *config
	for _, account := range a.creditAccounts {
		if account.Currency == config.Currency {
			shown.TotalIncrementAmount += account.TotalIncrementAmount
			shown.TotalDecrementAmount += account.TotalDecrementAmount
		}
	}
	return &shown
}

func (a *Account) getPromoConfig(req gen.CreditGetPromoConfigRequest) (*gen.CreditGetPromoConfigResult, error) {
	return &gen.CreditGetPromoConfigResult{CreditConfig: a.showCreditConfig(a.creditConfig(promoType, req.Currency))}, nil
}

func (a *Account) editPromoConfig(req gen.CreditEditPromoConfigRequest) (*gen.CreditEditPromoConfigResult, error) {
	config := a.creditConfig(promoType, req.Currency)
	if config == nil {
		return nil, refuse("Config not found, please setup")
	}
	if optional.Value(req.ExchangeRate) != 0 && *req.ExchangeRate != config.ExchangeRate {
		return nil, notImitated("a change of the exchange rate of promo credit")
	}
	req.Currency, req.ExchangeRate, req.Metadata = config.Currency, nil, merged(config.Metadata, req.Metadata)
	patch(config, req)
	return &gen.CreditEditPromoConfigResult{CreditConfig: a.showCreditConfig(config)}, nil
}

func (u *user) creditAccount(currency string) *unibee.CreditAccount {
	return find(u.credits, func(c *unibee.CreditAccount) bool { return strings.EqualFold(c.Currency, currency) })
}

func (a *Account) openCreditAccount(u *user, currency string) *unibee.CreditAccount {
	account := u.creditAccount(currency)
	if account == nil {
		account = &unibee.CreditAccount{
			ID: a.nextID("credit"), UserID: u.ID, Type: unibee.CreditPromo, Currency: strings.ToUpper(currency), CreateTime: a.now(),
			RechargeEnable: unibee.Yes, PayoutEnable: unibee.Yes,
		}
		a.creditAccounts, u.credits = append(a.creditAccounts, account), append(u.credits, account)
	}
	return account
}

func (a *Account) showCredit(account *unibee.CreditAccount) *unibee.CreditAccount {
	shown, rate := *account, a.creditRate(account.Currency)
	shown.CurrencyAmount, shown.ExchangeRate = rate.Worth(account.Amount), rate.Rate
	return &shown
}

// payout is the promo credit that terms put towards an amount, or nil.
func (a *Account) payout(t terms, amount int64) (*unibee.CreditAccount, *gen.CreditPayout) {
	if !t.useCredit || t.user == nil || optional.Value(t.credits) < 0 || a.promoConfig(t.currency).PayoutEnable == 0 {
		return nil, nil
	}
	account, rate := t.user.creditAccount(t.currency), a.creditRate(t.currency)
	if optional.Value(account).Amount == 0 {
		return nil, nil
	}
	credits, worth := rate.Spend(account.Amount, amount, t.credits)
	return a.showCredit(account), &gen.CreditPayout{CreditAmount: credits, CurrencyAmount: worth, ExchangeRate: rate.Rate}
}

// book adds delta to a user's promo credit. The entry brings the currency, the type and the wording.
func (a *Account) book(u *user, delta int64, entry unibee.CreditTransaction) *unibee.CreditTransaction {
	account, rate := a.openCreditAccount(u, entry.Currency), a.creditRate(entry.Currency)
	entry.ID, entry.TransactionID, entry.MerchantID, entry.CreateTime = a.nextID("transaction"), a.nextName("txn"), merchantID, a.now()
	entry.UserID, entry.By, entry.CreditID, entry.AccountType, entry.Currency = u.ID, u.Email, account.ID, account.Type, account.Currency
	entry.BizID, entry.DeltaAmount, entry.DeltaCurrencyAmount, entry.ExchangeRate = entry.TransactionID, delta, rate.Worth(delta), rate.Rate
	entry.CreditAmountBefore, entry.CreditAmountAfter = account.Amount, account.Amount+delta
	account.Amount += delta
	account.TotalIncrementAmount += max(delta, 0)
	account.TotalDecrementAmount += min(delta, 0)
	a.transactions = append(a.transactions, &entry)
	return &entry
}

// checkCredit refuses a quote whose promo credit, converted back and rounded up, comes to more than the balance.
func (a *Account) checkCredit(q quote) error {
	spent := q.PromoCreditDiscountAmount
	return unless(spent <= 0 || a.creditRate(q.Currency).Cost(spent) <= q.PromoCreditAccount.Amount, "System Error; credit amount is not enough")
}

func (a *Account) spendCredit(i *invoice) {
	if i.PromoCreditDiscountAmount > 0 {
		i.credit = a.book(i.user, -a.creditRate(i.Currency).Cost(i.PromoCreditDiscountAmount), unibee.CreditTransaction{
			TransactionType: unibee.CreditSpent, Currency: i.Currency, InvoiceID: i.InvoiceID,
			Name: "InvoicePromoCreditDiscount", Description: "Subscription Invoice Promo Credit Discount",
		})
	}
}

func (a *Account) returnCredit(i *invoice) {
	if i.credit != nil {
		entry := *i.credit
		entry.TransactionType = unibee.CreditRefunded
		a.book(i.user, -entry.DeltaAmount, entry)
	}
}

func (a *Account) addPromoCredit(req unibee.AddPromoCreditRequest) (*gen.CreditPromoCreditIncrementResult, error) {
	return a.adjustCredit(req, req.Amount)
}

func (a *Account) deductPromoCredit(req unibee.AddPromoCreditRequest) (*gen.CreditPromoCreditIncrementResult, error) {
	return a.adjustCredit(req, -req.Amount)
}

func (a *Account) adjustCredit(req unibee.AddPromoCreditRequest, delta int64) (*gen.CreditPromoCreditIncrementResult, error) {
	u := a.userByID[req.UserID]
	if err := cmp.Or(unless(req.UserID > 0, "Invalid UserId"), unless(req.Amount > 0, "Invalid Amount"), unless(u != nil, "user not found")); err != nil {
		return nil, err
	}
	account := a.openCreditAccount(u, req.Currency)
	err := cmp.Or(
		unless(supported(req.Currency), "Invalid Credit Config; invalid currency"),
		unless(a.creditConfig(promoType, req.Currency) != nil, "Invalid Credit Config; credit config need setup"),
		unless(account.Amount+delta >= 0, "no enough amount to decrement"),
	)
	if err != nil {
		return nil, err
	}
	a.book(u, delta, unibee.CreditTransaction{TransactionType: unibee.CreditAdjusted, Currency: req.Currency, Name: req.Name, Description: req.Description})
	return &gen.CreditPromoCreditIncrementResult{UserPromoCreditAccount: a.showCredit(account)}, nil
}

func (a *Account) creditDetail(account *unibee.CreditAccount) *unibee.CreditAccountDetail {
	detail := convert[unibee.CreditAccountDetail](a.showCredit(account))
	detail.User = &a.userByID[account.UserID].User
	return detail
}

func (a *Account) creditAccount(id int64) *unibee.CreditAccount {
	return find(a.creditAccounts, func(c *unibee.CreditAccount) bool { return c.ID == id })
}

// getCreditAccount answers an unknown id with a success and a null, as the server does.
func (a *Account) getCreditAccount(req gen.CreditDetailRequest) (*gen.CreditDetailResult, error) {
	var result gen.CreditDetailResult
	if account := a.creditAccount(req.ID); account != nil {
		entries := filter(a.transactions, func(t *unibee.CreditTransaction) bool { return t.CreditID == req.ID })
		result.CreditAccount = a.creditDetail(account)
		result.CreditTransactions, _ = pageOf(entries, 0, int64(len(entries)), func(t *unibee.CreditTransaction) *unibee.CreditTransaction {
			shown := *t
			shown.By, shown.DeltaCurrencyAmount = "", 0
			return &shown
		})
	}
	return &result, unless(req.ID > 0, "Invalid Credit Account Id")
}

func (a *Account) listCreditAccounts(req unibee.ListCreditAccountsParams) (*gen.CreditAccountListResult, error) {
	hasEmail := like(req.Email)
	accounts := filter(a.creditAccounts, func(c *unibee.CreditAccount) bool {
		return equals(req.UserID, c.UserID) && hasEmail(a.userByID[c.UserID].Email) && between(req.CreateTimeStart, req.CreateTimeEnd, c.CreateTime)
	})
	err := byCreation(accounts, req.SortField, req.SortType, func(c *unibee.CreditAccount) int64 { return c.CreateTime })
	items, total := pageOf(accounts, req.Page, req.Count, a.creditDetail)
	return &gen.CreditAccountListResult{CreditAccounts: items, Total: total}, err
}

func (a *Account) listTransactions(req unibee.ListCreditTransactionsParams) (*gen.CreditTransactionListResult, error) {
	hasEmail := like(req.Email)
	entries := filter(a.transactions, func(t *unibee.CreditTransaction) bool {
		return equals(req.UserID, t.UserID) && hasEmail(a.userByID[t.UserID].Email) && equals(strings.ToUpper(req.Currency), t.Currency) &&
			between(req.CreateTimeStart, req.CreateTimeEnd, t.CreateTime) && equals(req.AccountType, t.AccountType) && among(req.TransactionTypes, t.TransactionType)
	})
	err := byCreation(entries, req.SortField, req.SortType, func(t *unibee.CreditTransaction) int64 { return t.CreateTime })
	items, total := pageOf(entries, req.Page, req.Count, func(t *unibee.CreditTransaction) *unibee.CreditTransactionDetail {
		u, detail := a.userByID[t.UserID], convert[unibee.CreditTransactionDetail](t)
		detail.User, detail.CreditAccount = &u.User, a.showCredit(u.creditAccount(t.Currency))
		return detail
	})
	return &gen.CreditTransactionListResult{CreditTransactions: items, Total: total}, err
}
