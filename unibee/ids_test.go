package unibee_test

import (
	"math/rand/v2"
	"net/http"
	"reflect"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/testkit/memnet"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
)

// holding is a server that finds, for any external id, the user and the plan that have the given one.
func holding(t *testing.T, id string, paths *[]string, opts ...unibee.Option) *unibee.Client {
	t.Helper()
	user := `"user":{"id":1,"email":"holder@example.com","externalUserId":"` + id + `"}`
	return serve(t, func(w http.ResponseWriter, r *http.Request) {
		*paths = append(*paths, r.URL.Path)
		memnet.Answer(http.StatusOK, `{"code":0,"data":{`+user+`,"subscription":{"id":1},"userMetric":{`+user+`},"plan":{"plan":{"id":1,"externalPlanId":"`+id+`"}}}}`)(w, r)
	}, opts...)
}

// withExternalID returns a copy of a request for each place in it that takes an external user or plan id.
func withExternalID(request reflect.Type, id string) (requests []reflect.Value) {
	for field := range request.Fields() {
		var value reflect.Value
		switch {
		case field.Type == reflect.TypeFor[*unibee.NewUser]():
			value = reflect.ValueOf(&unibee.NewUser{ExternalUserID: id})
		case field.Name != "ExternalUserID" && field.Name != "ExternalPlanID":
			continue
		case field.Type.Kind() == reflect.Pointer:
			value = reflect.ValueOf(&id)
		default:
			value = reflect.ValueOf(id)
		}
		one := leastValid(request)
		one.FieldByIndex(field.Index).Set(value)
		requests = append(requests, one)
	}
	return requests
}

func TestEveryMethodThatTakesAnExternalIDRefusesALookAlikeInOneRead(t *testing.T) {
	var paths []string
	checked := 0
	for field, service := range reflect.ValueOf(holding(t, "abc", &paths)).Elem().Fields() {
		if !field.IsExported() || field.Name == "API" {
			continue
		}
		for method, call := range service.Methods() {
			var requests []reflect.Value
			if arg := call.Type().In(1); arg.Kind() == reflect.Struct {
				requests = withExternalID(arg, "ABC")
			} else if method.Name == "GetByExternalID" {
				requests = append(requests, reflect.ValueOf("ABC"))
			}
			for _, request := range requests {
				checked++
				paths = nil
				results := call.Call([]reflect.Value{reflect.ValueOf(t.Context()), request})
				err := errIn(results)
				if results[0].Kind() == reflect.Func {
					for _, last := range results[0].Seq2() {
						err, _ = reflect.TypeAssert[error](last)
					}
				}

				name := field.Name + "." + method.Name
				assert.Equal(t, []error{unibee.ErrIDConflict}, matching(err), name)
				require.ErrorContains(t, err, `"ABC" for "abc"`, name)
				require.Len(t, paths, 1, name)
				assert.Regexp(t, `(detail|/user/metric)$`, paths[0], name)
			}
		}
	}
	assert.GreaterOrEqual(t, checked, 25)
}

func TestOnlyIDsThatAreCaselessByNatureMatchLoosely(t *testing.T) {
	const uuid = "3f2a9c1e-7b4d-4e8a-9c0f-1a2b3c4d5e6f"
	for _, tt := range []struct {
		stored, asked string
		conflict      bool
	}{
		{"abc", "abc", false}, {"fixture", "abc", false}, {"abc", "ab\x01c", true},
		{"abc", "Abc", true}, {"abc", "ábc", true}, {"abc", "abc ", true}, {"abc ", "abc", true},
		{uuid, strings.ToUpper(uuid), false}, {strings.ToUpper(uuid), uuid, false}, {uuid, uuid + " ", true},
		{"user-" + uuid, "USER-" + uuid, true},
		{"ann@example.com", "Ann@Example.COM", false}, {"ann@example.com", "ánn@example.com", true}, {"ab@c", "AB@c", true},
	} {
		client := holding(t, tt.stored, new([]string))

		err := errOf(client.Users.GetByExternalID(t.Context(), tt.asked))

		assert.Equal(t, tt.conflict, err != nil, "%q for %q", tt.asked, tt.stored)
		assert.NoError(t, errOf(client.Users.GetByExternalID(t.Context(), tt.asked, unibee.WithLooseIDs())))
	}
}

func TestLooseIDsSaveTheLookup(t *testing.T) {
	var paths []string
	client := holding(t, "abc", &paths, unibee.WithLooseIDs())

	require.NoError(t, errOf(client.Users.Create(t.Context(), unibee.CreateUserRequest{ExternalUserID: "ABC"})))

	assert.Equal(t, []string{"/merchant/user/new"}, paths)
}

func TestAUserMayTakeALookAlikeOfTheirOwnID(t *testing.T) {
	client := holding(t, "abc", new([]string))
	for _, req := range []unibee.EditUserRequest{{UserID: 1}, {Email: "Holder@example.com"}} {
		req.ExternalUserID = new("ABC")
		assert.NoError(t, errOf(client.Users.Edit(t.Context(), req)))
	}
}

