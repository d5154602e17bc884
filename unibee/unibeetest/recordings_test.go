package unibeetest

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"maps"
	"net/http"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/testkit/contract"
	"github.com/unibeego/unibee-go/internal/testkit/recordings"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/webhook"
)

// lacking are the recorded endpoints that the server must say that it does not imitate.
var lacking = []string{"/merchant/get", "/merchant/credit/edit_promo_config", "/merchant/credit/promo_credit_increment"}

// Fields that are not compared, and why.
var (
	// Clocks, hosts and random values.
	volatile = regexp.MustCompile(`(?i)\.(\w*Time|gmt\w+|\w*period(Start|End)|trialEnd|billingCycleAnchor|\w*link|sendPdf|\w*url|requestId|clientSession|msgId|datetime|eventId)$`)
	// Upstream's own wording and artwork, the account's profile, and the server's notes to itself.
	decoration = regexp.MustCompile(`\.gateway\.(description|gatewayIcons|gatewayLogo|sort|p\w+Name)\b|\.merchant\.|\.(pdfDescription|addonData|latestInvoice\.data)$|\.payment\.metadata\.|lines\[\]\.description$`)
	// The recorded subscription has 23% tax, which is not imitated.
	taxed = regexp.MustCompile(`\.(tax\w*|totalAmount|originAmount|subscriptionAmount|paymentAmount)$|(lines\[\]|subscription)\.amount$`)
	// Faults of the server that no test should rely on: a discount for all plans lists those of other accounts.
	faulty = regexp.MustCompile(`\.discounts?(\[\])?\.plans\b`)
)

// replay sends recorded calls, and maps the recorded random ids to the server's own.
type replay struct {
	t      *testing.T
	server *Server
	ids    map[string]string
}

func (r *replay) translate(text string) string {
	for recorded, own := range r.ids {
		text = strings.ReplaceAll(text, recorded, own)
	}
	return text
}

func (r *replay) send(call recordings.Call) (status int, body []byte) {
	var request io.Reader
	if call.Method == http.MethodPost {
		// The replay's clock starts in 2000, before the recorded discount does.
		request = strings.NewReader(strings.Replace(r.translate(string(call.Request)), `"startTime": 1797747290`, `"startTime": 1`, 1))
	}
	req, err := http.NewRequestWithContext(r.t.Context(), call.Method, r.server.URL+r.translate(call.URL), request)
	require.NoError(r.t, err)
	if key := map[string]string{"valid": APIKey, "wrong": "wrong"}[call.Auth]; key != "" {
		req.Header.Set("Authorization", "Bearer "+key)
	}
	resp, err := r.server.http.Do(req)
	require.NoError(r.t, err)
	body, err = io.ReadAll(resp.Body)
	require.NoError(r.t, err)
	require.NoError(r.t, resp.Body.Close())
	return resp.StatusCode, body
}

var (
	index    = regexp.MustCompile(`\[\d+\]`)
	randomID = regexp.MustCompile(`^(sub2026|pay2026|ref2026|8179\d{10}$)`)
	planData = regexp.MustCompile(`^\.data\.(plan|product|total$)`)
	maskedID = regexp.MustCompile(`req\w+|qps:\d+`)
)

// differences lists the recorded values that the server does not give, except the excused ones.
func (r *replay) differences(recorded, own []byte, excused ...*regexp.Regexp) []string {
	want, got := recordings.Leaves(recorded), recordings.Leaves(own)
	var differences []string
	for _, path := range slices.Sorted(maps.Keys(want)) {
		if randomID.MatchString(want[path]) && r.ids[want[path]] == "" && got[path] != "" {
			r.ids[want[path]] = got[path]
		}
		general := index.ReplaceAllString(path, "[]")
		isExcused := slices.ContainsFunc(excused, func(rule *regexp.Regexp) bool { return rule.MatchString(general) })
		if !isExcused && maskedID.ReplaceAllString(r.translate(want[path]), "") != maskedID.ReplaceAllString(got[path], "") {
			differences = append(differences, fmt.Sprintf("%s: recorded %q, got %q", path, want[path], got[path]))
		}
	}
	// Values that only the server gives count too where the plans are, which it imitates in full.
	for path := range got {
		if want[path] == "" && planData.MatchString(path) && !volatile.MatchString(path) {
			differences = append(differences, fmt.Sprintf("%s: not recorded, got %q", path, got[path]))
		}
	}
	return differences
}

