package scenario

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"net/http"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/testkit/contract"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
)

// side is one of the two servers that get the same calls.
type side struct {
	client       *unibee.Client
	server       *unibeetest.Server // nil for the live one
	ids          map[string]int64   // by the names that both sides share
	subscription string
	cardPage     string // at which a trial waits for a card
	lag          int64  // how many seconds after the fake's its subscription began
}

type params = map[string]any

// request makes a call's parameters from one side's ids.
type request func(*side) params

var (
	// uncompared are ids of no meaning, hosts, the wall clock, upstream's artwork and the account's profile.
	uncompared = regexp.MustCompile(`(?i)^(id|merchantId|userId|gatewayId|creditId|m..EventId|SubscriptionOnetimeAddonId|token|gmt\w+|taskTime|\w+Url|sendPdf|gateway|merchant|data|plans)$`)
	// onlyIfSet are random or the gateway's own, so that only their presence can be compared.
	onlyIfSet = regexp.MustCompile(`(?i)(invoiceId|paymentId|refundId|updateId|subscriptionIds?|subscriptionName|transactionId|bizId|uniqueId|link|url|paymentMethod(Id)?|stripeSessionId|lastError|authorize(Reason|Comment))$`)
	numberKey = regexp.MustCompile(`(Ids?|[aA]ddonData|message)$`)
	number    = regexp.MustCompile(`\d+`)
	randomRun = regexp.MustCompile(`\b(8\d{8,}|(sub|pay|req|excode_)\w*\d\w+)`)
)

// canonical keeps what two servers must agree on, with named ids, and lists in an order of their own.
func (q *sequence) canonical(s *side, key string, value any) any {
	switch value := value.(type) {
	case map[string]any:
		kept := map[string]any{}
		if key == "payment" && value["automatic"] == json.Number("1") {
			delete(value, "paymentAmount") // the invoice's total, or the sum of its lines if the gateway's news came first
		}
		if key == "payment" && value["cancelTime"] != json.Number("0") { // the gateway's news may or may not have come first
			maps.DeleteFunc(value, func(name string, _ any) bool { return name == "lastError" || strings.HasPrefix(name, "authorize") })
		}
		for name, field := range value {
			if field = q.canonical(s, name, field); field != nil && (key == "" || !uncompared.MatchString(name)) {
				kept[name] = field
			}
		}
		return kept
	case []any:
		if len(value) == 0 {
			return nil
		}
		if key == "invoices" {
			id := func(i any) int64 { return ok(i.(map[string]any)["id"].(json.Number).Int64())(q.t) }
			slices.SortFunc(value, func(a, b any) int { return cmp.Compare(id(a), id(b)) })
		}
		for i := range value {
			if invoice, _ := value[i].(map[string]any); key == "invoices" && q.january {
				delete(invoice, "promoCreditTransaction") // if there are several, the January 2026 build lists any one of them
			}
			value[i] = q.canonical(s, key, value[i])
		}
		if key != "invoices" && key != "paymentDetails" && key != "methodList" {
			slices.SortFunc(value, func(a, b any) int { return cmp.Compare(fmt.Sprint(a), fmt.Sprint(b)) })
		}
		return value
	}
	text := fmt.Sprint(value)
	if value == nil || text == "" || text == "0" || text == "false" {
		return nil
	}
	if onlyIfSet.MatchString(key) {
		return "set"
	}
	if unix, err := strconv.ParseInt(text, 10, 64); err == nil && unix > q.began-30*day && key != "endTime" && !numberKey.MatchString(key) {
		if unix > q.began-60 && unix < q.began+hour {
			return "the wall clock" // the test clock starts later
		}
		return strconv.FormatInt(unix-s.lag, 10)
	}
	if key == "dayUtilDue" && text != "3" {
		return "the period's length" // rounded down, from a second that varies
	}
	if strings.HasPrefix(key, "period") && strings.HasSuffix(key, "Time") {
		return nil // the same as the number beside it
	}
	text, _, _ = strings.Cut(text, "\n")        // a stack trace
	text, _, _ = strings.Cut(text, ` error {"`) // the gateway's own words
	text = randomRun.ReplaceAllString(text, "#")
	if numberKey.MatchString(key) {
		text = number.ReplaceAllStringFunc(text, func(digits string) string {
			for name, id := range s.ids {
				if strconv.FormatInt(id, 10) == digits && strings.HasPrefix(name, "metric") == (key == "metricId" || key == "MetricId") && strings.Contains(name, ":") {
					return name
				}
			}
			return digits
		})
	}
	return text
}

