package unibee

import (
	"context"
	"iter"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/listing"
)

// CreditService shows users' credit, and grants promo credit. Promo credit must first be set up for
// the currency, in the admin portal or with Client.API.CreditNewConfig.
type CreditService service

// ListAccounts returns one page of credit accounts, the newest first.
func (s *CreditService) ListAccounts(ctx context.Context, params ListCreditAccountsParams, opts ...Option) (*Page[CreditAccountDetail], error) {
	return onePage(ctx, s.accounts(params), opts)
}

// AllAccounts yields every matching account once; see [Pager].
func (s *CreditService) AllAccounts(ctx context.Context, params ListCreditAccountsParams, opts ...Option) iter.Seq2[CreditAccountDetail, error] {
	return s.accounts(params).All(ctx, opts)
}

func (s *CreditService) accounts(p ListCreditAccountsParams) listing.Of[ListCreditAccountsParams, CreditAccountDetail, int64] {
	return listing.Of[ListCreditAccountsParams, CreditAccountDetail, int64]{
		Transport: s.transport, Params: p,
		Key: func(v CreditAccountDetail) int64 { return v.ID },
		Fetch: func(ctx context.Context, p ListCreditAccountsParams, opts ...Option) ([]CreditAccountDetail, int64, error) {
			res, err := s.api.CreditAccountList(ctx, p, opts...)
			return deref(res).CreditAccounts, deref(res).Total, err
		},
	}
}

// GetAccount returns a credit account.
func (s *CreditService) GetAccount(ctx context.Context, id int64, opts ...Option) (*CreditAccountDetail, error) {
	res, err := s.api.CreditDetail(ctx, gen.CreditDetailRequest{ID: id}, opts...)
	if err != nil {
		return nil, err
	}
	return found(res.CreditAccount, "credit account")
}

// ListTransactions returns one page of changes to credit balances, the newest first.
func (s *CreditService) ListTransactions(ctx context.Context, params ListCreditTransactionsParams, opts ...Option) (*Page[CreditTransactionDetail], error) {
	return onePage(ctx, s.transactions(params), opts)
}

// AllTransactions yields every matching transaction once; see [Pager].
func (s *CreditService) AllTransactions(ctx context.Context, params ListCreditTransactionsParams, opts ...Option) iter.Seq2[CreditTransactionDetail, error] {
	return s.transactions(params).All(ctx, opts)
}

func (s *CreditService) transactions(p ListCreditTransactionsParams) listing.Of[ListCreditTransactionsParams, CreditTransactionDetail, int64] {
	return listing.Of[ListCreditTransactionsParams, CreditTransactionDetail, int64]{
		Transport: s.transport, Params: p,
		Key: func(v CreditTransactionDetail) int64 { return v.ID },
		Fetch: func(ctx context.Context, p ListCreditTransactionsParams, opts ...Option) ([]CreditTransactionDetail, int64, error) {
			res, err := s.api.CreditTransactionList(ctx, p, opts...)
			return deref(res).CreditTransactions, deref(res).Total, err
		},
	}
}

// AddPromo grants promo credit and returns the account.
//
// A repeat grants it again: self-hosted servers ignore IdempotencyKey. Give each grant a Name of its own,
// and after [ErrOutcomeUnknown] look for it in AllTransactions.
func (s *CreditService) AddPromo(ctx context.Context, req AddPromoCreditRequest, opts ...Option) (*CreditAccount, error) {
	res, err := s.api.CreditPromoCreditIncrement(ctx, req, opts...)
	if err != nil {
		return nil, err
	}
	return written(res.UserPromoCreditAccount, "credit account")
}

// DeductPromo takes promo credit away and returns the account. A repeat takes it again; see AddPromo.
func (s *CreditService) DeductPromo(ctx context.Context, req DeductPromoCreditRequest, opts ...Option) (*CreditAccount, error) {
	res, err := s.api.CreditPromoCreditDecrement(ctx, req, opts...)
	if err != nil {
		return nil, err
	}
	return written(res.UserPromoCreditAccount, "credit account")
}
