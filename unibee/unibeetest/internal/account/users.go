package account

import (
	"cmp"
	"slices"
	"strings"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/transport/optional"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/webhook"
)

type user struct {
	unibee.User
	wallet
	planID        int64  // of the subscription that User names
	planName      string // likewise
	hasPaid       bool   // a subscription's invoice, ever
	subscriptions []*subscription
	purchases     []*purchase
	credits       []*unibee.CreditAccount

	lastDetails  billingDetails
	lastSnapshot *unibee.User
}

// billingDetails is what an invoice keeps of its user.
type billingDetails struct {
	Email, CountryCode, CountryName, VATNumber, UserName, Mobile, Phone string
	Address, FirstName, LastName, CompanyName, City, ZipCode            string
	TaxPercentage, GatewayID                                            int64
	Type                                                                unibee.UserType
}

// snapshot is shared by a user's invoices for as long as it is true.
func (u *user) snapshot() *unibee.User {
	details := billingDetails{
		u.Email, u.CountryCode, u.CountryName, u.VATNumber, u.UserName, u.Mobile, u.Phone,
		u.Address, u.FirstName, u.LastName, u.CompanyName, u.City, u.ZipCode, u.TaxPercentage, u.GatewayID, u.Type,
	}
	if details != u.lastDetails {
		u.lastDetails, u.lastSnapshot = details, convert[unibee.User](details)
	}
	return u.lastSnapshot
}

// user finds a user by the first of the ids that is set.
func (a *Account) user(id int64, email, externalID string) *user {
	switch {
	case id != 0:
		return a.userByID[id]
	case email != "":
		return a.userByEmail[fold(email)]
	case externalID != "":
		return a.userByExternalID[fold(externalID)]
	}
	return nil
}

// rename gives a user the ids that are not empty.
func (a *Account) rename(u *user, email, externalID string) {
	set := func(index map[string]*user, field *string, to string) {
		if to != "" {
			delete(index, fold(*field))
			*field, index[fold(to)] = to, u
		}
	}
	set(a.userByEmail, &u.Email, email)
	set(a.userByExternalID, &u.ExternalUserID, externalID)
}

// answersTo is the filter by external id.
func (u *user) answersTo(externalID string) bool {
	return externalID == "" || same(externalID, u.ExternalUserID)
}

// is is the filter by id, or else by whole address.
func (u *user) is(id int64, email string) bool {
	if id > 0 {
		return id == u.ID
	}
	return email == "" || same(email, u.Email)
}

func (u *user) checkActive() error {
	return unless(u.Status != unibee.UserSuspended, "Your account has been suspended")
}

// userDetail opens the promo credit accounts that the user lacks, as reading a user does on the server.
func (a *Account) userDetail(u *user) *unibee.UserDetail {
	detail := convert[unibee.UserDetail](u.User)
	detail.PlanID, detail.SubscriptionName, detail.Gateway = u.planID, u.planName, a.gateway(u.GatewayID)
	for _, config := range a.creditConfigs {
		if config.Type == promoType {
			a.openCreditAccount(u, config.Currency)
		}
	}
	detail.PromoCreditAccounts, _ = pageOf(u.credits, 0, int64(len(u.credits)), a.showCredit)
	return detail
}

func (a *Account) announceUser(event webhook.EventType, u *user) {
	a.emit(event, func() any { return a.userDetail(u) })
}

func (a *Account) setCountry(u *user, code string) {
	if code != "" && code != u.CountryCode {
		u.CountryCode = code
		a.announceUser(webhook.UserUpdated, u)
	}
}

// fillIn takes the details that a request gives of a user who exists.
func (u *user) fillIn(from *unibee.User) {
	for field, value := range map[*string]string{
		&u.Address: from.Address, &u.Phone: from.Phone, &u.FirstName: from.FirstName, &u.LastName: from.LastName, &u.City: from.City,
		&u.ZipCode: from.ZipCode, &u.Language: from.Language, &u.CompanyName: from.CompanyName, &u.RegistrationNumber: from.RegistrationNumber,
	} {
		*field = cmp.Or(value, *field)
	}
	u.Type = cmp.Or(from.Type, u.Type)
}