func flatten(into map[string]string, path string, value any) map[string]string {
	switch value := value.(type) {
	case map[string]any:
		for key, field := range value {
			flatten(into, path+"."+key, field)
		}
	case []any:
		for i, item := range value {
			flatten(into, fmt.Sprintf("%s[%d]", path, i), item)
		}
	case string:
		into[path] = value
	}
	return into
}

func differences(fake, live map[string]string) (found []string) {
	paths := maps.Clone(fake)
	maps.Copy(paths, live)
	for _, path := range slices.Sorted(maps.Keys(paths)) {
		if fake[path] != live[path] {
			found = append(found, fmt.Sprintf("%s: fake %q, live %q", path, fake[path], live[path]))
		}
	}
	return found
}

// ask returns the data of a reply, or the refusal.
func (q *sequence) ask(s *side, method, path string, req request) json.RawMessage {
	if !strings.HasPrefix(path, "/") {
		path = "/merchant/" + path
	}
	var data json.RawMessage
	err := s.client.Do(q.t.Context(), method, path, req(s), &data)
	if refusal, refused := errors.AsType[*unibee.APIError](err); refused {
		return ok(json.Marshal(params{"code": refusal.Code, "message": refusal.Message}))(q.t)
	}
	require.NoError(q.t, err, q.history)
	return data
}

func (q *sequence) compare(fake, live json.RawMessage) []string {
	leaves := func(s *side, data json.RawMessage) map[string]string {
		value, _ := contract.Decode(data) // no data is nil
		return flatten(map[string]string{}, "", q.canonical(s, "reply", value))
	}
	return differences(leaves(q.fake, fake), leaves(q.live, live))
}

func byUser(s *side) params { return params{"userId": s.ids["user"]} }

func (q *sequence) compareRead(path string, req request) {
	fake := q.ask(q.fake, http.MethodGet, path, req)
	q.converge(path, func() []string { return q.compare(fake, q.ask(q.live, http.MethodGet, path, req)) })
}

// compareState reads usage last, because reading it too early would fill the server's cache with a stale count.
func (q *sequence) compareState() {
	q.compareRead("subscription/detail", bySubscription)
	q.compareRead("user/get", byUser)
	if q.byCard {
		q.compareRead("payment/method_list", atGateway)
	}
	q.compareDiscounts()
	q.compareRead("invoice/list", request(byUser).and(fixed(params{"count": 100})))
	q.compareRead("metric/user/metric", byUser)
}

// compareDiscounts asks only when the fake's have changed, because v1.8.0 answers with the plans of every account.
func (q *sequence) compareDiscounts() {
	own := fixed(params{"code": q.tag})
	if now := q.ask(q.fake, http.MethodGet, "discount/list", own); !bytes.Equal(now, q.discounts) {
		q.discounts = now
		q.compareRead("discount/list", own)
	}
}

func (q *sequence) compareHistory() {
	q.compareRead("discount/list", fixed(params{"code": q.tag}))
	all, purchases := request(byUser).and(fixed(params{"count": 100})), "subscription/onetime_addon_list"
	if q.january {
		purchases = "subscription/onetime_addon_purchase_list"
	}
	for _, path := range []string{"payment/list", "payment/timeline/list", "payment/item/list", purchases} {
		q.compareRead(path, all)
	}
	if !q.periodLost {
		q.compareRead("subscription/timeline_list", all)
	}
	q.compareRead("subscription/pending_update_list", bySubscription)
	q.compareRead("credit/credit_transaction_list", all.and(fixed(params{"accountType": unibee.CreditPromo})))
	q.compareRead("discount/user_discount_list", func(s *side) params { return params{"id": s.ids["x"]} })
}

func bySubscription(s *side) params { return params{"subscriptionId": s.subscription} }
