package edit_test

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
)

// refusals has a way to each refusal, under a part of its message. Each function sets the scene, and returns the edit.
var refusals = map[string]func(*shop) edit{
	"PlanID is 0":         func(s *shop) edit { s.paid(); return edit{PlanID: new(int64(0))} },
	"Quantity is 0":       func(s *shop) edit { s.paid(); return seats(0) },
	"When is 3":           func(s *shop) edit { s.paid(); return edit{When: 3} },
	"has a Quantity of 0": func(s *shop) edit { s.paid(); return edit{Addons: []unibee.AddonQuantity{{AddonPlanID: 1}}} },
	"in Addons twice":     func(s *shop) edit { s.paid(); return edit{Addons: slices.Repeat(s.addon(1), 2)} },
	"use Create or Renew": func(s *shop) edit {
		s.paid()
		require.NoError(s.t, s.Subscriptions.Cancel(s.t.Context(), unibee.CancelSubscriptionRequest{SubscriptionID: s.id}))
		return seats(3)
	},
	"priced in JPY": func(s *shop) edit {
		s.paid()
		return edit{PlanID: s.plan(unibee.CreatePlanRequest{Amount: 3000, Currency: "JPY"})}
	},

	"set PlanID too": func(s *shop) edit {
		s.paid()
		s.mustEdit(edit{PlanID: s.plan(unibee.CreatePlanRequest{Amount: 500})})
		return seats(3)
	},
	"set Quantity too": func(s *shop) edit { s.paid(); s.mustEdit(seats(1)); return edit{Addons: s.addon(100)} },
	"set Addons too": func(s *shop) edit {
		s.paid()
		s.mustEdit(edit{Addons: s.addon(100), When: unibee.ChangeNextPeriod})
		return seats(3)
	},
	"cannot undo a scheduled change": func(s *shop) edit {
		s.subscribe(unibee.CreateSubscriptionRequest{PlanID: *s.plan(unibee.CreatePlanRequest{})})
		s.mustEdit(edit{Addons: s.addon(100), When: unibee.ChangeNextPeriod})
		return edit{Addons: []unibee.AddonQuantity{}}
	},
	"archived or priced 0 cannot store an idempotency key": func(s *shop) edit {
		s.paid()
		s.SetCard(s.user, unibeetest.CardDeclines)
		s.mustEdit(seats(5))
		require.NoError(s.t, s.Plans.Archive(s.t.Context(), s.sub().PlanID))
		s.key = unibee.WithIdempotencyKey("withdraw")
		return seats(2)
	},

	"even with ChangeNow": func(s *shop) edit { s.paid(); return edit{Quantity: new(int64(1)), When: unibee.ChangeNow} },
	"at the period's end, even": func(s *shop) edit { // the server prices this above 0, but in a trial it is free
		s.inTrial()
		return edit{Quantity: new(int64(1)), Addons: s.addon(5000), When: unibee.ChangeNow}
	},
	"even with ChangeNextPeriod": func(s *shop) edit {
		s.paid()
		s.setting("downgradeEffectImmediately")
		return edit{Quantity: new(int64(1)), When: unibee.ChangeNextPeriod}
	},
	"the subscription is unpaid": func(s *shop) edit {
		s.paid()
		s.SetCard(s.user, unibeetest.CardDeclines)
		s.Advance(31*day + day/2)
		return edit{Quantity: new(int64(1)), When: unibee.ChangeNextPeriod}
	},
	"free until 2000-03-31, and the server would drop the days after 2000-02-01": func(s *shop) edit {
		s.subscribe(unibee.CreateSubscriptionRequest{TrialEnd: s.Now().Add(90 * day).Unix()})
		return seats(3)
	},
	"would end the trial": func(s *shop) edit {
		s.inTrial()
		s.quoteSeats(3, func(quote *unibee.ChangePreview) { quote.ProrationDate = 0 })
		return seats(3)
	},
	"would end on 2000-01-08 instead of 2000-02-01": func(s *shop) edit {
		s.paid()
		return edit{PlanID: s.plan(unibee.CreatePlanRequest{Amount: 2000, IntervalUnit: unibee.Week})}
	},
	"call Resume first": func(s *shop) edit {
		s.paid()
		require.NoError(s.t, s.Subscriptions.CancelAtPeriodEnd(s.t.Context(), s.id))
		return edit{Quantity: new(int64(3)), ManualPayment: true}
	},

	"set it with the next upgrade": func(s *shop) edit { s.paid(); return edit{DiscountCode: new("OFF")} },
	"only with a change that applies at once": func(s *shop) edit {
		s.paid()
		return edit{Quantity: new(int64(1)), DiscountCode: new(s.code(unibee.CreateDiscountRequest{}))}
	},
	"does not take the DiscountCode": func(s *shop) edit { s.paid(); return edit{Quantity: new(int64(3)), DiscountCode: new("NONE")} },
	"would be wasted": func(s *shop) edit {
		s.inTrial()
		return edit{Quantity: new(int64(3)), DiscountCode: new(s.code(unibee.CreateDiscountRequest{BillingType: unibee.DiscountOnetime}))}
	},
	"would lose its code": func(s *shop) edit { s.withCode(unibee.CreateDiscountRequest{Quantity: new(int64(1))}); return seats(3) },
	"would lose its inline discount": func(s *shop) edit {
		s.subscribe(unibee.CreateSubscriptionRequest{Discount: &unibee.InlineDiscount{
			Recurring: new(true), DiscountPercentage: new(int64(2000)), EndTime: new(s.Now().Add(400 * day).Unix()),
		}})
		return seats(3)
	},
	"off again in the same period": func(s *shop) edit { s.withCode(unibee.CreateDiscountRequest{DiscountAmount: 1000}); return seats(3) },
	"has run for 2 of its 3 periods": func(s *shop) edit {
		s.withCode(unibee.CreateDiscountRequest{CycleLimit: 3})
		s.Advance(40 * day)
		return seats(3)
	},
	"if the unpaid upgrade is withdrawn": func(s *shop) edit {
		s.withCode(unibee.CreateDiscountRequest{})
		s.SetCard(s.user, unibeetest.CardDeclines)
		s.mustEdit(seats(3))
		return seats(2)
	},

	"still charge the card in full": func(s *shop) edit {
		s.paid()
		s.promoCredit()
		return edit{Quantity: new(int64(3)), ApplyPromoCredit: new(true)}
	},
	"the right price cannot use promo credit": func(s *shop) edit {
		s.paid()
		s.Advance(10 * day)
		s.mustEdit(seats(3))
		return edit{Quantity: new(int64(4)), ApplyPromoCredit: new(true)}
	},
	"the server sees no change in this edit": func(s *shop) edit {
		s.subscribe(unibee.CreateSubscriptionRequest{PlanID: *s.plan(unibee.CreatePlanRequest{})})
		s.answer(submitPath, gen.SubscriptionUpdateSubmitResult{Paid: true})
		return edit{Addons: s.addon(100)}
	},
}

