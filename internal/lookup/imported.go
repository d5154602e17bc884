package lookup

import (
	"context"
	"fmt"
	"slices"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/server/refusal"
)

// ImportedTrialKey is a stored format. A subscription that was imported during a free trial has the trial's end in its
// Metadata under this key, as Unix seconds in a string. The server itself takes the trial for a paid period.
const ImportedTrialKey = "unibee-go/import.trial.v1"

// CanImport reports whether the server can import a subscription. The endpoint came together with its webhook event,
// and the list of events can be read without changing anything.
func (r Reader) CanImport(ctx context.Context) (bool, error) {
	res, err := r.API.WebhookEventList(ctx, r.Options...)
	return err == nil && slices.Contains(res.EventList, "subscription.import.created"), err
}

// User returns a user as they are now. It does not remember them.
func (r Reader) User(ctx context.Context, id int64) (*gen.UserDetail, error) {
	res, err := r.API.UserGet(ctx, gen.UserGetRequest{UserID: id}, r.Options...)
	if err != nil {
		return nil, err
	}
	return required(res.User, "user")
}

// Gateway returns a payment gateway. It fails if there is none.
func (r Reader) Gateway(ctx context.Context, id int64) (*gen.Gateway, error) {
	res, err := r.API.GatewayDetail(ctx, gen.GatewayDetailRequest{GatewayID: &id}, r.Options...)
	if err != nil {
		return nil, err
	}
	return required(res.Gateway, "gateway")
}

func required[T any](record *T, what string) (*T, error) {
	if record == nil {
		return nil, fmt.Errorf("unibee: %s %w", what, refusal.ErrNotFound)
	}
	return record, nil
}
