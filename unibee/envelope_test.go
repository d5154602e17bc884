package unibee_test

import (
	"bytes"
	"compress/gzip"
	"encoding/json"
	"errors"
	"io"
	"net/http"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/testkit/memnet"
	"github.com/unibeego/unibee-go/internal/testkit/recordings"
	"github.com/unibeego/unibee-go/unibee"
)

var once = unibee.WithMaxRetries(0)

func TestAnErrorIsOneLine(t *testing.T) {
	client := serve(t, memnet.Answer(http.StatusBadRequest, `{"code":51,"message":"exist Code:a\nlevel=INFO \u001b[0m","requestId":"req1"}`))

	_, err := client.Plans.Edit(t.Context(), unibee.EditPlanRequest{})

	assert.EqualError(t, err, `unibee: POST /merchant/plan/edit: exist Code:a\nlevel=INFO \x1b[0m (code 51, request req1)`)
}

func TestAReplyThatIsNoEnvelopeIsAnError(t *testing.T) {
	for _, tt := range []struct {
		status     int
		body, want string
		read       []error
		unknown    bool // for a write
	}{
		{200, "<html>\n  <h1>Sign in</h1>", `HTTP 200 is not a UniBee reply: "<html> <h1>Sign in</h1>"`, nil, true},
		{200, "", `HTTP 200 is not a UniBee reply: ""`, nil, true},
		{204, "", "HTTP 204", nil, true},
		{200, "{}", `"{}"`, nil, true},
		{200, "null", `"null"`, nil, true},
		{200, "[]", `"[]"`, nil, true},
		{200, `{"code":null,"data":{"total":1}}`, "HTTP 200", nil, true},
		{200, `{"code":"0","data":{"total":1}}`, "HTTP 200", nil, true},
		{200, `{"code":0}`, "HTTP 200", nil, true},
		{200, `{"code":0,"data":{"plan":{"id":1},"total":1}} trailing`, "decoding the HTTP 200 reply", nil, true},
		{200, `{"code":0,"data":{"plan":{"id":1},"total":1`, "unexpected EOF", nil, true},
		{200, `{"code":0,"data":{"plan":7,"plans":7}}`, "/data/plan", nil, true},
		{500, emptyList, "HTTP 500", nil, true},
		{502, strings.Repeat("é", 5000), "HTTP 502", nil, true},
		{404, "Not Found", `HTTP 404 is not a UniBee reply: "Not Found"`, nil, false},
		{401, "Unauthorized", "HTTP 401", []error{unibee.ErrUnauthorized}, false},
		{429, "Slow down", "HTTP 429", []error{unibee.ErrRateLimited}, false},
	} {
		client := serve(t, memnet.Answer(tt.status, tt.body), once)

		page, err := client.Plans.List(t.Context(), unibee.ListPlansParams{})
		assert.Nil(t, page)
		require.ErrorContains(t, err, tt.want)
		assert.Less(t, len([]rune(err.Error())), 400)
		assert.Equal(t, tt.read, matching(err), tt.body)

		_, err = client.Plans.Create(t.Context(), proPlan)
		require.Error(t, err)
		assert.Equal(t, tt.unknown, errors.Is(err, unibee.ErrOutcomeUnknown), tt.body)
	}
}

func TestARefusalIsReadWhateverItsDataHolds(t *testing.T) {
	client := serve(t, memnet.Answer(http.StatusOK, `{"data":"gone","code":61,"message":"invalid token"}`))
	assert.ErrorIs(t, errOf(client.Plans.List(t.Context(), unibee.ListPlansParams{})), unibee.ErrUnauthorized)
}