// failures are refusals like those above that do not match ErrInvalid.
var failures = map[string]func(*shop) edit{
	"Not Active (code 51": func(s *shop) edit {
		s.paid()
		must(s.API.PlanArchive(s.t.Context(), gen.PlanArchiveRequest{PlanID: s.sub().PlanID}))
		return seats(3)
	},
	"seats of a plan priced 0": func(s *shop) edit {
		s.subscribe(unibee.CreateSubscriptionRequest{PlanID: *s.plan(unibee.CreatePlanRequest{})})
		return seats(3)
	},
	"now costs 1000 USD, not 0": func(s *shop) edit {
		s.paid()
		return edit{Quantity: new(int64(3)), Confirm: &unibee.ChangePreview{Currency: "USD"}}
	},
	"no longer free": func(s *shop) edit {
		s.paid()
		s.SetCard(s.user, unibeetest.CardDeclines) // so that the customer pays no link
		s.quoteSeats(3, func(quote *unibee.ChangePreview) { quote.TotalAmount = 0 })
		return seats(3)
	},
	"lacks an invoice": func(s *shop) edit {
		s.paid()
		s.answer(previewPath, unibee.ChangePreview{})
		return seats(3)
	},
	"has no price for plan": func(s *shop) edit {
		s.paid()
		s.Advance(10 * day)
		s.mustEdit(seats(3))
		s.quoteSeats(4, func(quote *unibee.ChangePreview) { quote.NextPeriodInvoice.Lines = nil })
		return seats(4)
	},
}

