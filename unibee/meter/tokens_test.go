package meter_test

import (
	"context"
	"errors"
	"fmt"
	"os"
	"regexp"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/meter"
)

func withTokens(ctx context.Context, m *meter.Meter, customer string, work func() (tokens int64)) (uncounted int64, err error) {
	// The first token is the check: it fails for a customer with no subscription or nothing left.
	if err := m.Use(ctx, customer, "tokens", 1); err != nil {
		return 0, err
	}
	rest := work() - 1

	// The work is done, so count it even if the request has been cancelled.
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), 10*time.Second)
	defer cancel()
	for amount := rest; amount > 0; {
		err := m.Use(ctx, customer, "tokens", amount)
		if err == nil {
			return rest - amount, nil
		}
		if !errors.Is(err, unibee.ErrUsageLimit) {
			return rest, err
		}
		access, err := m.Access(ctx, customer)
		if err != nil {
			return rest, err
		}
		amount = min(amount-1, access.Remaining("tokens")) // count what still fits
	}
	return max(rest, 0), nil
}

// When the amount is known only after the work, check first and count afterwards.
func Example_tokens() {
	server := exampleServer()
	defer server.Close()
	ctx := context.Background()
	m, err := meter.New(server.Client())
	check(err)

	for range 3 {
		uncounted, err := withTokens(ctx, m, "user-1", func() int64 { return 60 })
		fmt.Println("over the limit:", uncounted, "turned away:", errors.Is(err, unibee.ErrUsageLimit))
	}
	check(m.Close(ctx))
	// Output:
	// over the limit: 0 turned away: false
	// over the limit: 20 turned away: false
	// over the limit: 0 turned away: true
}

func TestConcurrentWorkFillsTheLimitOfTokensExactly(t *testing.T) {
	server, product := serverWithPlan("Cloud", 3)
	defer server.Close()
	require.NotZero(t, product)
	m := ok(meter.New(server.Client(), meter.WithProduct(product)))(t)
	var started, callers sync.WaitGroup
	var uncounted atomic.Int64
	started.Add(8)
	for range 8 {
		callers.Go(func() {
			ctx, cancel := context.WithCancel(t.Context())
			over, err := withTokens(ctx, m, "user-1", func() int64 {
				cancel()
				started.Done()
				started.Wait()
				return 30
			})
			uncounted.Add(over)
			assert.NoError(t, err)
		})
	}
	callers.Wait()
	require.NoError(t, m.Close(t.Context()))
	assert.EqualValues(t, 8*30-100, uncounted.Load())
	assert.Zero(t, ok(server.Client().Subscriptions.Access(t.Context(), unibee.UserUsageParams{ExternalUserID: "user-1", ProductID: product}))(t).Remaining("tokens"))
}

func TestTheManualHasThisRecipe(t *testing.T) {
	function := regexp.MustCompile(`(?ms)^func withTokens.*?^}`)
	recipe := function.Find(ok(os.ReadFile("tokens_test.go"))(t))
	require.NotEmpty(t, recipe)
	manual := ok(os.ReadFile("../../docs/meter.md"))(t)
	assert.Equal(t, string(recipe), string(function.Find(manual)))
}
