package scenario

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/webhook"
)

func TestChangeRenewAndHistory(t *testing.T) {
	tg, ctx := newTarget(t), t.Context()
	await := tg.listen(t)
	gateway, user := tg.wireGateway(t), tg.user(t)
	setup := tg.activePlan(t, unibee.CreatePlanRequest{PlanName: "Setup", Amount: 700, Type: unibee.PlanOnetime})
	free := tg.activePlan(t, unibee.CreatePlanRequest{PlanName: "Free", OnetimeAddonIDs: []int64{setup.ID}})
	pro := tg.activePlan(t, unibee.CreatePlanRequest{PlanName: "Pro", Amount: 2900})
	id := ok(tg.Subscriptions.Create(ctx, unibee.CreateSubscriptionRequest{PlanID: free.ID, UserID: user.ID, GatewayID: &gateway}))(t).Subscription.SubscriptionID
	// The server's work after an activation would cancel a change made in the meantime.
	await(webhook.SubscriptionActivated, func(e *webhook.Event) bool { return e.Subscription.Subscription.SubscriptionID == id })
	settle()

	bought := ok(tg.Subscriptions.BuyAddon(ctx, unibee.BuyAddonRequest{SubscriptionID: id, AddonID: setup.ID, Quantity: 1}))(t)
	await(webhook.AddonPurchaseCreated, func(e *webhook.Event) bool { return e.AddonPurchase.ID == bought.Purchase.ID })
	assert.Len(t, collect(t, tg.Subscriptions.AllAddonPurchases(ctx, unibee.ListAddonPurchasesParams{UserID: user.ID})), 1)
	assert.Equal(t, id, ok(tg.Subscriptions.PreviewNextInvoice(ctx, id))(t).Subscription.SubscriptionID)
	assert.NotEmpty(t, ok(tg.Sessions.ChangePlanURL(ctx, unibee.ChangePlanURLParams{UserID: user.ID}))(t))

	preview := ok(tg.Subscriptions.PreviewChange(ctx, unibee.PreviewChangeRequest{SubscriptionID: id, NewPlanID: pro.ID, Quantity: 1}))(t)
	change := ok(tg.Subscriptions.Change(ctx, unibee.ChangeSubscriptionRequest{
		SubscriptionID: id, NewPlanID: pro.ID, Quantity: 1, ProrationDate: &preview.ProrationDate, ConfirmTotalAmount: preview.TotalAmount,
	}))(t).SubscriptionPendingUpdate
	await(webhook.PendingUpdateCreated, func(e *webhook.Event) bool { return e.PendingUpdate.SubscriptionID == id })
	update := ok(tg.Subscriptions.GetPendingUpdate(ctx, change.PendingUpdateID))(t)
	assert.Equal(t, pro.ID, update.UpdatePlanID)
	require.NoError(t, tg.Invoices.MarkPaid(ctx, unibee.MarkInvoicePaidRequest{InvoiceID: update.InvoiceID, TransferNumber: "T-" + tg.tag}))
	eventually(t, "the change", func() bool { return ok(tg.Subscriptions.Get(ctx, id))(t).Plan.ID == pro.ID })

	assert.NotEmpty(t, ok(tg.Subscriptions.Renew(ctx, unibee.RenewSubscriptionRequest{SubscriptionID: id, ManualPayment: true}))(t).Link)
	assert.Len(t, collect(t, tg.Subscriptions.AllPendingUpdates(ctx, unibee.ListPendingUpdatesParams{SubscriptionID: id})), 1)
	assert.NotEmpty(t, collect(t, tg.Subscriptions.AllTimeline(ctx, unibee.ListSubscriptionTimelineParams{UserID: user.ID, Count: 1})))
	assert.NotEmpty(t, collect(t, tg.Payments.AllTimeline(ctx, unibee.ListPaymentTimelineParams{UserID: user.ID, Count: 1})))
	assert.NotEmpty(t, collect(t, tg.Payments.AllItems(ctx, unibee.ListPaymentItemsParams{UserID: user.ID, Count: 1})))
	assert.Empty(t, collect(t, tg.Subscriptions.AllNotes(ctx, unibee.ListSubscriptionNotesParams{SubscriptionID: id})))
	assert.Empty(t, collect(t, tg.Users.AllNotes(ctx, unibee.ListUserNotesParams{UserID: user.ID})))

	require.NoError(t, tg.Users.Suspend(ctx, user.ID))
	assert.Equal(t, unibee.SubscriptionCancelled, ok(tg.Subscriptions.Get(ctx, id))(t).Subscription.Status)
	require.NoError(t, tg.Users.Resume(ctx, user.ID))
	require.NoError(t, tg.Users.ChangeEmail(ctx, unibee.ChangeEmailRequest{UserID: user.ID, NewEmail: "new-" + user.Email}))
	assert.Equal(t, "new-"+user.Email, ok(tg.Users.Get(ctx, user.ID))(t).Email)
}

