// Package build is the table of what differs between the builds of UniBee that the fake imitates.
// Which endpoints and fields a build has is not here, because the spec says that.
package build

import (
	"github.com/unibeego/unibee-go/internal/testkit/contract"
	"github.com/unibeego/unibee-go/unibee/webhook"
)

// Build is a row of the table. Where a field is false, the build does what v1.8.0 does.
type Build struct {
	// Name is what the spec calls the build.
	Name string
	// Events are the types of webhook that it has, in its order.
	Events []webhook.EventType
	Says   Wording

	SignsWebhooks bool

	// Users.
	KeepsKnownAddress        bool // when a request gives a known external id another one
	SessionNeedsNoExternalID bool

	// Plans, metrics, discounts and gateways.
	ListsDefaultProductOnly  bool // when a list of plans names no product
	NoTrialOnOnetimePlans    bool
	EditAcceptsEmptyTrial    bool // on an add-on
	NeedsExchangeRate        bool // for an order in another currency than its plan's
	ArchivesMetrics          bool // a deleted one is still listed
	DiscountsKnowPlanGroups  bool
	MarksDefaultGateway      bool
	ListHidesBankDetails     bool
	PlanFilterBeatsProduct   bool // in a list of subscriptions, instead of adding to it
	SignUpChecksWireCurrency bool
	EndTimeIgnoresOpenPeriod bool // which an ended subscription can have left in its timeline

	// Changes and renewals.
	UnpaidChangeWaits        bool // until shortly before the period ends
	ChangeCancelsRenewal     bool // that is open on the old terms
	NextQuoteHasCreditLeft   bool // after what the change itself spends
	EmptyQuoteHasType        bool
	NotesPreviousStatus      bool // in the metadata of a change or a renewal
	RenewUsesRecurringCredit bool // by default, instead of the setting for previews
	SettlesZeroAtOnce        bool // a renewal of 0, instead of when a card would be charged
	ZeroRenewalAppliesChange bool

	// One-time add-ons.
	SellsAnyAddon           bool // bound or not, recurring or not, even with a subscription that has ended
	AddonUsesCustomersTerms bool // their gateway, tax and promo credit, instead of the subscription's
	AddonBillsDiscounts     bool // codes, which are checked against the add-on, and totals of 0
	AddonCheckedBeforeSaved bool
	AddonInvoiceHasSubtotal bool
	AddonShowsInvoice       bool
	AddonPaymentNamesCard   bool // from the start, so that it reads as charged automatically
	AddonRaisesLimits       bool // for as long as its own interval

	// Invoices and payments.
	RepliesNameInvoice      bool // and the payment, with what the gateway's own form needs
	ZeroPaymentLinksInvoice bool // when there is no return URL
	CreditShownAsDiscount   bool // in an invoice's lines and its original amount
	RoundsLineTax           bool
	FinishAcceptsRoundedTax bool
	InvoiceHasPaidTime      bool
	InvoiceHasPlanSnapshot  bool
	CreditNoteHasDetails    bool // the reason, and the customer as they were billed
	PaymentLineNamesPlan    bool
	ItemsListedOnce         bool // for an invoice, instead of for each of its payments

	// Usage.
	LimitsGrowWithQuantity bool
	UsageNeedsPrice        bool // for a metric that is charged
	UsageBilledByTier      bool // instead of one line at an average price
	UsageRecountedWhenPaid bool
	DeletesUsage           bool
}

// Wording is the text of the refusals that builds word differently. An empty one is a crash, whose text is masked.
type Wording struct {
	Addon, Organization, MissingMetric, WireCurrency string // single words
	NoTrial, OtherProduct, NothingToPreview          string
	DiscountCurrency, NotSubscribed                  string // {} stands for the currency, or the metric's code
	NoSubscriptionForAddon, NoSubscriptionToChange   string
	NoUserForUsage, UsageOfNobody                    string
}

// The table.
var (
	V180 = Build{
		Name: contract.V180, Events: firstEvents,
		Says: Wording{
			Addon: "addon", Organization: "organization", MissingMetric: "endpoint", WireCurrency: "reach",
			NoTrial:          "Trial not available for addon",
			OtherProduct:     "new plan's product must same with subscription",
			NothingToPreview: NothingToChange,
			DiscountCurrency: "Code currency not match plan",
			NotSubscribed:    "user has no active subscription",
			UsageOfNobody:    "UserId or ExternalUserId Needed",
		},
	}
	January = Build{
		Name: contract.January, Events: laterEvents,
		Says: Wording{
			Addon: "Addon", Organization: "Business", MissingMetric: "metric", WireCurrency: "match",
			NoTrial:                "Trial not available for addon and one-time plan",
			OtherProduct:           "New plan product not equal to sub's product",
			NothingToPreview:       "Make changes to see preview",
			DiscountCurrency:       "Unsupported discount code currency({})",
			NotSubscribed:          "The user should subscribe the plan bind metric(code:{}) first",
			NoSubscriptionForAddon: "Sub not found",
			NoSubscriptionToChange: "No latest subscription found, please purchase your first plan",
			NoUserForUsage:         "user not found, should provides one of three options, UserId, ExternalUserId, or Email",
			UsageOfNobody:          "user not found",
		},

		SignsWebhooks: true,

		KeepsKnownAddress: true, SessionNeedsNoExternalID: true,

		ListsDefaultProductOnly: true, NoTrialOnOnetimePlans: true, EditAcceptsEmptyTrial: true, NeedsExchangeRate: true,
		ArchivesMetrics: true, DiscountsKnowPlanGroups: true, MarksDefaultGateway: true, ListHidesBankDetails: true,
		PlanFilterBeatsProduct: true, SignUpChecksWireCurrency: true, EndTimeIgnoresOpenPeriod: true,

		UnpaidChangeWaits: true, ChangeCancelsRenewal: true, NextQuoteHasCreditLeft: true, EmptyQuoteHasType: true,
		NotesPreviousStatus: true, RenewUsesRecurringCredit: true, SettlesZeroAtOnce: true, ZeroRenewalAppliesChange: true,

		SellsAnyAddon: true, AddonUsesCustomersTerms: true, AddonBillsDiscounts: true, AddonCheckedBeforeSaved: true,
		AddonInvoiceHasSubtotal: true, AddonShowsInvoice: true, AddonPaymentNamesCard: true, AddonRaisesLimits: true,

		RepliesNameInvoice: true, ZeroPaymentLinksInvoice: true, CreditShownAsDiscount: true, RoundsLineTax: true,
		FinishAcceptsRoundedTax: true, InvoiceHasPaidTime: true, InvoiceHasPlanSnapshot: true, CreditNoteHasDetails: true,
		PaymentLineNamesPlan: true, ItemsListedOnce: true,

		LimitsGrowWithQuantity: true, UsageNeedsPrice: true, UsageBilledByTier: true, UsageRecountedWhenPaid: true,
		DeletesUsage: true,
	}
)

// NothingToChange is how every build refuses a change that changes nothing.
const NothingToChange = "Subscription is already on the specified plan; updates must include changes to the plan, addons, discount code or prome credit"
