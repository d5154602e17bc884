package contract_test

import (
	"net/http"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/testkit/memnet"
	"github.com/unibeego/unibee-go/unibee"
)

// The wrapper takes generated requests, so an update of the spec can give a method a new way to name a user,
// which its guard against the wrong customer does not know. These tests then fail until somebody has looked.

var couldNameAUser = regexp.MustCompile(`(?i)user|mail|phone|customer|buyer|payer|subscriber`)

// guarded are the fields by which a method finds the user that it acts for, and which its guard is given.
var guarded = map[string]string{
	"MetricEventDeleteRequest":                  "Email ExternalUserID UserID",
	"MetricEventNewRequest":                     "Email ExternalUserID UserID",
	"MetricUserMetricRequest":                   "Email ExternalUserID UserID",
	"PaymentNewRequest":                         "Email ExternalUserID UserID",
	"SessionCustomerPortalURLRequest":           "Email ExternalUserID UserID",
	"SessionNewSessionRequest":                  "Email ExternalUserID",
	"SessionUserSubUpdateURLRequest":            "Email ExternalUserID UserID",
	"SubscriptionCreatePreviewRequest":          "Email ExternalUserID User User.Email User.ExternalUserID UserID",
	"SubscriptionCreateSubmitRequest":           "Email ExternalUserID User User.Email User.ExternalUserID UserID",
	"SubscriptionListRequest":                   "ExternalUserID",
	"SubscriptionNewOnetimeAddonPaymentRequest": "Email ExternalUserID UserID",
	"SubscriptionUserSubscriptionDetailRequest": "ExternalUserID UserID",
	"UserChangeEmailRequest":                    "ExternalUserID UserID",
	"UserListRequest":                           "ExternalUserID",
	"UserNewRequest":                            "Email ExternalUserID",
	"UserUpdateRequest":                         "Email ExternalUserID UserID",
}

// needNoGuard are the fields that filter a list or are only stored, and the server's own ids, which have no look-alikes.
var needNoGuard = map[string]string{
	"CreditAccountListRequest":            "Email UserID",
	"CreditPromoCreditDecrementRequest":   "UserID",
	"CreditPromoCreditIncrementRequest":   "UserID",
	"CreditTransactionListRequest":        "Email UserID",
	"DiscountEditRequest":                 "UserIDs UserLimit UserScope",
	"DiscountNewRequest":                  "UserIDs UserLimit UserScope",
	"DiscountPlanApplyPreviewRequest":     "Email",
	"DiscountUserDiscountListRequest":     "Email UserIDs",
	"InvoiceListRequest":                  "SendEmail UserID",
	"InvoiceNewRequest":                   "UserID",
	"MetricEventListRequest":              "UserIDs",
	"PaymentItemListRequest":              "UserID",
	"PaymentListRequest":                  "Email UserID",
	"PaymentMethodNewRequest":             "UserID",
	"PaymentNewRequest":                   "GasPayer",
	"PaymentRefundListRequest":            "Email UserID",
	"PaymentTimelineListRequest":          "UserID",
	"PlanEditRequest":                     "GasPayer",
	"PlanNewRequest":                      "GasPayer",
	"SessionNewSessionRequest":            "Phone",
	"SubscriptionCancelRequest":           "UserID",
	"SubscriptionCreatePreviewRequest":    "User.Phone User.UserName",
	"SubscriptionCreateSubmitRequest":     "User.Phone User.UserName",
	"SubscriptionListRequest":             "Email UserID",
	"SubscriptionOnetimeAddonListRequest": "UserID",
	"SubscriptionRenewRequest":            "UserID",
	"SubscriptionTimelineListRequest":     "UserID",
	"SubscriptionUpdateSubmitRequest":     "UserID",
	"UserAdminNoteListRequest":            "UserID",
	"UserChangeEmailRequest":              "NewEmail",
	"UserListRequest":                     "Email UserID",
	"UserNewRequest":                      "Phone",
	"UserUpdateRequest":                   "Phone",
}

// wrapperMethod is a method of a service that takes a generated request.
type wrapperMethod struct {
	name    string
	call    reflect.Value
	request reflect.Type
}