// findOrCreateUser is what the server does wherever a request describes a user.
// A new external id with a known address takes that user over.
func (a *Account) findOrCreateUser(described *unibee.User) (*user, error) {
	email := strings.TrimSpace(described.Email)
	byEmail := a.user(0, email, "")
	if u := cmp.Or(a.user(0, "", described.ExternalUserID), byEmail); u != nil {
		if !a.build.KeepsKnownAddress && byEmail != nil && byEmail != u {
			return nil, refuse("email of other externalUserId exist")
		}
		if a.rename(u, when(a.build.KeepsKnownAddress, "", email), described.ExternalUserID); u.Status != unibee.UserActive {
			return nil, refuse("account status abnormal")
		}
		u.fillIn(described)
		a.announceUser(webhook.UserUpdated, u)
		return u, nil
	}
	err := cmp.Or(unless(email != "", "The Email field is required"), unless(described.VATNumber == "", "countryCode is blank while vatNumber provided"))
	if err != nil {
		return nil, err
	}
	u := &user{User: *described}
	u.ID, u.MerchantID, u.CreateTime = a.nextID("user"), merchantID, a.now()
	a.users, a.userByID[u.ID] = append(a.users, u), u
	a.rename(u, email, u.ExternalUserID)
	a.announceUser(webhook.UserCreated, u)
	return u, nil
}

// createUser answers as a production server does. Others take a known address as an update.
func (a *Account) createUser(req unibee.CreateUserRequest) (*gen.UserNewResult, error) {
	if a.user(0, req.Email, "") != nil {
		return nil, refuse("same email exist")
	}
	u, err := a.findOrCreateUser(convert[unibee.User](req))
	if err != nil {
		return nil, err
	}
	return &gen.UserNewResult{User: &u.User}, nil
}

func (a *Account) getUser(req gen.UserGetRequest) (*gen.UserGetResult, error) {
	u := a.userByID[req.UserID]
	if u == nil {
		return nil, refuse("User not found")
	}
	return &gen.UserGetResult{User: a.userDetail(u)}, nil
}

func (a *Account) listUsers(req unibee.ListUsersParams) (*gen.UserListResult, error) {
	hasEmail, hasFirstName, hasLastName := like(req.Email), like(req.FirstName), like(req.LastName)
	users := filter(a.users, func(u *user) bool {
		return equals(req.UserID, u.ID) && u.answersTo(optional.Value(req.ExternalUserID)) && hasEmail(u.Email) && hasFirstName(u.FirstName) && hasLastName(u.LastName) &&
			equals(req.SubscriptionID, u.SubscriptionID) && among(req.SubStatus, u.SubscriptionStatus) && among(req.PlanIDs, u.planID) &&
			among(req.Status, u.Status) && among(req.GatewayIDs, u.GatewayID) && between(req.CreateTimeStart, req.CreateTimeEnd, u.CreateTime)
	})
	err := sortUsers(users, req.SortField, req.SortType)
	items, total := pageOf(users, req.Page, req.Count, a.userDetail)
	return &gen.UserListResult{UserAccounts: items, Total: total}, err
}

func sortUsers(users []*user, field string, order unibee.SortOrder) error {
	if field != "email" {
		return byCreation(users, field, order, func(u *user) int64 { return u.CreateTime })
	}
	keys := make(map[*user]string, len(users))
	for _, u := range users {
		keys[u] = fold(u.Email)
	}
	compare, err := sorted(field, order, field, map[string]func(a, b *user) int{field: func(a, b *user) int { return cmp.Compare(keys[a], keys[b]) }})
	if err == nil {
		slices.SortStableFunc(users, compare)
	}
	return err
}

// listNotes has none to give for a user or a subscription: they are written in the portal, and an API key cannot.
func (a *Account) listNotes(struct{}) error { return nil }