func TestOdditiesDoNotFailAPage(t *testing.T) {
	client := serve(t, memnet.Answer(http.StatusOK, `{"code":0,"trace":{"a":[1]},"data":{"total":2,"plans":[
		{"badge":[{}],"addons":null,"plan":{"id":1,"status":99,"intervalUnit":"fortnight","planName":"caf`+"\xe9"+`","amount":null}},
		{"plan":{"id":2,"metadata":{"k":[1],"k":[2]},"amount":9007199254740993,"description":"\ud800"}}]}}`))

	page, err := client.Plans.List(t.Context(), unibee.ListPlansParams{})

	require.NoError(t, err)
	assert.Equal(t, []unibee.PlanDetail{
		{Plan: &unibee.Plan{ID: 1, Status: 99, IntervalUnit: "fortnight", PlanName: "caf\ufffd"}},
		{Plan: &unibee.Plan{ID: 2, Amount: 9007199254740993, Description: "\ufffd", Metadata: map[string]any{"k": []any{2.0}}}},
	}, page.Items)
}

// endless is a reply that counts how much of it is read.
type endless struct{ read int64 }

func (e *endless) Read(p []byte) (int, error) {
	e.read += int64(len(p))
	return len(p), nil
}

func TestAnOversizedReplyIsRefusedEarly(t *testing.T) {
	for declared, mayRead := range map[int64]int64{-1: 64<<20 + 1, 64<<20 + 1: 0} {
		body := new(endless)
		client := serve(t, nil, through(func(*http.Request) (*http.Response, error) {
			return &http.Response{StatusCode: http.StatusOK, ContentLength: declared, Body: io.NopCloser(body)}, nil
		}))

		require.ErrorContains(t, errOf(client.Plans.Get(t.Context(), 1)), "over the limit of 67108864 bytes")
		assert.Equal(t, mayRead, body.read, "and it is not asked for again")
	}
}

func TestTheSizeLimitCountsDecompressedBytes(t *testing.T) {
	plain := emptyList + strings.Repeat(" ", 1<<20)
	var packed bytes.Buffer
	zw := gzip.NewWriter(&packed)
	require.NoError(t, errors.Join(errOf(io.WriteString(zw, plain)), zw.Close()))
	client := serve(t, func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Encoding", "gzip")
		_, _ = w.Write(packed.Bytes())
	})

	require.NoError(t, errOf(client.Plans.List(t.Context(), unibee.ListPlansParams{}, unibee.WithMaxResponseBytes(int64(len(plain))))))
	assert.ErrorContains(t, errOf(client.Plans.List(t.Context(), unibee.ListPlansParams{}, unibee.WithMaxResponseBytes(int64(len(plain)-1)))), "over the limit")
}

func TestDeepNestingIsRefused(t *testing.T) {
	nest := strings.Repeat("[", 100_000) + strings.Repeat("]", 100_000)
	for _, field := range []string{`"metadata":{"k":` + nest + `}`, `"unknown":` + nest} {
		client := serve(t, memnet.Answer(http.StatusOK, `{"code":0,"data":{"plan":{"plan":{`+field+`}}}}`))

		_, err := client.Plans.Get(t.Context(), 1)

		require.ErrorContains(t, err, "exceeded max depth")
		assert.Less(t, len(err.Error()), 500)
	}
}

func FuzzEnvelope(f *testing.F) {
	for _, call := range recordings.Calls() {
		if len(call.Response) < 3000 {
			f.Add(uint16(call.Status), call.Body())
		}
	}
	f.Fuzz(func(t *testing.T, status uint16, body []byte) {
		client, err := unibee.NewClient(testKey, once, unibee.WithBaseURL("http://fuzz.invalid"), through(func(*http.Request) (*http.Response, error) {
			return &http.Response{StatusCode: int(status), Body: io.NopCloser(bytes.NewReader(body))}, nil
		}))
		require.NoError(t, err)

		page, err := client.Plans.List(t.Context(), unibee.ListPlansParams{})

		if err != nil {
			require.Nil(t, page)
			require.NotContains(t, err.Error(), "\n")
			require.NotContains(t, err.Error(), testKey)
			return
		}
		var fields map[string]json.RawMessage // a second parser must agree that this was a success
		require.NoError(t, json.Unmarshal(body, &fields))
		require.Contains(t, []string{"0", "-0"}, string(fields["code"]))
		require.Contains(t, fields, "data")
		require.Equal(t, uint16(2), status/100)
	})
}
