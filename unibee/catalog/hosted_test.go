package catalog_test

import (
	"errors"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/catalog"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
)

// These tests imitate the hosted service as its docs describe it. That behaviour was not tested against the service
// itself.

func TestAPaidVersionRenewsWhateverTheOldOneShowed(t *testing.T) {
	for name, tt := range map[string]struct {
		old               func(*catalog.Plan)
		hardArchived, off bool
	}{
		"free":               {old: func(p *catalog.Plan) { p.Amount = 0 }},
		"an add-on":          {old: func(p *catalog.Plan) { p.Type = unibee.PlanAddon }},
		"one-time":           {old: func(p *catalog.Plan) { p.Type = unibee.PlanOnetime }},
		"hard-archived":      {old: func(*catalog.Plan) {}, hardArchived: true},
		"turned off by hand": {old: func(*catalog.Plan) {}, off: true},
	} {
		t.Run(name, func(t *testing.T) {
			server, before, after := fake(t), in(map[string][]string{"": {"a"}}), in(map[string][]string{"": {"a"}})
			tt.old(&before.Plans[0])
			old := apply(t, server.Client(), before).PlanIDs["a"]
			if tt.hardArchived {
				require.NoError(t, server.Client().Plans.HardArchive(t.Context(), old))
			}
			after.Plans[0].Amount = 2900
			var created object

			apply(t, newer(t, server, `{"disableAutoCharge":1}`, &created), after)

			require.Equal(t, "2900", string(created["amount"]))
			assert.Equal(t, tt.off, created["disableAutoCharge"] != nil)
		})
	}
}

func TestANewVersionKeepsTheTags(t *testing.T) {
	server, want := fake(t), in(map[string][]string{"": {"a"}})
	apply(t, server.Client(), want)
	old := present(t, server.Client(), "a")
	var created unibee.CreatePlanRequest
	var bound gen.PlanBatchTagBindRequest
	server.Stub("/merchant/plan/detail", func(req unibeetest.Request) (any, error) {
		if req.Query.Has("externalPlanId") {
			return nil, unibee.ErrNotFound
		}
		return gen.PlanDetailResult{Plan: &unibee.PlanDetail{Plan: old, Tags: []gen.Tag{{ID: 3}, {ID: 5}}}}, nil
	})
	server.Stub("/merchant/plan/new", func(req unibeetest.Request) (any, error) { // which fails to bind one of them
		return gen.PlanNewResult{Plan: &unibee.Plan{ID: 9}, Tags: &[]gen.Tag{{ID: 3}}}, req.Decode(&created)
	})
	server.Stub("/merchant/plan/batch_tag_bind", func(req unibeetest.Request) (any, error) {
		return nil, errors.Join(req.Decode(&bound), errors.New("far enough"))
	})
	want.Plans[0].Amount++

	_, err := catalog.Apply(t.Context(), server.Client(), want)

	require.ErrorContains(t, err, "far enough")
	assert.Equal(t, []int64{3, 5}, created.TagIDs)
	assert.Equal(t, gen.PlanBatchTagBindRequest{PlanIDs: []int64{9}, TagIDs: []int64{3, 5}}, bound)
}

func TestAPlanCanLastForever(t *testing.T) {
	server, want := fake(t), in(map[string][]string{"": {"a"}})
	want.Plans[0].IntervalUnit, want.Plans[0].IntervalCount = unibee.Forever, 0
	assert.Equal(t, "+ plan a: 9.00 USD forever\n  warning: self-hosted servers refuse the interval forever", diff(t, server.Client(), want))

	var created object
	hosted := newer(t, server, `{"isForever":true}`, &created)
	_, err := catalog.Apply(t.Context(), hosted, want)
	require.ErrorContains(t, err, "IntervalUnit Error", "the fake is self-hosted")
	assert.Equal(t, `"forever"`, string(created["intervalUnit"]))

	apply(t, server.Client(), in(map[string][]string{"": {"a"}}))
	for _, count := range []string{"0", "1"} { // the docs do not say which it stores
		assert.Equal(t, "no changes", diff(t, newer(t, server, `{"intervalUnit":"forever","intervalCount":`+count+`}`, &created), want))
	}
}