// changeRefusals are the guards of Change.
var changeRefusals = map[string]func(*shop) unibee.ChangeSubscriptionRequest{
	"keeps a subscription in its own": func(s *shop) unibee.ChangeSubscriptionRequest {
		s.paid()
		return unibee.ChangeSubscriptionRequest{Quantity: 3, Currency: new("EUR")}
	},
	"use Edit": func(s *shop) unibee.ChangeSubscriptionRequest {
		s.paid()
		s.Advance(10 * day)
		s.mustEdit(seats(3))
		s.mustEdit(seats(4))
		return unibee.ChangeSubscriptionRequest{Quantity: 5}
	},
}

func TestEveryRefusalIsReachedAndChangesNothing(t *testing.T) {
	var said []string
	refused := func(s *shop, part string, invalid bool, call func() error) {
		terms := func() []any {
			sub := s.sub()
			payments := must(s.Payments.List(s.t.Context(), unibee.ListPaymentsParams{UserID: s.user, Status: unibee.PaymentSucceeded}))
			return []any{sub.PlanID, sub.Quantity, sub.AddonData, sub.CurrentPeriodEnd, len(payments.Items)}
		}
		before := terms()
		err := call()
		require.ErrorContains(s.t, err, part)
		if invalid {
			require.ErrorIs(s.t, err, unibee.ErrInvalid)
		}
		assert.Equal(s.t, before, terms())
		said = append(said, err.Error())
	}
	for invalid, table := range map[bool]map[string]func(*shop) edit{true: refusals, false: failures} {
		for part, scene := range table {
			t.Run(part, func(t *testing.T) {
				inShop(t, func(s *shop) {
					req := scene(s)
					refused(s, part, invalid, func() error { return s.edit(req) })
				})
			})
		}
	}
	for part, scene := range changeRefusals {
		inShop(t, func(s *shop) {
			req := scene(s)
			req.SubscriptionID, req.NewPlanID = s.id, s.sub().PlanID
			refused(s, part, true, func() error { _, err := s.Subscriptions.Change(s.t.Context(), req); return err })
		})
	}

	messages := refusalsInSource(t)
	require.Greater(t, len(messages), 20)
	for _, message := range messages {
		assert.True(t, slices.ContainsFunc(said, message.MatchString), "no test reaches the refusal %s", message)
	}
}

// refusalsInSource returns a pattern for the start of the message of each call of validate.Errorf in the package.
func refusalsInSource(t *testing.T) (messages []*regexp.Regexp) {
	verb := regexp.MustCompile(`%[^a-z]*[a-z]`)
	for _, name := range must(filepath.Glob("*.go")) {
		if strings.HasSuffix(name, "_test.go") {
			continue
		}
		for node := range ast.Preorder(must(parser.ParseFile(token.NewFileSet(), name, nil, 0))) {
			call, ok := node.(*ast.CallExpr)
			if !ok || types.ExprString(call.Fun) != "validate.Errorf" {
				continue
			}
			format := call.Args[0]
			for sum, ok := format.(*ast.BinaryExpr); ok; sum, ok = format.(*ast.BinaryExpr) {
				format = sum.X
			}
			require.IsType(t, new(ast.BasicLit), format, "%s has a refusal that does not begin with a literal", name)
			text := must(strconv.Unquote(format.(*ast.BasicLit).Value))
			messages = append(messages, regexp.MustCompile(verb.ReplaceAllString(regexp.QuoteMeta(text), ".*")))
		}
	}
	return messages
}