// promoCredit grants a user 50 credits.
func (tg *target) promoCredit(t *testing.T, userID int64) {
	t.Helper()
	_, err := tg.API.CreditNewConfig(t.Context(), gen.CreditNewConfigRequest{
		Type: int64(unibee.CreditPromo), Currency: "USD", ExchangeRate: 100,
		PayoutEnable: new(int64(1)), RechargeEnable: new(int64(0)), PreviewDefaultUsed: new(int64(0)),
	})
	if err != nil {
		require.ErrorIs(t, err, unibee.ErrAlreadyExists)
	}
	ok(tg.Credits.AddPromo(t.Context(), unibee.AddPromoCreditRequest{UserID: userID, Currency: "USD", Amount: 50}))(t)
}

func TestPromoCredit(t *testing.T) {
	tg, ctx := newTarget(t), t.Context()
	user := tg.user(t)

	tg.promoCredit(t, user.ID)
	account := ok(tg.Credits.DeductPromo(ctx, unibee.DeductPromoCreditRequest{UserID: user.ID, Currency: "USD", Amount: 20}))(t)

	assert.Equal(t, int64(30), ok(tg.Credits.GetAccount(ctx, account.ID))(t).Amount)
	assert.Len(t, collect(t, tg.Credits.AllAccounts(ctx, unibee.ListCreditAccountsParams{UserID: user.ID})), 1)
	assert.Len(t, collect(t, tg.Credits.AllTransactions(ctx, unibee.ListCreditTransactionsParams{AccountType: unibee.CreditPromo, UserID: user.ID, Count: 1})), 2)
	_, err := tg.Credits.GetAccount(ctx, 1<<40)
	assert.ErrorIs(t, err, unibee.ErrNotFound)
}

func TestEditsThatResetWhatIsLeftOut(t *testing.T) {
	tg, ctx := newTarget(t), t.Context()
	start, end := time.Now().Unix(), time.Now().Add(time.Hour).Unix()

	discount := ok(tg.Discounts.Create(ctx, unibee.CreateDiscountRequest{
		Code: tg.tag, Name: "Ten off", BillingType: unibee.DiscountRecurring, DiscountType: unibee.DiscountPercentage,
		DiscountPercentage: 1000, CycleLimit: 3, StartTime: start, EndTime: end, Quantity: new(int64(5)),
	}))(t)
	ok(tg.Discounts.Edit(ctx, unibee.EditDiscountRequest{
		ID: discount.ID, BillingType: discount.BillingType, DiscountType: discount.DiscountType, DiscountPercentage: 500, StartTime: &start, EndTime: &end,
	}))(t)
	require.NoError(t, tg.Discounts.Activate(ctx, discount.ID))
	ok(tg.Discounts.IncreaseQuantity(ctx, discount.ID, 2))(t)
	got := ok(tg.Discounts.Get(ctx, discount.ID))(t)
	assert.Zero(t, got.CycleLimit)
	assert.Equal(t, int64(7), got.Quantity)
	require.ErrorContains(t, errOf(tg.Discounts.DecreaseQuantity(ctx, discount.ID, 7)), "without limit")
	ok(tg.Discounts.DecreaseQuantity(ctx, discount.ID, 6))(t)
	assert.Equal(t, int64(1), ok(tg.Discounts.Get(ctx, discount.ID))(t).Quantity)
	assert.Empty(t, collect(t, tg.Discounts.AllUses(ctx, unibee.ListDiscountUsesParams{ID: discount.ID})))

	lines := []unibee.NewInvoiceLine{{Name: "Day", Description: "One day", Quantity: 2, UnitAmountExcludingTax: 5000}}
	draft := ok(tg.Invoices.Create(ctx, unibee.CreateInvoiceRequest{
		UserID: tg.user(t).ID, GatewayID: tg.wireGateway(t), Currency: "USD", Name: "Consulting", TaxPercentage: 1000, Lines: lines,
	}))(t)
	assert.Equal(t, int64(11000), draft.TotalAmount)
	edited := ok(tg.Invoices.Edit(ctx, unibee.EditInvoiceRequest{InvoiceID: draft.InvoiceID, Lines: lines}))(t)
	assert.Equal(t, int64(10000), edited.TotalAmount)
	assert.Empty(t, edited.InvoiceName)
	require.NoError(t, tg.Invoices.Delete(ctx, draft.InvoiceID))
}
