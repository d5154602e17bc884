package scenario

import (
	"cmp"
	"fmt"
	"math/bits"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/testkit/memnet"
	"github.com/unibeego/unibee-go/unibee"
)

// signUps are the calls that find or make a user by an external id and an address.
func (tg *target) signUps(t *testing.T) map[string]func(id, email string, opts ...unibee.Option) error {
	t.Helper()
	ctx, gateway, plan := t.Context(), tg.wireGateway(t), tg.activePlan(t, unibee.CreatePlanRequest{PlanName: "Other", Amount: 900, ProductID: tg.product(t)})
	return map[string]func(id, email string, opts ...unibee.Option) error{
		"session": func(id, email string, opts ...unibee.Option) error {
			return errOf(tg.Sessions.Create(ctx, unibee.CreateSessionRequest{ExternalUserID: id, Email: email}, opts...))
		},
		"subscription": func(id, email string, opts ...unibee.Option) error {
			return errOf(tg.Subscriptions.Create(ctx, unibee.CreateSubscriptionRequest{PlanID: plan.ID, GatewayID: &gateway, ExternalUserID: id, Email: email}, opts...))
		},
		"subscription with a whole user": func(id, email string, opts ...unibee.Option) error {
			return errOf(tg.Subscriptions.Create(ctx, unibee.CreateSubscriptionRequest{PlanID: plan.ID, GatewayID: &gateway, User: &unibee.NewUser{ExternalUserID: id, Email: email}}, opts...))
		},
		"preview": func(id, email string, opts ...unibee.Option) error {
			return errOf(tg.Subscriptions.Preview(ctx, unibee.PreviewSubscriptionRequest{PlanID: plan.ID, ExternalUserID: id, User: &unibee.NewUser{Email: email}}, opts...))
		},
		"payment": func(id, email string, opts ...unibee.Option) error {
			return errOf(tg.Payments.Create(ctx, unibee.CreatePaymentRequest{GatewayID: gateway, TotalAmount: 500, Currency: "USD", Name: "Mug", ExternalUserID: id, Email: email}, opts...))
		},
	}
}

func TestANewIDDoesNotTakeOverTheHolderOfAnAddress(t *testing.T) {
	t.Parallel()
	tg, ctx := newTarget(t), t.Context()
	user := func(id, name string) *unibee.User {
		return ok(tg.Users.Create(ctx, unibee.CreateUserRequest{ExternalUserID: id, Email: name + tg.tag + "@example.com"}))(t)
	}
	ann, cafe, accented := user("a1"+tg.tag, "ann"), user("", "cafe"), user("", "thé")
	user("", "joann")
	calls := tg.signUps(t)
	calls["user"] = func(id, email string, _ ...unibee.Option) error {
		return errOf(tg.Users.Create(ctx, unibee.CreateUserRequest{ExternalUserID: id, Email: email}))
	}

	for name, call := range calls {
		for _, email := range []string{
			ann.Email, strings.ToUpper(ann.Email), " " + ann.Email + " ",
			strings.Replace(cafe.Email, "e", "é", 1), strings.Replace(cafe.Email, "e", "e\u0301", 1), strings.Replace(accented.Email, "é", "e", 1),
		} {
			require.ErrorIs(t, call("b2"+tg.tag, email), unibee.ErrIDConflict, "%s %q", name, email)
		}
		require.ErrorIs(t, call("", strings.Replace(cafe.Email, "e", "é", 1)), unibee.ErrIDConflict, name)
	}

	require.ErrorIs(t, calls["user"]("b2"+tg.tag, ann.Email), unibee.ErrAlreadyExists, "as in production")
	require.ErrorIs(t, errOf(tg.Users.GetByExternalID(ctx, "b2"+tg.tag)), unibee.ErrNotFound)
	assert.Equal(t, ann.ID, ok(tg.Users.GetByExternalID(ctx, ann.ExternalUserID))(t).ID)
}

func TestAnAddressIsGuardedHoweverItsHolderSpellsIt(t *testing.T) {
	t.Parallel()
	tg, ctx := newTarget(t), t.Context()
	signUp := tg.signUps(t)["session"]
	for i, pair := range [][2]string{{"straße", "strasse"}, {"œuf", "oeuf"}, {"ﬁn", "fin"}, {"the\u0301", "the"}, {"a\u200bb", "ab"}} {
		for stored := range pair {
			name := fmt.Sprint(i, stored, tg.tag)
			holder := ok(tg.Users.Create(ctx, unibee.CreateUserRequest{ExternalUserID: name, Email: pair[stored] + name + "@example.com"}))(t)

			require.ErrorIs(t, signUp("new"+name, pair[1-stored]+name+"@example.com"), unibee.ErrIDConflict, "%q", pair[stored])

			assert.Equal(t, name, ok(tg.Users.Get(ctx, holder.ID))(t).ExternalUserID)
		}
	}
}