func (r *replay) check(call recordings.Call) {
	t := r.t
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
		r.ids["1002"] = "1003"
	}
	status, body := r.send(call)

	switch {
	case slices.Contains(lacking, call.Path()):
		assert.Contains(t, string(body), "unibeetest does not imitate "+call.Path(), call.Name)
	case call.Status == http.StatusNotFound:
		assert.Equal(t, call.Status, status, call.Name)
		assert.Equal(t, call.Body(), body, call.Name)
	case strings.HasSuffix(call.Name, "as the spec says"): // refused by both, here for the true reason
		assert.Equal(t, call.Status, status, call.Name)
		assert.Regexp(t, `"code":51,.*does not match the spec: \[metric\w+\[\]`, string(body), call.Name)
	default:
		assert.Equal(t, call.Status, status, call.Name)
		excused := []*regexp.Regexp{volatile, decoration, faulty}
		if bytes.Contains(call.Response, []byte(`"taxPercentage": 2300`)) {
			excused = append(excused, taxed)
		}
		if call.Name == "invoice create" {
			r.ids["2467"] = "2466" // the recorded refund also made a credit note, which is not imitated
		}
		assert.Empty(t, r.differences(call.Body(), body, excused...), call.Name)
		value, err := contract.Decode(body)
		require.NoError(t, err)
		assert.Empty(t, contract.Check(contract.Lookup(call.Path()).Reply, value), call.Name)
	}
}

func TestServerAnswersAsTheRecordedOneDid(t *testing.T) {
	synctest.Test(t, func(t *testing.T) { // a clock that stands still gives the recorded order of rows
		events := map[webhook.EventType]*webhook.Event{}
		handler, err := webhook.NewHandler(APIKey, func(_ context.Context, event *webhook.Event) error {
			if events[event.Type] == nil {
				events[event.Type] = event
			}
			return nil
		})
		require.NoError(t, err)
		r := &replay{t: t, server: NewServer(InMemory(), WithWebhookHandler(handler)), ids: map[string]string{}}
		defer r.server.Close()

		for _, call := range recordings.Calls() {
			// Nothing may be sent to the recorded endpoint, which is not ours.
			call.Request = bytes.ReplaceAll(call.Request, []byte("127.0.0.1:9099"), []byte("hook.invalid"))
			r.check(call)
		}

		require.NoError(t, r.server.WaitForWebhooks())
		for _, delivery := range recordings.Deliveries() {
			recorded, err := webhook.Parse(recordings.APIKey, delivery.Header(), []byte(delivery.Body))
			require.NoError(t, err)
			own := events[recorded.Type]
			require.NotNil(t, own, "no %s was sent", recorded.Type)
			var want, got map[string]json.RawMessage
			require.NoError(t, json.Unmarshal(recorded.Raw, &want))
			require.NoError(t, json.Unmarshal(own.Raw, &got))
			// Values are not compared: the real server builds a payload some time after its event.
			for key := range want {
				if key != "profession" {
					assert.Contains(t, got, key, recorded.Type)
				}
			}
		}
	})
}

func TestJanuaryAnswersAsTheRecordedOneDid(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		r := &replay{t: t, server: NewServer(InMemory(), January2026()), ids: map[string]string{}}
		defer r.server.Close()
		// The recorded server had other accounts before this one.
		maps.Copy(r.server.account.lastID, januaryIDs)
		for _, call := range recordings.JanuaryCalls()[:94] {
			call.Request = bytes.ReplaceAll(call.Request, []byte("127.0.0.1"), []byte("hook.invalid"))
			if _, imitated := routes[call.Path()]; !imitated {
				continue
			}
			// Rows are listed by the second in which they were made.
			if made, err := strconv.ParseInt(recordings.Leaves(call.Response)[".data.plan.createTime"], 10, 64); err == nil {
				time.Sleep(time.Until(time.Unix(made, 0)))
			}
			status, body := r.send(call)
			assert.Equal(t, call.Status, status, call.Name)
			assert.Empty(t, r.differences(call.Body(), body, volatile, decoration, otherAccount), call.Name)
		}
	})
}

var (
	januaryIDs   = map[string]int64{"plan": 271, "product": 12, "endpoint": 22184, "metric": 15713, "limit": 15728}
	otherAccount = regexp.MustCompile(`\.(merchantId|gatewayId|isDeleted)$|\.multiCurrencies\b|\.gateways\b`)
)
