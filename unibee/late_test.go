package unibee_test

import (
	"context"
	"net/http"
	"strings"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/testkit/memnet"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
)

func TestTheLockIsKeptOnlyWhileARequestMayStillArrive(t *testing.T) {
	for name, tt := range map[string]struct {
		arrange func(*till)
		kept    time.Duration
	}{
		"it never shows": {func(s *till) { s.Inject(submitPath, unibeetest.BadGateway) }, 15 * time.Second},
		"the records cannot be read": {func(s *till) {
			s.Inject(submitPath, unibeetest.DropReply)
			s.Inject("/merchant/invoice/list", unibeetest.BadGateway, unibeetest.BadGateway)
		}, 15 * time.Second},
		"it shows at the second look": {func(s *till) {
			s.Inject(submitPath, unibeetest.DropReply)
			s.Inject("/merchant/invoice/list", unibeetest.BadGateway)
		}, 100 * time.Millisecond},
		"the server has answered": {func(s *till) {
			s.Stub(submitPath, func(unibeetest.Request) (any, error) { return nil, &unibee.APIError{Code: 68, Message: "Server Error"} })
		}, 0},
		"it has no key and charges no card": {func(s *till) {
			s.order.PaymentMethodID = ""
			s.Inject(submitPath, unibeetest.BadGateway)
		}, 0},
	} {
		atTill(t, name, func(t *testing.T, s *till) {
			tt.arrange(s)
			start, freed := time.Now(), make(chan time.Duration, 1)
			lock := unibee.WithLock(func(context.Context, string) (func(), error) { return func() { freed <- time.Since(start) }, nil })

			_, err := s.client.Subscriptions.Create(t.Context(), s.order, lock, once)

			require.ErrorIs(t, err, unibee.ErrOutcomeUnknown)
			assert.Zero(t, time.Since(start), "the caller is not held up")
			assert.Equal(t, tt.kept, <-freed)
		})
	}
}

func TestTheNextCallForAUserWaitsForTheLockThatIsKept(t *testing.T) {
	atTill(t, "", func(t *testing.T, s *till) {
		s.Inject(submitPath, unibeetest.BadGateway)
		require.ErrorIs(t, errOf(s.client.Subscriptions.Create(t.Context(), s.order, orderKey)), unibee.ErrOutcomeUnknown)
		start := time.Now()

		require.NoError(t, errOf(s.client.Subscriptions.Create(t.Context(), s.order, orderKey)))

		assert.InDelta(t, 15, time.Since(start).Seconds(), 0.1)
	})
}

func TestATestDoubleWithOneFixtureIsNotTakenForAServerThatIgnoresAField(t *testing.T) {
	client := serve(t, memnet.Answer(http.StatusOK, `{"code":0,"data":{"paid":true,"subscription":{"subscriptionId":"sub1"}}}`))

	require.NoError(t, errOf(client.Subscriptions.Create(t.Context(), unibee.CreateSubscriptionRequest{UserID: 1, PlanID: 1, Currency: new("EUR")})))
}

// The first bubble ends while the lock is kept, so the timer that would free it never fires.
func TestALockThatAnEndedBubbleKeptDoesNotBlockTheNext(t *testing.T) {
	client, err := unibee.NewClient(testKey, unibee.WithBaseURL("http://kept.test"), once, unibee.WithHTTPClient(&http.Client{
		Transport: memnet.RoundTripper(func(req *http.Request) (*http.Response, error) {
			if req.URL.Path == submitPath {
				return nil, context.DeadlineExceeded
			}
			return &http.Response{StatusCode: http.StatusNotFound, Body: http.NoBody}, nil
		}),
	}))
	require.NoError(t, err)
	for range 2 {
		synctest.Test(t, func(t *testing.T) {
			ctx, cancel := context.WithTimeout(t.Context(), time.Second)
			defer cancel()

			_, err := client.Subscriptions.Create(ctx, unibee.CreateSubscriptionRequest{UserID: 1, PlanID: 1, PaymentMethodID: "pm"})

			require.ErrorContains(t, err, submitPath)
		})
	}
}

func TestA404IsExcusedOnlyFromAnEndpointThatHasNeverAnswered(t *testing.T) {
	for name, lookups := range map[string]string{"a result": `{"code":0,"data":{"total":0}}`, "a refusal": `{"code":51,"message":"user not found"}`} {
		t.Run(name, func(t *testing.T) {
			var proxyIsDown atomic.Bool
			var made atomic.Int64
			client := serve(t, func(w http.ResponseWriter, r *http.Request) {
				switch {
				case r.URL.Path == "/merchant/user/new":
					made.Add(1)
					memnet.Answer(http.StatusOK, `{"code":0,"data":{"user":{"id":1}}}`)(w, r)
				case proxyIsDown.Load() || !strings.HasSuffix(r.URL.Path, "user_subscription_detail"):
					http.NotFound(w, r)
				case strings.Contains(lookups, "message"):
					memnet.Answer(http.StatusBadRequest, lookups)(w, r)
				default:
					memnet.Answer(http.StatusOK, lookups)(w, r)
				}
			})
			create := func(down bool) error {
				proxyIsDown.Store(down)
				return errOf(client.Users.Create(t.Context(), unibee.CreateUserRequest{ExternalUserID: "new", Email: "a@example.com"}))
			}

			require.NoError(t, create(true), "a test double")
			require.NoError(t, create(false))
			require.ErrorContains(t, create(true), "404")
			assert.Equal(t, int64(2), made.Load())
		})
	}
}

// The hosted service cannot be run, so this is a stub of what its docs say.
func TestARenewalThatIsAnsweredWithAnEarlierInvoiceHasNotUsedItsKey(t *testing.T) {
	atTill(t, "", func(t *testing.T, s *till) {
		created, err := s.client.Subscriptions.Create(t.Context(), s.order)
		require.NoError(t, err)
		s.answer(renewPath, func() string { return `{"paid":true,"invoiceId":"` + created.Subscription.LatestInvoiceID + `"}` })
		renewal := unibee.RenewSubscriptionRequest{SubscriptionID: created.Subscription.SubscriptionID}

		require.ErrorIs(t, errOf(s.client.Subscriptions.Renew(t.Context(), renewal, orderKey)), unibee.ErrAlreadyExists)
		require.NoError(t, errOf(s.client.Subscriptions.Renew(t.Context(), renewal)))
	})
}
