package main

// The wrapper checks a request before it sends it. These tables get each method past its checks.

// samples are the values of the fields that cannot have just any, by Field or by Service.Method.Field.
var samples = map[string]any{
	"BillingIntervalMax": "P1Y",
	"BillingIntervalMin": "P1M",
	"Currency":           "USD",
	"Email":              "ann@example.com",
	"IntervalUnit":       "month",
	"Page":               int64(1),
	"UserID":             int64(7),

	"Subscriptions.Import.GatewayID":     int64(3),
	"Subscriptions.Import.PeriodStart":   int64(946684800), // the period must be running whenever the record is checked
	"Subscriptions.Import.PeriodEnd":     int64(4102444800),
	"Subscriptions.Import.TaxPercentage": int64(2000),
}

// leftOut are the fields that a method does not take, or not together with the others.
var leftOut = map[string][]string{
	"Usage.List": {"UserIDs"},
}

// pdfPath is where an invoice's link leads. A download has no fields, so its path marks it as a call's own request.
const pdfPath = "/invoice.pdf"

// noItems answers the wrapper's question whether a server applies a filter with yes.
const noItems = `{"total":0}`

// hostedConfig has a setting of the hosted service, so that the wrapper sends the fields that only it obeys.
const hostedConfig = `{"config":{"upgradeResetBillingCycle":false}}`

// lookups are the data in the replies to look-ups, by path or by method and path. Any other gets HTTP 404, with which a method goes on.
var lookups = map[string]string{
	"/merchant/discount/user_discount_list": noItems,
	"/merchant/invoice/list":                noItems,
	"/merchant/metric/event_list":           noItems,
	"/merchant/payment/timeline/list":       noItems,
	"/merchant/subscription/list":           noItems,
	"/merchant/user/list":                   noItems,
	"POST /merchant/plan/list":              noItems, // by GET it looks up the plans of a product

	"/merchant/invoice/detail":      `{"invoice":{"id":1,"sendPdf":"` + pdfPath + `"}}`,
	"/merchant/payment/method_list": `{"methodList":[{"id":"arg3"}]}`,
	"/merchant/subscription/config": hostedConfig,
	"/merchant/subscription/detail": `{"subscription":{"id":1,"userId":7,"subscriptionId":"subscriptionid","status":2,"currentPeriodStart":1,"currentPeriodEnd":1000},` +
		`"plan":{"id":1},"latestInvoice":{"invoiceId":"latest"}}`,
	"/merchant/subscription/update_preview": `{"totalAmount":500,"currency":"USD","prorationDate":500,"invoice":{},"nextPeriodInvoice":{}}`,
}

const importedUser = `{"id":7,"email":"ann@example.com","externalUserId":"externaluserid","taxPercentage":2000}`

// ownLookups are lookups for one method, by its name and the path. They come before the others.
var ownLookups = map[string]map[string]string{
	"Subscriptions.Import": {
		"/merchant/gateway/detail":                        `{"gateway":{"gatewayId":3,"gatewayName":"stripe"}}`,
		"/merchant/payment/method_list":                   `{"methodList":[{"id":"paymentmethodid"}]}`,
		"/merchant/plan/detail":                           `{"plan":{"plan":{"id":1,"type":1,"status":2,"intervalUnit":"month","intervalCount":1}}}`,
		"/merchant/subscription/user_subscription_detail": `{"user":` + importedUser + `}`,
		"/merchant/user/change_gateway":                   `{}`,
		"/merchant/user/get":                              `{"user":` + importedUser + `}`,
		"/merchant/webhook/event_list":                    `{"eventList":["subscription.import.created"]}`,
	},
}
