// This program uses fields that UniBee added after v1.8.0.
package main

import "github.com/unibeego/unibee-go/gen"

func main() {
	_ = gen.PlanListRequest{BillingIntervalMin: "P6M", IntervalCounts: []int64{1}}
	_ = gen.PlanNewRequest{MultiCurrencies: []gen.PlanMultiCurrency{{Currency: "EUR"}}}
	_ = gen.PlanEditRequest{AddonIDs: []int64{}} // from v1.8.0, which the pages do not mention
}
