package unibeetest

import (
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/testkit/recordings"
	"github.com/unibeego/unibee-go/unibee"
)

// exceptions are all the ways in which the server may differ from the recordings. Every other value
// must be the same, and neither side may have one that the other lacks.
//
// An exception is for the calls whose recording and name match, and for the fields that match.
// One with no fields leaves the call out.
var exceptions = []struct{ calls, fields, reason string }{
	{"", `(?i)\.(id|merchantId|gatewayId|creditId|transactionId|bizId|m..EventId|requestId|clientSession|\w*token|SubscriptionOnetimeAddonId)$`, "ids"},
	{"", `Addons\[\]\.payment\.externalPaymentId$`, "the id of the purchase"},
	{"", `\.(gmt\w+|isDeleted|(create|task|lastUpdate|firstPaid|paid|cancel|refund|effect)Time)$`, "the wall clock"},
	{"", `(?i)(link|sendPdf|url)$`, "hosts and random tokens"},
	{"", `\.gateways?(\[\])?\.(description|gatewayIcons|gatewayLogo|sort|p\w+Name)\b`, "upstream's wording and artwork"},
	{"", `\.merchant\.`, "the account's profile is not imitated"},
	{"", `(?i)invoice\.data$`, "the user's database row, as text; userSnapshot has the same values"},
	{"^January resend$", "", "the recorded endpoint is not ours, so nothing was logged for it"},
	{"^January (version|upload a file|download it)", "", "outside the spec, or not JSON; files_test.go has the upload"},
	{"^January .*(export task|task list)", "", "outside the spec"},
	{"^January", `\.multiCurrencies\b`, "exchange rates are not imitated"},
	{"^January .* in EUR", "", "exchange rates are not imitated"},
	{"^January (import|subscribe with a free first period)", `\.userId$`, "the recorded server had made users that these calls did not ask for"},
	{"^January subscription after metadata_update", `\.status$`, "that endpoint is not imitated"},
	{"^January discount with no planIds", `\.(liveQuantity|quantityUsed)$`, "the server counts other accounts' uses of a code"},
	{"^January subscribe in another product", `\.user\.(billingType|subscription)`, "the server had not yet caught up with the call before"},
	{"^January (that payment|import)", `\.finishTime$`, "the wall clock"},
	{"^cards", `\.gateway\.(gatewayKey|gatewaySecret|webhookSecret|isDefault)$`, "the fake's card gateway has no keys, and is not the account's first"},
	{"^cards", `\.(finish|cancelOrExpire)Time$`, "the wall clock"},
	{"^cards .* add-on(:| is paid)", `\.payment\.externalPaymentId$`, "the id of the purchase"},
	{"^cards January .* second sign-up$", `\.amount$`, "the server returns held credit in the background, and this time did so before it priced the order"},
	{"^cards January .* metadata piles up", `\.promoCreditAccounts\b`, "another story had set up promo credit in the recorded account"},
	{`^cards .* refund r\d$`, `refundDetails\[\]\.refund\.status$`, "read before the server had heard from the gateway"},
	{"^cards .* refund refused by gateway: refund r1$", `^\.message$`, "the gateway's own words"},
	{"^cards .* at once$", `\.payment\.autoCharge$`, "the gateway had not yet told the server which card it charged"},
	{`^cards .* recovery by new card(: state after clock E\+(1h\+1m|10h)| repeats invoice)`, "", "the test clock outran the payment, and invoiced the period again"},
	{"^cards .* repeats (user\\.|subscription.(track|pending_update.cancelled))", "", "the server repeats these as its background work races"},
	{"", `\.discounts?(\[\])?\.plans\b`, "v1.8.0 lists other accounts' plans under a discount for all plans"},
}

var compiled = func() (all [][2]*regexp.Regexp) {
	for _, e := range exceptions {
		if e.fields == "" {
			e.fields = "^$"
		}
		all = append(all, [2]*regexp.Regexp{regexp.MustCompile(e.calls), regexp.MustCompile(e.fields)})
	}
	return all
}()

func excepted(call, field string) bool {
	return slices.ContainsFunc(compiled, func(e [2]*regexp.Regexp) bool { return e[0].MatchString(call) && e[1].MatchString(field) })
}

func TestServerAnswersAsTheRecordedOneDid(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		r := newReplay(t, "v1.8.0")
		for _, call := range recordings.Calls() {
			if call.Name == "rate limit" {
				r.server.Inject(call.Path(), RateLimit)
			}
			if strings.HasPrefix(call.Name, "product list page 0") {
				// These pages were recorded on another account, which had three products.
				products := r.server.Client().Products
				require.NoError(t, products.Delete(t.Context(), 1))
				for _, name := range []string{"P0", "P1", "P2"} {
					_, err := products.Create(t.Context(), unibee.CreateProductRequest{ProductName: name})
					require.NoError(t, err)
				}
			}
			if strings.HasSuffix(call.Name, "as the spec says") { // refused by both, here for the true reason
				_, body := r.send(call)
				assert.Regexp(t, `"code":51,.*does not match the spec: \[metric\w+\[\]`, string(body), call.Name)
				continue
			}
			r.check(call)
		}
		r.checkDeliveries(recordings.Deliveries())
	})
}

func TestJanuaryAnswersAsTheRecordedOneDid(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		r := newReplay(t, "January", January2026())
		r.setNextID("endpoint", 22185)
		r.setNextID("limit", 15729)
		for _, call := range recordings.JanuaryCalls() {
			r.check(call)
		}
		r.checkDeliveries(recordings.JanuaryDeliveries())
	})
}

func TestLifecycleStoriesGoAsRecorded(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		r := newReplay(t, "story")
		want, got := map[string][]string{}, map[string][]string{}
		for _, step := range recordings.Lifecycle() {
			time.Sleep(time.Until(time.Unix(int64(step.At)-1, 0)))
			r.events = nil
			r.check(step.Call)
			want[step.Story()] = append(want[step.Story()], step.Events...)
			for _, event := range r.events {
				got[step.Story()] = append(got[step.Story()], string(event.Type))
			}
		}
		set := func(story string, events []string) []string {
			events = slices.DeleteFunc(events, func(event string) bool { return excepted("story "+story+" event "+event, "") })
			return slices.Compact(slices.Sorted(slices.Values(events)))
		}
		for story := range want {
			assert.Equal(t, set(story, want[story]), set(story, got[story]), story)
		}
	})
}
