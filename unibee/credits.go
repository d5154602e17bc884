package unibee

import (
	"context"
	"iter"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/paging"
)

// CreditService shows users' credit, and grants promo credit. Promo credit must first be set up for
// the currency, in the admin portal or with Client.API.CreditNewConfig.
type CreditService struct{ client *Client }

// ListAccounts returns one page of credit accounts, the newest first.
func (s *CreditService) ListAccounts(ctx context.Context, params ListCreditAccountsParams, opts ...Option) (*Page[CreditAccountDetail], error) {
	return newPage(s.accounts(params).OnePage(ctx, opts))
}

// AllAccounts yields every matching account once; see [Pager].
func (s *CreditService) AllAccounts(ctx context.Context, params ListCreditAccountsParams, opts ...Option) iter.Seq2[CreditAccountDetail, error] {
	return s.accounts(params).All(ctx, s.client.transport, opts)
}

func (s *CreditService) accounts(p ListCreditAccountsParams) paging.List[ListCreditAccountsParams, CreditAccountDetail, int64] {
	return paging.List[ListCreditAccountsParams, CreditAccountDetail, int64]{
		Params: p, Page: p.Page, Count: p.Count,
		Key: func(v CreditAccountDetail) int64 { return v.ID },
		Fetch: func(ctx context.Context, p ListCreditAccountsParams, page, count int64, opts []Option) ([]CreditAccountDetail, int64, error) {
			p.Page, p.Count = page, count
			res, err := s.client.API.CreditAccountList(ctx, p, opts...)
			if err != nil {
				return nil, 0, err
			}
			return res.CreditAccounts, res.Total, nil
		},
	}
}

// GetAccount returns a credit account.
func (s *CreditService) GetAccount(ctx context.Context, id int64, opts ...Option) (*CreditAccountDetail, error) {
	res, err := s.client.API.CreditDetail(ctx, gen.CreditDetailRequest{ID: id}, opts...)
	if err != nil {
		return nil, err
	}
	return found(res.CreditAccount, "credit account")
}

// ListTransactions returns one page of changes to credit balances, the newest first.
func (s *CreditService) ListTransactions(ctx context.Context, params ListCreditTransactionsParams, opts ...Option) (*Page[CreditTransactionDetail], error) {
	return newPage(s.transactions(params).OnePage(ctx, opts))
}

// AllTransactions yields every matching transaction once; see [Pager].
func (s *CreditService) AllTransactions(ctx context.Context, params ListCreditTransactionsParams, opts ...Option) iter.Seq2[CreditTransactionDetail, error] {
	return s.transactions(params).All(ctx, s.client.transport, opts)
}

func (s *CreditService) transactions(p ListCreditTransactionsParams) paging.List[ListCreditTransactionsParams, CreditTransactionDetail, int64] {
	return paging.List[ListCreditTransactionsParams, CreditTransactionDetail, int64]{
		Params: p, Page: p.Page, Count: p.Count,
		Key: func(v CreditTransactionDetail) int64 { return v.ID },
		Fetch: func(ctx context.Context, p ListCreditTransactionsParams, page, count int64, opts []Option) ([]CreditTransactionDetail, int64, error) {
			p.Page, p.Count = page, count
			res, err := s.client.API.CreditTransactionList(ctx, p, opts...)
			if err != nil {
				return nil, 0, err
			}
			return res.CreditTransactions, res.Total, nil
		},
	}
}

// AddPromo grants promo credit and returns the account.
//
// A repeat grants it again: self-hosted servers ignore IdempotencyKey. Give each grant a Name of its own,
// and after [ErrOutcomeUnknown] look for it in AllTransactions.
func (s *CreditService) AddPromo(ctx context.Context, req AddPromoCreditRequest, opts ...Option) (*CreditAccount, error) {
	res, err := s.client.API.CreditPromoCreditIncrement(ctx, req, opts...)
	if err != nil {
		return nil, err
	}
	return written(res.UserPromoCreditAccount, "credit account")
}

// DeductPromo takes promo credit away and returns the account. A repeat takes it again; see AddPromo.
func (s *CreditService) DeductPromo(ctx context.Context, req DeductPromoCreditRequest, opts ...Option) (*CreditAccount, error) {
	res, err := s.client.API.CreditPromoCreditDecrement(ctx, req, opts...)
	if err != nil {
		return nil, err
	}
	return written(res.UserPromoCreditAccount, "credit account")
}
