package whop_test

import (
	"errors"
	"io"
	"net/http"
	"sync/atomic"
	"testing"
	"testing/synctest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/testkit/memnet"
	"github.com/unibeego/unibee-go/whop"
)

func TestWhatIsNewerThanThePackageCanBeReached(t *testing.T) {
	var got []string
	client := serve(t, func(w http.ResponseWriter, r *http.Request) {
		body, _ := io.ReadAll(r.Body)
		got = append(got, r.Method+" "+r.RequestURI+string(body))
		assert.Equal(t, []string{"Bearer " + testKey, whop.APIVersion}, []string{r.Header.Get("Authorization"), r.Header.Get("Api-Version-Date")})
		memnet.Answer(http.StatusOK, lastPage(`{"id":"plan_1"}`))(w, r)
	})
	var result struct{ Data []struct{ ID string } }

	_, err := client.Plans.List(t.Context(), account, whop.WithField("billing_types", []string{"renewal"}))
	require.NoError(t, err)
	require.NoError(t, client.Do(t.Context(), "POST", "/variants", map[string]int{"stock": 1}, &result))

	assert.Equal(t, []string{"GET /plans?account_id=biz_1&billing_types%5B%5D=renewal", `POST /variants{"stock":1}`}, got)
	require.Len(t, result.Data, 1)
	assert.Equal(t, "plan_1", result.Data[0].ID)
}

func TestAWriteIsSentOnceAndSaysIfItsOutcomeIsUnknown(t *testing.T) {
	for _, tt := range []struct {
		status          int // 0 resets the stream
		body            string
		failed, unknown bool
	}{
		{204, "", false, false},
		{422, `{"error":{"type":"invalid"}}`, true, false},
		{200, "<html>", true, true},
		{200, "", true, true},
		{503, "", true, true},
		{0, "", true, true},
	} {
		synctest.Test(t, func(t *testing.T) {
			var arrivals atomic.Int64
			server := memnet.ServeHTTP2(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
				if arrivals.Add(1); tt.status == 0 {
					panic(http.ErrAbortHandler)
				}
				memnet.Answer(tt.status, tt.body)(w, r)
			}), memnet.ProtocolError)
			defer server.Close()
			client := serve(t, nil, whop.WithBaseURL(memnet.SecureURL), whop.WithHTTPClient(server.Client))

			err := client.Do(t.Context(), "POST", "/variants", nil, nil)

			assert.Equal(t, []bool{tt.failed, tt.unknown}, []bool{err != nil, errors.Is(err, whop.ErrOutcomeUnknown)}, "%d: %v", tt.status, err)
			assert.Equal(t, int64(1), arrivals.Load())
		})
	}
}