func TestAShortAddressIsFoundAmongManyInAFewRequests(t *testing.T) {
	t.Parallel()
	tg, ctx := newTarget(t), t.Context()
	short := "m@" + tg.tag + ".example.com"
	create := func(id, email string) {
		ok(tg.API.UserNew(ctx, unibee.CreateUserRequest{ExternalUserID: id, Email: email}, unibee.WithMaxRetries(20)))(t)
	}
	longer := 3000
	if *live {
		longer = 330
	}
	for i := range longer {
		if i == longer/2 {
			create("holder"+tg.tag, short)
		}
		create("", fmt.Sprintf("%c%d%s", "az"[i%2], i, short))
	}
	searches := 0
	counted := unibee.WithHTTPClient(&http.Client{Transport: memnet.RoundTripper(func(r *http.Request) (*http.Response, error) {
		searches += strings.Count(r.URL.Path, "/user/list")
		return http.DefaultTransport.RoundTrip(r)
	})})

	_, err := tg.Sessions.Create(ctx, unibee.CreateSessionRequest{ExternalUserID: "new" + tg.tag, Email: short}, counted)

	require.ErrorIs(t, err, unibee.ErrIDConflict)
	require.ErrorContains(t, err, "holder"+tg.tag)
	assert.LessOrEqual(t, searches, 3+2*bits.Len(uint(longer/100)))
}

func TestAnAddressIsAdoptedIfItsHolderHasNoIDOrOnRequest(t *testing.T) {
	t.Parallel()
	tg, ctx := newTarget(t), t.Context()
	n := 0
	for name, call := range tg.signUps(t) {
		n++
		id := fmt.Sprint(n, tg.tag)
		holder := ok(tg.Users.Create(ctx, unibee.CreateUserRequest{Email: id + "@example.com"}))(t)
		owner := func(id string) int64 { return ok(tg.Users.GetByExternalID(ctx, id))(t).ID }

		require.NoError(t, call(id, holder.Email), name)
		assert.Equal(t, holder.ID, owner(id), name)
		require.NoError(t, call("new"+id, holder.Email, unibee.WithLooseIDs()), name)
		assert.Equal(t, holder.ID, owner("new"+id), name)

		for i, email := range []string{holder.Email[1:], "_" + holder.Email[1:]} { // a search for these finds the holder
			if other := fmt.Sprint("other", i, tg.tag); n == 1 {
				require.NoError(t, call(other, email), name)
				assert.NotEqual(t, holder.ID, owner(other), name)
			}
		}
	}
}