func wrapperMethods(client *unibee.Client) (all []wrapperMethod) {
	for field, service := range reflect.ValueOf(client).Elem().Fields() {
		if !field.IsExported() || field.Name == "API" {
			continue
		}
		for method, call := range service.Methods() {
			for arg := range call.Type().Ins() {
				if arg.Kind() == reflect.Struct && arg.PkgPath() == reflect.TypeFor[gen.Client]().PkgPath() {
					all = append(all, wrapperMethod{field.Name + "." + method.Name, call, arg})
				}
			}
		}
	}
	return all
}

// userFields returns the paths of the fields in t, at any depth, that could name a user.
func userFields(t reflect.Type, within []reflect.Type) (paths []string) {
	for slices.Contains([]reflect.Kind{reflect.Pointer, reflect.Slice, reflect.Map}, t.Kind()) {
		t = t.Elem()
	}
	if t.Kind() != reflect.Struct || slices.Contains(within, t) {
		return nil
	}
	for field := range t.Fields() {
		isFlag := strings.TrimPrefix(field.Type.String(), "*") == "bool"
		if couldNameAUser.MatchString(field.Name) && !isFlag {
			paths = append(paths, field.Name)
		}
		for _, inner := range userFields(field.Type, append(within, t)) {
			paths = append(paths, field.Name+"."+inner)
		}
	}
	return paths
}

func TestEveryFieldThatCouldNameAUserHasBeenJudged(t *testing.T) {
	client, err := unibee.NewClient("key", unibee.WithBaseURL(memnet.URL))
	require.NoError(t, err)
	var requests []string
	for _, m := range wrapperMethods(client) {
		name := m.request.Name()
		requests = append(requests, name)

		assert.ElementsMatch(t, strings.Fields(guarded[name]+" "+needNoGuard[name]), userFields(m.request, nil),
			"%s: pass a new field of %s to the method's guard and list it in guarded, or list it in needNoGuard", m.name, name)
	}
	for name := range guarded {
		assert.Contains(t, requests, name, "no method takes it")
	}
}

func TestAWayToNameAUserIsFoundAtAnyDepth(t *testing.T) {
	type gift struct {
		CustomerRef string
		Next        *gift
	}
	type request struct {
		BuyerEmail *string
		SendEmail  *bool
		PlanID     int64
		Gifts      []gift
	}

	assert.Equal(t, []string{"BuyerEmail", "Gifts.CustomerRef"}, userFields(reflect.TypeFor[request](), nil))
}

// The tests of package unibee do the same for external ids.
func TestEveryGuardedAddressRefusesALookAlike(t *testing.T) {
	mux := http.NewServeMux()
	mux.Handle("/merchant/user/list", memnet.Answer(http.StatusOK, `{"code":0,"data":{"userAccounts":[{"id":1,"email":"ann@example.com"}],"total":1}}`))
	mux.Handle("/merchant/metric/user/metric", memnet.Answer(http.StatusOK, `{"code":0,"data":{"userMetric":{"user":{"id":1,"email":"ann@example.com"}}}}`))
	server := memnet.Serve(mux)
	defer server.Close()
	client, err := unibee.NewClient("key", unibee.WithBaseURL(memnet.URL), unibee.WithHTTPClient(server.Client))
	require.NoError(t, err)

	checked := 0
	for _, m := range wrapperMethods(client) {
		if !slices.Contains(strings.Fields(guarded[m.request.Name()]), "Email") {
			continue
		}
		checked++
		request := reflect.New(m.request).Elem()
		email := request.FieldByName("Email")
		if email.Kind() == reflect.Pointer {
			email.Set(reflect.New(email.Type().Elem()))
		}
		reflect.Indirect(email).SetString("ánn@example.com")

		results := m.call.Call([]reflect.Value{reflect.ValueOf(t.Context()), request})

		err, _ := reflect.TypeAssert[error](results[len(results)-1])
		require.ErrorIs(t, err, unibee.ErrIDConflict, m.name)
	}
	assert.GreaterOrEqual(t, checked, 12)
}
