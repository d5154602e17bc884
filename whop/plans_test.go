package whop_test

import (
	"cmp"
	"fmt"
	"iter"
	"net/http"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/testkit/memnet"
	"github.com/unibeego/unibee-go/whop"
)

// catalogue serves the plans 0 to size-1, each with its id as its cursor.
func catalogue(size int, requests *int) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		*requests++
		number := func(name, otherwise string) int {
			n, _ := strconv.Atoi(cmp.Or(r.FormValue(name), otherwise))
			return n
		}
		from, to := number("after", "-1")+1, number("before", strconv.Itoa(size))
		if last := number("last", "0"); last > 0 {
			from = max(from, to-last)
		} else {
			to = min(to, from+number("first", "100"))
		}
		var plans []string
		for id := from; id < to; id++ {
			plans = append(plans, fmt.Sprintf(`{"id":"%d"}`, id))
		}
		_, _ = fmt.Fprintf(w, `{"data":[%s],"page_info":{"start_cursor":"%d","end_cursor":"%d","has_previous_page":%t,"has_next_page":%t}}`,
			strings.Join(plans, ","), from, to-1, from > 0, to < size)
	}
}

func ids(plans iter.Seq2[whop.Plan, error]) (string, error) {
	var all strings.Builder
	for plan, err := range plans {
		if err != nil {
			return all.String(), err
		}
		all.WriteString(plan.ID)
	}
	return all.String(), nil
}

func TestListGivesAPageWithItsCursors(t *testing.T) {
	client := serve(t, catalogue(7, new(0)))
	want := &whop.PlanPage{
		Items:    []whop.Plan{{ID: "2"}, {ID: "3"}},
		PageInfo: whop.PageInfo{StartCursor: "2", EndCursor: "3", HasNextPage: true, HasPreviousPage: true},
	}
	for _, params := range []whop.ListPlansParams{{AccountID: "biz_1", First: 2, After: "1"}, {AccountID: "biz_1", Last: 2, Before: "4"}} {
		page, err := client.Plans.List(t.Context(), params)
		require.NoError(t, err)
		assert.Equal(t, want, page)
	}
}

func TestAllWalksEitherWay(t *testing.T) {
	for _, tt := range []struct {
		params   whop.ListPlansParams
		want     string
		requests int
	}{
		{whop.ListPlansParams{}, "0123456", 1},
		{whop.ListPlansParams{First: 3}, "0123456", 3},
		{whop.ListPlansParams{First: 2, After: "2"}, "3456", 2},
		{whop.ListPlansParams{Last: 3}, "6543210", 3},
		{whop.ListPlansParams{Before: "4"}, "3210", 1},
	} {
		requests := 0
		tt.params.AccountID = "biz_1"
		plans := serve(t, catalogue(7, &requests)).Plans.All(t.Context(), tt.params)
		require.Zero(t, requests, "it is lazy")

		for loop := 1; loop <= 2; loop++ {
			got, err := ids(plans)
			require.NoError(t, err)
			assert.Equal(t, tt.want, got)
			assert.Equal(t, loop*tt.requests, requests)
		}
		for _, err := range plans {
			require.NoError(t, err)
			break
		}
		assert.Equal(t, 2*tt.requests+1, requests, "a break fetches no more")
	}
}

func TestCursorsThatLeadNowhereAreAnError(t *testing.T) {
	for want, next := range map[string]map[string]string{
		"the cursor is missing":  {"": `"a"`, "a": `null`},
		`the cursor "a" repeats`: {"": `"a"`, "a": `"b"`, "b": `"a"`},
	} {
		got, err := ids(serve(t, func(w http.ResponseWriter, r *http.Request) {
			_, _ = fmt.Fprintf(w, `{"data":[{"id":"1"}],"page_info":{"end_cursor":%s,"has_next_page":true}}`, next[r.FormValue("after")])
		}).Plans.All(t.Context(), account))

		require.ErrorIs(t, err, whop.ErrIncomplete)
		require.ErrorContains(t, err, want)
		assert.Equal(t, "1", got, "a plan comes once")
	}
}

func TestEndlessPagesWithNothingNewAreAnError(t *testing.T) {
	got, err := ids(serve(t, func(w http.ResponseWriter, r *http.Request) {
		_, _ = fmt.Fprintf(w, `{"data":[{"id":"1"}],"page_info":{"end_cursor":"%s+","has_next_page":true}}`, r.FormValue("after"))
	}).Plans.All(t.Context(), account))

	require.ErrorIs(t, err, whop.ErrIncomplete)
	assert.Equal(t, "1", got)
}

func TestWithResponseGivesFieldsThatAreNewerThanTheTypes(t *testing.T) {
	body := lastPage(`{"id":"plan_1","billing_type":"renewal"}`)
	var resp whop.Response

	_, err := serve(t, memnet.Answer(http.StatusOK, body)).Plans.List(t.Context(), account, whop.WithResponse(&resp), whop.Option{})

	require.NoError(t, err)
	assert.Equal(t, http.StatusOK, resp.StatusCode)
	assert.Equal(t, body, string(resp.Body))
}

func TestBadParametersAreRefusedBeforeAnyRequest(t *testing.T) {
	requests := 0
	client := serve(t, catalogue(7, &requests))
	for want, params := range map[string]whop.ListPlansParams{
		"AccountID is required": {AccountID: " "},
		"not 101 and 0":         {AccountID: "biz_1", First: 101},
		"not 0 and 101":         {AccountID: "biz_1", Last: 101},
		"not -1 and 0":          {AccountID: "biz_1", First: -1},
		"not both":              {AccountID: "biz_1", First: 1, Last: 1},
	} {
		_, err := client.Plans.List(t.Context(), params)
		require.ErrorContains(t, err, want)
		_, err = ids(client.Plans.All(t.Context(), params))
		require.ErrorContains(t, err, want)
	}
	_, err := client.Plans.List(t.Context(), account, whop.WithAPIVersion(""))
	require.ErrorContains(t, err, "WithAPIVersion")
	_, err = whop.NewClient("")
	require.EqualError(t, err, "whop: the API key is empty")
	assert.Zero(t, requests)
}
