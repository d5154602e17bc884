package account

import (
	"slices"

	"github.com/unibeego/unibee-go/gen"
)

// logOperation adds to the operation log. The server also logs most other writes, but the fake logs only
// that a subscription was set to end or was resumed.
func (a *Account) logOperation(s *subscription, content string) {
	const byAPIKey, maskedKey = 2, "***"
	s.operations = append(s.operations, gen.MerchantOperationLogDetail{
		ID: a.nextID("operation"), MerchantID: merchantID, CreateTime: a.now(), UserID: s.UserID, SubscriptionID: s.SubscriptionID,
		OptAccountType: byAPIKey, OptAccountID: maskedKey, OptAccount: "OpenApi (" + maskedKey + ")",
		OptTarget: "Subscription(" + s.SubscriptionID + ")", OptContent: content,
	})
}

// listOperations sorts only by the second, as the server does, so the entries of one second come oldest first.
func (a *Account) listOperations(req gen.MemberOperationLogListRequest) (*gen.MemberOperationLogListResult, error) {
	if req.SubscriptionID == "" {
		return nil, notImitated("the operation log without a subscriptionId")
	}
	var entries []gen.MerchantOperationLogDetail
	if s := a.subscriptionByID[req.SubscriptionID]; s != nil {
		entries = slices.Clone(s.operations)
	}
	err := byCreation(entries, "", "", func(entry gen.MerchantOperationLogDetail) int64 { return entry.CreateTime })
	items, total := pageOf(entries, req.Page, req.Count, func(entry gen.MerchantOperationLogDetail) *gen.MerchantOperationLogDetail { return &entry })
	return &gen.MemberOperationLogListResult{MerchantOperationLogs: items, Total: total}, err
}
