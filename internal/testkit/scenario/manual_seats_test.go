package scenario

import (
	"context"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/unibee"
)

func giveFreeDays(ctx context.Context, client *unibee.Client, subscriptionID string, days int64) error {
	_, err := client.API.SubscriptionAddNewTrialStart(ctx, gen.SubscriptionAddNewTrialStartRequest{
		SubscriptionID: subscriptionID, AppendTrialEndHour: days * 24,
	})
	return err
}
