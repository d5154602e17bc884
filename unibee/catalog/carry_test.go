package catalog_test

import (
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"maps"
	"net/http"
	"reflect"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/testkit/memnet"
	"github.com/unibeego/unibee-go/internal/testkit/repo"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/catalog"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
)

type object = map[string]json.RawMessage

func decode(t *testing.T, text string) (o object) {
	t.Helper()
	require.NoError(t, json.Unmarshal([]byte(text), &o))
	return o
}

// newer returns a client of a server whose plans also have the fields in extra. Created is the last plan that it was sent.
func newer(t *testing.T, server *unibeetest.Server, extra string, created *object) *unibee.Client {
	return server.Client(unibee.WithHTTPClient(&http.Client{Transport: memnet.RoundTripper(func(req *http.Request) (*http.Response, error) {
		if req.URL.Path == "/merchant/plan/new" {
			body, err := io.ReadAll(req.Body)
			require.NoError(t, err)
			*created = decode(t, string(body))
			known := maps.Clone(*created)
			maps.DeleteFunc(known, func(name string, _ json.RawMessage) bool { return decode(t, extra)[name] != nil })
			body, err = json.Marshal(known)
			require.NoError(t, err)
			req = req.Clone(req.Context())
			req.Body, req.ContentLength = io.NopCloser(bytes.NewReader(body)), int64(len(body))
		}
		resp, err := http.DefaultTransport.RoundTrip(req)
		if err != nil {
			return nil, err
		}
		var reply map[string]any
		err = errors.Join(json.NewDecoder(resp.Body).Decode(&reply), resp.Body.Close())
		addToPlans(reply, decode(t, extra))
		body, _ := json.Marshal(reply)
		resp.Body, resp.ContentLength = io.NopCloser(bytes.NewReader(body)), -1
		return resp, err
	})}))
}

func addToPlans(value any, extra object) {
	switch value := value.(type) {
	case []any:
		for _, item := range value {
			addToPlans(item, extra)
		}
	case map[string]any:
		for _, member := range value {
			addToPlans(member, extra)
		}
		if value["planName"] != nil {
			for name, member := range extra {
				value[name] = member
			}
		}
	}
}

func TestANewVersionTakesOverWhatCannotBeDeclared(t *testing.T) {
	const stages = `{"multiTrials":[{"intervalUnit":"day","intervalCount":1},{"trialDuration":60,"trialPrice":100}]}`
	for name, tt := range map[string]struct {
		has, sent string // sent is empty if it is the same
		edit      func(*catalog.Plan)
		warned    bool
	}{
		"settings":                     {has: `{"disableAutoCharge":1,"autoUpgradePlanId":7,"checkoutTemplateId":8,"usVATConfig":{"active":true,"taxCode":"31000"}}`},
		"fields newer than the module": {has: `{"partnerId":9007199254740993,"dunning":{"days":[1,3]}}`},
		"nothing that was never set":   {has: `{"disableAutoCharge":0,"usVATConfig":null,"multiTrials":[],"badge":""}`, sent: `{}`},
		"currencies": {
			has:  `{"multiCurrencies":[{"currency":"EUR","disable":true,"autoExchange":true,"exchangeRate":0.9,"amount":810},{"currency":"GBP","disable":false,"amount":700}]}`,
			sent: `{"multiCurrencies":[{"currency":"EUR","disable":true}]}`,
		},
		"fixed prices": {has: `{"compareAtAmount":1900,"multiCurrencies":[{"currency":"EUR","fixedAmount":900}]}`, warned: true},
		"stages":       {has: stages, warned: true},
		"stages, with another trial": {
			has: stages, edit: func(p *catalog.Plan) { p.TrialDurationTime, p.TrialAmount = 7, 50 }, warned: true,
			sent: `{"multiTrials":[{"trialDuration":7,"trialPrice":50},{"trialDuration":60,"trialPrice":100}]}`,
		},
		"stages, with no trial": {has: stages, edit: func(p *catalog.Plan) { p.TrialDurationTime = 0 }, sent: `{}`, warned: true},
	} {
		for _, retiredFirst := range []bool{false, true} {
			t.Run(name, func(t *testing.T) {
				server, want := fake(t), in(map[string][]string{"Cloud": {"basic"}})
				plan := &want.Plans[0]
				plan.TrialDurationTime = 86400
				apply(t, server.Client(), want)
				plan.Retired = retiredFirst
				apply(t, server.Client(), want)
				plan.Retired, plan.Amount = false, 1000
				if tt.edit != nil {
					tt.edit(plan)
				}
				var created object

				result := apply(t, newer(t, server, tt.has, &created), want)

				for declared := range strings.FieldsSeq("externalPlanId productId type planName amount currency intervalUnit intervalCount " +
					"trialDurationTime trialAmount addonIds onetimeAddonIds metricLimits metricMeteredCharge metricRecurringCharge imageUrl homeUrl") {
					delete(created, declared)
				}
				sent, err := json.Marshal(created)
				require.NoError(t, err)
				if tt.sent == "" {
					tt.sent = tt.has
				}
				assert.JSONEq(t, tt.sent, string(sent))
				assert.Equal(t, strings.Contains(tt.has, "9007199254740993"), strings.Contains(string(sent), "9007199254740993"))
				assert.Equal(t, tt.warned, strings.Contains(result.Changes.String(), "sums that do not follow the price"))
			})
		}
	}
}

// A field that a Plan declares must not come back from the old version once the declaration drops it.
func TestANewVersionDoesNotTakeOverWhatIsDeclared(t *testing.T) {
	server := fake(t)
	apply(t, server.Client(), shop(func(c *catalog.Catalog) {
		p := &c.Plans[0]
		p.Description, p.InternalName, p.GasPayer, p.Metadata, p.Features = "a", "b", unibee.GasPayerUser, map[string]any{"c": 1}, []string{"d"}
		p.TrialDurationTime, p.TrialAmount, p.TrialDemand, p.CancelAtTrialEnd = 60, 1, unibee.TrialNeedsPaymentMethod, true
	}))
	bare := monthly("pro", 3900)

	result := apply(t, server.Client(), catalog.Catalog{Plans: []catalog.Plan{bare}})

	assert.Len(t, result.Changes, 1, "no edit has to follow")
	plan := reflect.ValueOf(*present(t, server.Client(), "pro"))
	for field := range reflect.TypeFor[unibee.Plan]().Fields() {
		_, declarable := reflect.TypeFor[catalog.Plan]().FieldByName(field.Name)
		if declarable && repo.Released(plan.Type(), field.Name) && !strings.HasSuffix(field.Name, "URL") && field.Name != "Type" && reflect.ValueOf(bare).FieldByName(field.Name).IsZero() {
			assert.Empty(t, plan.FieldByName(field.Name).Interface(), field.Name)
		}
	}
}