func TestEveryMethodGoesByUserIDThenExternalIDThenAddress(t *testing.T) {
	t.Parallel()
	tg, ctx := newTarget(t), t.Context()
	metric, gateway := tg.seatMetric(t), tg.wireGateway(t)
	plan := tg.activePlan(t, unibee.CreatePlanRequest{PlanName: "Pro", Amount: 900, MetricLimits: []unibee.PlanLimit{{MetricID: metric.ID, MetricLimit: 99}}})
	other := tg.activePlan(t, unibee.CreatePlanRequest{PlanName: "Other", Amount: 900, ProductID: tg.product(t)})
	var users []*unibee.User
	subscribers := map[string]int64{}
	for _, name := range []string{"ann", "bob", "cy"} {
		user := ok(tg.Users.Create(ctx, unibee.CreateUserRequest{ExternalUserID: name + tg.tag, Email: name + tg.tag + "@example.com"}))(t)
		users, subscribers[tg.subscribe(t, user, plan)] = append(users, user), user.ID
	}
	ann, bob, cy := users[0], users[1], users[2]
	serial := 0
	next := func() string { serial++; return fmt.Sprint("n", serial, tg.tag) }

	// Each returns the user that it has acted for.
	methods := map[string]func(id int64, externalID, email string) (int64, error){
		"Access": func(id int64, externalID, email string) (int64, error) {
			access, err := tg.Subscriptions.Access(ctx, unibee.UserUsageParams{UserID: id, ExternalUserID: externalID, Email: &email})
			return userOf(err, func() int64 { return access.Subscription.UserID })
		},
		"GetByUser": func(id int64, externalID, _ string) (int64, error) {
			detail, err := tg.Subscriptions.GetByUser(ctx, unibee.UserSubscriptionParams{UserID: id, ExternalUserID: externalID})
			return userOf(err, func() int64 { return detail.User.ID })
		},
		"Record": func(id int64, externalID, email string) (int64, error) {
			err := tg.Usage.Record(ctx, unibee.RecordUsageRequest{
				UserID: id, ExternalUserID: externalID, Email: email, MetricCode: metric.Code, ExternalEventID: next(), AggregationValue: new(int64(1)),
			})
			return userOf(err, func() int64 {
				events := collect(t, tg.Usage.All(ctx, unibee.ListUsageParams{MetricIDs: []int64{metric.ID}}))
				return slices.MaxFunc(events, func(a, b unibee.UsageEventDetail) int { return cmp.Compare(a.ID, b.ID) }).UserID
			})
		},
		"ChangePlanURL": func(id int64, externalID, email string) (int64, error) {
			link, err := tg.Sessions.ChangePlanURL(ctx, unibee.ChangePlanURLParams{UserID: id, ExternalUserID: externalID, Email: email})
			return userOf(err, func() int64 { return subscribers[ok(url.Parse(link))(t).Query().Get("subscriptionId")] })
		},
		"ChangeEmail": func(id int64, externalID, _ string) (int64, error) {
			email := next() + "@example.com"
			err := tg.Users.ChangeEmail(ctx, unibee.ChangeEmailRequest{UserID: id, ExternalUserID: externalID, NewEmail: email})
			return userOf(err, func() int64 {
				changed := collect(t, tg.Users.All(ctx, unibee.ListUsersParams{Email: email}))[0]
				old := users[slices.IndexFunc(users, func(u *unibee.User) bool { return u.ID == changed.ID })]
				require.NoError(t, tg.Users.ChangeEmail(ctx, unibee.ChangeEmailRequest{UserID: old.ID, NewEmail: old.Email}))
				return changed.ID
			})
		},
		"order: Preview": func(id int64, externalID, email string) (int64, error) {
			preview, err := tg.Subscriptions.Preview(ctx, unibee.PreviewSubscriptionRequest{UserID: id, ExternalUserID: externalID, Email: email, PlanID: other.ID})
			return userOf(err, func() int64 { return preview.UserID })
		},
		"order: Preview with a whole user": func(id int64, externalID, email string) (int64, error) {
			if id != 0 { // beside which the server insists on that user's address
				email = ann.Email
			}
			user := &unibee.NewUser{Email: cmp.Or(email, bob.Email)}
			preview, err := tg.Subscriptions.Preview(ctx, unibee.PreviewSubscriptionRequest{UserID: id, ExternalUserID: externalID, User: user, PlanID: other.ID})
			assert.Empty(t, user.ExternalUserID, "the caller's value is left alone")
			return userOf(err, func() int64 { return preview.UserID })
		},
		"order: Subscriptions.Create": func(id int64, externalID, email string) (int64, error) {
			created, err := tg.Subscriptions.Create(ctx, unibee.CreateSubscriptionRequest{UserID: id, ExternalUserID: externalID, Email: email, PlanID: other.ID, GatewayID: &gateway})
			return userOf(err, func() int64 { return created.User.ID })
		},
		"order: Payments.Create": func(id int64, externalID, email string) (int64, error) {
			created, err := tg.Payments.Create(ctx, unibee.CreatePaymentRequest{UserID: id, ExternalUserID: externalID, Email: email, GatewayID: gateway, TotalAmount: 500, Currency: "USD", Name: "Mug"})
			return userOf(err, func() int64 { return ok(tg.Payments.Get(ctx, created.PaymentID))(t).Payment.UserID })
		},
	}
	for name, method := range methods {
		for _, names := range []struct {
			id                int64
			externalID, email string
			want              int64
		}{
			{ann.ID, bob.ExternalUserID, cy.Email, ann.ID}, {ann.ID, bob.ExternalUserID, "", ann.ID},
			{0, bob.ExternalUserID, cy.Email, bob.ID}, {0, bob.ExternalUserID, "", bob.ID},
		} {
			got, err := method(names.id, names.externalID, names.email)
			if err != nil && names.email != "" && strings.HasPrefix(name, "order") { // the server may object to another user's address
				require.ErrorContains(t, err, "email", "%s %v", name, names)
				continue
			}
			require.NoError(t, err, "%s %v", name, names)
			assert.Equal(t, names.want, got, "%s %v", name, names)
		}
	}
	require.ErrorIs(t, errOf(methods["Record"](0, "nobody"+tg.tag, cy.Email)), unibee.ErrNotFound)
	require.ErrorIs(t, tg.Usage.Delete(ctx, unibee.DeleteUsageRequest{ExternalUserID: "nobody" + tg.tag, MetricCode: metric.Code, ExternalEventID: "e"}), unibee.ErrNotFound)
	assert.Equal(t, cy.ID, ok(methods["Record"](0, "", cy.Email))(t))
}

func userOf(err error, read func() int64) (int64, error) {
	if err != nil {
		return 0, err
	}
	return read(), nil
}
