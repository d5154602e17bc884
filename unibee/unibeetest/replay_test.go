package unibeetest

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"io"
	"maps"
	"net/http"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/testkit/contract"
	"github.com/unibeego/unibee-go/internal/testkit/recordings"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/unibeetest/internal/account"
	"github.com/unibeego/unibee-go/unibee/webhook"
)

// replay sends recorded calls to a server, inside synctest, at the times at which they were recorded.
type replay struct {
	t         *testing.T
	server    *Server
	recording string
	ids       map[string]string // the recorded random ids, and the server's own
	links     map[string]string // likewise
	gateway   int               // that stands for the recorded one
	events    []*webhook.Event
}

func newReplay(t *testing.T, recording string, opts ...Option) *replay {
	r := &replay{t: t, recording: recording, ids: map[string]string{}, links: map[string]string{}, gateway: GatewayID}
	handler, err := webhook.NewHandler(APIKey, func(_ context.Context, event *webhook.Event) error {
		r.events = append(r.events, event)
		return nil
	})
	require.NoError(t, err)
	r.server = NewServer(append(opts, InMemory(), WithWebhookHandler(handler))...)
	t.Cleanup(r.server.Close)
	return r
}

var (
	index     = regexp.MustCompile(`\[\d+\]`)
	randomID  = regexp.MustCompile(`\b((sub|subup|pay|ref)2026\d{4}[0-9A-Za-z]{15}|8179\d{10}|(pm|pi|re|cs_test)_example\d+)\b`)
	gatewayID = regexp.MustCompile(`("gatewayId": ?|gatewayIds%5B%5D=|gatewayId=)([5-9]\d|1\d\d)\b`)
	previewed = regexp.MustCompile(`_preview\.data\.invoice\.periodStart$`)
	maskedID  = regexp.MustCompile(`req\w+|qps:\d+`)
)

func (r *replay) translate(text string) string {
	return randomID.ReplaceAllStringFunc(text, func(id string) string {
		if own, known := r.ids[id]; known {
			return own
		}
		return id
	})
}

// numbered says where the reply that makes a record of each kind has its id. Later requests use it.
var numbered = map[string]string{
	".data.plan.id": "plan", ".data.product.id": "product", ".data.user.id": "user", ".data.merchantMetric.id": "metric",
	".data.discount.id": "discount",
}

// prepare gives the server the clock and the next id that the recorded one had, which also served other accounts.
func (r *replay) prepare(call recordings.Call) {
	leaves := recordings.Leaves(call.Response)
	for path, value := range leaves {
		if made, err := strconv.ParseInt(value, 10, 64); err == nil && call.Method == http.MethodPost &&
			(strings.HasSuffix(path, ".createTime") || r.recording != "story" && previewed.MatchString(call.Path()+path)) {
			time.Sleep(time.Until(time.Unix(made, 0)))
		}
	}
	// The recorder found some invoices by calls that it did not keep.
	if id := randomID.FindString(string(call.Request)); strings.HasPrefix(id, "8") && r.ids[id] == "" {
		list, err := r.server.Client().API.InvoiceList(r.t.Context(), gen.InvoiceListRequest{Count: 1000})
		require.NoError(r.t, err)
		r.ids[id] = slices.MaxFunc(list.Invoices, func(a, b unibee.InvoiceDetail) int { return cmp.Compare(a.ID, b.ID) }).InvoiceID
	}
	for path, kind := range numbered {
		if id, err := strconv.ParseInt(leaves[path], 10, 64); err == nil && strings.HasSuffix(call.Path(), "/"+kind+"/new") {
			r.setNextID(kind, id)
		}
	}
}

func (r *replay) setNextID(kind string, id int64) {
	r.server.update(func(a *account.Account) { a.SetNextID(kind, id) })
}

func (r *replay) send(call recordings.Call) (status int, body []byte) {
	own := func(text string) string {
		text = strings.ReplaceAll(text, "127.0.0.1:", "hook.invalid:") // the recorded webhook endpoint is not ours
		return gatewayID.ReplaceAllString(r.translate(text), "${1}"+strconv.Itoa(r.gateway))
	}
	var request io.Reader
	if call.Method == http.MethodPost {
		request = strings.NewReader(own(string(call.Request)))
	}
	req, err := http.NewRequestWithContext(r.t.Context(), call.Method, r.server.URL+own(call.URL), request)
	require.NoError(r.t, err)
	if key := map[string]string{"valid": APIKey, "member": APIKey, "wrong": "wrong"}[call.Auth]; key != "" {
		req.Header.Set("Authorization", "Bearer "+key)
	}
	resp, err := r.server.http.Do(req)
	require.NoError(r.t, err)
	body, err = io.ReadAll(resp.Body)
	require.NoError(r.t, err)
	require.NoError(r.t, resp.Body.Close())
	require.NoError(r.t, r.server.WaitForWebhooks())
	return resp.StatusCode, body
}

