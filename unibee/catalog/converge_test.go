package catalog_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"math/rand/v2"
	"net/http"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/testkit/memnet"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/catalog"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
)

var builds = map[string][]unibeetest.Option{"v1.8.0": nil, "January": {unibeetest.January2026()}}

// deploys are an account's catalog before and after.
var deploys = map[string][2]catalog.Catalog{
	"first":         {{}, shop()},
	"dearer":        {shop(), shop(dearer)},
	"grandfathered": {shop(), shop(dearer, grandfather)},
	"renamed": {shop(), shop(dearer, func(c *catalog.Catalog) {
		c.Products[0].Name, c.Plans[0].Product, c.Plans[1].Product, c.Plans[0].Features = "Sky", "Sky", "Sky", []string{"sso"}
	})},
	"in place": {shop(), shop(func(c *catalog.Catalog) {
		c.Plans[0].Addons, c.Plans[0].Published, c.Plans[1].Retired = nil, false, true
	})},
}

// dying returns a client whose process dies with its nth request, after the server has handled it.
func dying(server *unibeetest.Server, n int, died *bool) *unibee.Client {
	return server.Client(unibee.WithMaxRetries(0), unibee.WithHTTPClient(&http.Client{Transport: memnet.RoundTripper(func(req *http.Request) (*http.Response, error) {
		if *died {
			return nil, context.Canceled
		}
		resp, err := http.DefaultTransport.RoundTrip(req)
		if n--; n > 0 || err != nil {
			return resp, err
		}
		*died = true
		return nil, errors.Join(context.Canceled, resp.Body.Close())
	})}))
}

func unarchived(plans []string) []string {
	return slices.DeleteFunc(plans, func(plan string) bool { return strings.HasSuffix(plan, "archived") })
}

func products(t *testing.T, client *unibee.Client) int64 {
	t.Helper()
	page, err := client.Products.List(t.Context(), unibee.ListProductsParams{})
	require.NoError(t, err)
	return page.Total
}

// outcome lists the plans that an undisturbed series of deploys leaves.
func outcome(t *testing.T, series ...catalog.Catalog) []string {
	t.Helper()
	client := fake(t).Client()
	for _, want := range series {
		apply(t, client, want)
	}
	return listed(t, client)
}

func TestTheNextApplyFinishesOneThatWasCutAtAnyRequest(t *testing.T) {
	for build, opts := range builds {
		for name, deploy := range deploys {
			t.Run(build+" "+name, func(t *testing.T) {
				t.Parallel()
				want := outcome(t, deploy[0], deploy[1])
				cuts := 0
				for died := true; died; cuts++ {
					died = false
					server := fake(t, opts...)
					apply(t, server.Client(), deploy[0])
					_, err := catalog.Apply(t.Context(), dying(server, cuts+1, &died), deploy[1])
					require.Equal(t, died, err != nil, "cut at %d: %v", cuts+1, err)
					if name != "first" {
						assert.True(t, slices.ContainsFunc(listed(t, server.Client()), func(plan string) bool {
							return strings.HasPrefix(plan, "pro") && strings.Contains(plan, " active")
						}), "a version stays on sale")
					}

					apply(t, server.Client(), deploy[1])

					require.Equal(t, want, listed(t, server.Client()), "cut at %d", cuts+1)
					assert.Equal(t, int64(2), products(t, server.Client()))
				}
				assert.Greater(t, cuts, 8)
			})
		}
	}
}

func TestADeployThatWasCutCanBeRolledBackOrOvertaken(t *testing.T) {
	for _, next := range []catalog.Catalog{shop(), shop(dearer, func(c *catalog.Catalog) { c.Plans[0].Amount, c.Plans[1].Type = 4900, unibee.PlanOnetime })} {
		want := unarchived(outcome(t, next))
		for cut, died := 1, true; died; cut++ {
			died = false
			server := fake(t)
			apply(t, server.Client(), shop())
			_, err := catalog.Apply(t.Context(), dying(server, cut, &died), shop(dearer))
			require.Equal(t, died, err != nil)

			apply(t, server.Client(), next)

			require.Equal(t, want, unarchived(listed(t, server.Client())), "cut at %d", cut)
		}
	}
}

// dawdler is a log that takes a seeded time over each request, so that deploys interleave in many ways.
type dawdler struct{ *rand.Rand }

func (d dawdler) Write(line []byte) (int, error) {
	time.Sleep(time.Duration(d.ExpFloat64() * float64(time.Millisecond)))
	return len(line), nil
}

func jitter(server *unibeetest.Server, seed uint64) *unibee.Client {
	log := slog.NewTextHandler(dawdler{rand.New(rand.NewPCG(seed, 0))}, &slog.HandlerOptions{Level: slog.LevelDebug})
	return server.Client(unibee.WithLogger(slog.New(log)))
}

func TestTwoDeploysAtOnceLeaveOneOpenPlanForEachKey(t *testing.T) {
	for name, deploy := range deploys {
		want := unarchived(outcome(t, deploy[1]))
		for seed := range uint64(30) {
			synctest.Test(t, func(t *testing.T) {
				server := fake(t, unibeetest.InMemory())
				apply(t, server.Client(), deploy[0])
				var both sync.WaitGroup
				for i := range uint64(2) {
					both.Go(func() {
						if _, err := catalog.Apply(t.Context(), jitter(server, 2*seed+i), deploy[1]); err != nil {
							t.Log(name, seed, err)
						}
					})
				}
				both.Wait()

				apply(t, server.Client(), deploy[1])

				got := unarchived(listed(t, server.Client()))
				if name == "grandfathered" { // the loser of a race stays active too, as an older version
					got = slices.DeleteFunc(got, regexp.MustCompile(`@id .* unpublished$`).MatchString)
				}
				assert.Equal(t, want, got, "%s, seed %d", name, seed)
				assert.Equal(t, int64(2), products(t, server.Client()), "%s, seed %d", name, seed)
			})
		}
	}
}

// The real server checks an external id before it stores a plan, so a race can get two through. The fake cannot.
func TestOfTwoPlansWithOneKeyTheOlderStays(t *testing.T) {
	server := fake(t)
	first := apply(t, server.Client(), shop())
	twin := apply(t, server.Client(), shop(func(c *catalog.Catalog) { c.Plans[0].Key = "twin" })).PlanIDs["twin"]
	client := server.Client(unibee.WithHTTPClient(&http.Client{Transport: memnet.RoundTripper(func(req *http.Request) (*http.Response, error) {
		resp, err := http.DefaultTransport.RoundTrip(req)
		if err != nil {
			return nil, err
		}
		body, err := io.ReadAll(resp.Body)
		err = errors.Join(err, resp.Body.Close())
		resp.Body, resp.ContentLength = io.NopCloser(strings.NewReader(strings.ReplaceAll(string(body), `"twin"`, `"pro"`))), -1
		return resp, err
	})}))

	result := apply(t, client, shop())

	assert.Equal(t, fmt.Sprint("~ plan pro: archive plan ", twin), result.Changes.String())
	assert.Equal(t, first.PlanIDs, result.PlanIDs)
	assert.Contains(t, listed(t, client), "pro@id 2900 soft archived")
}