func TestAWriteIsNotSentIfItsIDCannotBeChecked(t *testing.T) {
	server := fake(t)
	server.Inject("/merchant/subscription/user_subscription_detail", unibeetest.BadGateway)

	_, err := server.Client(once).Users.Create(t.Context(), unibee.CreateUserRequest{Email: "a@example.com", ExternalUserID: "abc"})

	require.ErrorContains(t, err, "HTTP 502")
	assert.Empty(t, matching(err))
	assert.Len(t, server.Requests(), 1)
}

func TestATestDoubleMayGiveOnePageOfMetricsForAll(t *testing.T) {
	client := serve(t, memnet.Answer(http.StatusOK, `{"code":0,"data":{"merchantMetrics":[{"id":1}],"total":30}}`))

	page, err := client.Metrics.List(t.Context(), unibee.ListMetricsParams{})

	require.NoError(t, err)
	assert.Equal(t, int64(30), page.Total)
}

func TestATestDoubleNeedNotKnowTheSideRequests(t *testing.T) {
	mux := http.NewServeMux()
	mux.Handle("/merchant/user/new", memnet.Answer(http.StatusOK, `{"code":0,"data":{"user":{"id":1}}}`))
	mux.Handle("/merchant/plan/new", memnet.Answer(http.StatusOK, `{"code":0,"data":{"plan":{"id":1}}}`))
	mux.Handle("/merchant/metric/edit", memnet.Answer(http.StatusOK, `{"code":0,"data":{"merchantMetric":{"id":1}}}`))
	mux.Handle("/merchant/user/list", memnet.Answer(http.StatusOK, `{"code":0,"data":{"userAccounts":[{"id":1}],"total":1}}`))
	client, ctx := serve(t, mux.ServeHTTP), t.Context()

	assert.NoError(t, errOf(client.Users.Create(ctx, unibee.CreateUserRequest{ExternalUserID: "abc"})))
	assert.NoError(t, errOf(client.Plans.Create(ctx, unibee.CreatePlanRequest{ExternalPlanID: "abc"})))
	assert.NoError(t, errOf(client.Metrics.Edit(ctx, unibee.EditMetricRequest{MetricID: 1})))
	assert.NoError(t, errOf(client.Users.List(ctx, unibee.ListUsersParams{ExternalUserID: new("abc")})))
}

// Users store these, so they must never change.
func TestSafeIDsKeepTheirForm(t *testing.T) {
	for id, want := range map[string]string{
		"": "", "export-42_a.b:c": "export-42_a.b:c", "aB3": "a~423", "é ": "~c3~a9~20", "~41": "~7e41",
		strings.Repeat("a", 128): strings.Repeat("a", 128),
		strings.Repeat("a", 129): "~~c12cb024a2e5551cca0e08fce8f1c5e314555cc3fef6329ee994a3db752166ae",
	} {
		assert.Equal(t, want, unibee.SafeID(id))
	}
}

func TestDifferentIDsHaveDifferentSafeForms(t *testing.T) {
	random, alphabet := rand.New(rand.NewPCG(1, 2)), []string{"a", "A", "á", " ", "~", "4", "1", "\x00", "\xff", strings.Repeat("Z", 30)}
	ids := map[string]string{}
	for range 20_000 {
		var id strings.Builder
		for range random.IntN(7) {
			id.WriteString(alphabet[random.IntN(len(alphabet))])
		}
		safe := unibee.SafeID(id.String())

		require.Empty(t, strings.Trim(safe, "abcdef0123456789~"))
		require.LessOrEqual(t, len(safe), 128)
		if other, seen := ids[safe]; seen {
			require.Equal(t, other, id.String())
		}
		ids[safe] = id.String()
	}
}

func TestTheUserOfAUsageEventIsNamedByTheExternalIDBeforeTheAddress(t *testing.T) {
	server := fake(t)
	user := subscriber(t, server.Client(), 5)

	_ = server.Client().Usage.Delete(t.Context(), unibee.DeleteUsageRequest{ExternalUserID: user.ExternalUserID, Email: "b@example.com", MetricCode: "seats", ExternalEventID: "e"})

	var sent unibee.DeleteUsageRequest
	require.NoError(t, server.Requests()[len(server.Requests())-1].Decode(&sent))
	assert.Equal(t, user.ID, sent.UserID)
}

func TestAUserIsLookedUpOnce(t *testing.T) {
	atTill(t, "for an edit by address with a card", func(t *testing.T, s *till) {
		before := len(s.sent("/merchant/user/list"))

		_, err := s.client.Users.Edit(t.Context(), unibee.EditUserRequest{Email: "a@example.com", GatewayID: s.order.GatewayID, PaymentMethodID: &s.order.PaymentMethodID})

		require.NoError(t, err)
		assert.Len(t, s.sent("/merchant/user/list"), before+1)
	})
	atTill(t, "to delete the usage of an unknown id", func(t *testing.T, s *till) {
		before := len(s.Requests())

		err := s.client.Usage.Delete(t.Context(), unibee.DeleteUsageRequest{ExternalUserID: "nobody", MetricCode: "seats", ExternalEventID: "e"})

		require.ErrorIs(t, err, unibee.ErrNotFound)
		assert.Len(t, s.Requests(), before+1)
	})
}