// differences lists the values in which two replies differ, whichever has them, but for the exceptions.
func (r *replay) differences(name string, recorded, own []byte) (differences []string) {
	want, got := recordings.Leaves(recorded), recordings.Leaves(own)
	for path, value := range want {
		if randomID.FindString(value) == value && r.ids[value] == "" && got[path] != "" {
			r.ids[value] = got[path]
		}
		if link, _, _ := strings.Cut(value, "&t="); strings.HasPrefix(link, "http") && got[path] != "" {
			r.links[link] = got[path]
		}
	}
	paths := maps.Clone(want)
	maps.Copy(paths, got)
	for _, path := range slices.Sorted(maps.Keys(paths)) {
		if maskedID.ReplaceAllString(r.translate(want[path]), "") != maskedID.ReplaceAllString(got[path], "") && !r.closeInTime(want[path], got[path]) &&
			!excepted(r.recording+" "+name, index.ReplaceAllString(path, "[]")) {
			differences = append(differences, fmt.Sprintf("%s: recorded %q, got %q", path, want[path], got[path]))
		}
	}
	return differences
}

// closeInTime allows a card story's times a moment either way, since a call that waits for the gateway can span two seconds.
func (r *replay) closeInTime(recorded, own string) bool {
	want, _ := strconv.ParseInt(recorded, 10, 64) // 0 if it is no number
	got, _ := strconv.ParseInt(own, 10, 64)
	return r.gateway == CardGatewayID && time.Unix(want, 0).Year()/10 == 202 && max(want-got, got-want) <= 2
}

// check replays a call. One to an endpoint that is not imitated must say so.
func (r *replay) check(call recordings.Call) {
	t, endpoint := r.t, contract.Lookup(call.Path())
	if excepted(r.recording+" "+call.Name, "") {
		return
	}
	if bytes.HasPrefix(call.Response, []byte("{")) {
		r.prepare(call)
	}
	status, body := r.send(call)
	imitated := account.Imitates(call.Path())
	switch {
	case !bytes.HasPrefix(call.Response, []byte("{")) || !bytes.HasPrefix(body, []byte("{")):
		assert.Equal(t, call.Status, status, call.Name)
		assert.Equal(t, strings.TrimSpace(string(call.Body())), string(body), call.Name)
	case endpoint != nil && !imitated && !strings.Contains(call.Path(), "/auth/"):
		assert.Regexp(t, "unibeetest does not imitate "+call.Path(), string(body), call.Name)
	case strings.Contains(call.Path(), "/auth/"):
		assert.NotContains(t, string(body), `"code":0`, call.Name)
	default:
		if differences := r.differences(call.Name, call.Body(), body); len(differences) > 0 || status != call.Status {
			t.Errorf("%s: HTTP %d: %s", call.Name, status, strings.Join(differences, "; "))
		}
		if value, err := contract.Decode(body); assert.NoError(t, err) && endpoint != nil {
			assert.Empty(t, contract.Check(endpoint.Reply, value), call.Name)
		}
	}
}

// checkDeliveries compares only keys: the real server builds a payload some time after its event.
func (r *replay) checkDeliveries(deliveries []recordings.Delivery) {
	for _, delivery := range deliveries {
		recorded, err := contract.Decode([]byte(delivery.Body))
		require.NoError(r.t, err)
		want := recorded.(map[string]any)
		name := webhook.EventType(want["eventType"].(string))
		if excepted(r.recording+" event "+string(name), "") {
			continue
		}
		i := slices.IndexFunc(r.events, func(e *webhook.Event) bool { return e.Type == name })
		if !assert.GreaterOrEqual(r.t, i, 0, "no %s was sent", name) {
			continue
		}
		got, err := contract.Decode(r.events[i].Raw)
		require.NoError(r.t, err)
		for key, value := range want {
			if _, sent := got.(map[string]any)[key]; !sent && value != nil && value != "" {
				r.t.Errorf("%s lacks %s", name, key)
			}
		}
	}
}
