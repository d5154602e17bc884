package catalog_test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/catalog"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
)

func grandfather(c *catalog.Catalog) { c.Plans[0].Grandfather = true }

func proAt(amount int64) func(*catalog.Catalog) {
	return func(c *catalog.Catalog) { c.Plans[0].Amount = amount }
}

func TestGrandfatherKeepsOlderVersionsActiveAndUnpublished(t *testing.T) {
	publishAddon := func(c *catalog.Catalog) { c.Plans[1].Published = true }
	dearerAddon := func(c *catalog.Catalog) { c.Plans[1].Amount = 700 }
	dropAddon := func(c *catalog.Catalog) { c.Plans[0].Addons, c.Plans[1].Retired = nil, true }
	const basic = "basic 900 active unpublished"
	kept := []string{
		"basic 900 soft archived", "pro 3900 active +700 published", "pro@id 2900 active +500 unpublished",
		"storage 700 active unpublished", "storage@id 500 active unpublished",
	}
	for name, tt := range map[string]struct {
		deploys []catalog.Catalog
		want    []string
	}{
		"set with the new price": {[]catalog.Catalog{shop(dearer, grandfather)}, kept},
		"set later":              {[]catalog.Catalog{shop(dearer), shop(dearer, grandfather)}, kept},
		"cleared":                {[]catalog.Catalog{shop(dearer, grandfather), shop(dearer)}, outcome(t, shop(), shop(dearer))},
		"only the add-on is dearer": {
			[]catalog.Catalog{shop(dearerAddon, grandfather)},
			[]string{basic, "pro 2900 active +700 published", "storage 700 active unpublished", "storage@id 500 active unpublished"},
		},
		"the add-on of an older version is retired": {
			[]catalog.Catalog{shop(proAt(3900), dropAddon, grandfather)},
			[]string{basic, "pro 3900 active published", "pro@id 2900 active +500 unpublished", "storage 500 active unpublished"},
		},
		"an add-on that no older version has is retired": {
			[]catalog.Catalog{shop(dropAddon, grandfather)},
			[]string{basic, "pro 2900 active published", "storage 500 soft archived"},
		},
		"back to the old price": {
			[]catalog.Catalog{shop(proAt(3900), grandfather), shop(grandfather)},
			[]string{basic, "pro 2900 active +500 published", "pro@id 2900 active +500 unpublished", "pro@id 3900 active +500 unpublished", "storage 500 active unpublished"},
		},
		"retired": {
			[]catalog.Catalog{shop(proAt(3900), grandfather), shop(grandfather, func(c *catalog.Catalog) { c.Plans[0].Retired = true })},
			[]string{basic, "pro 3900 soft archived", "pro@id 2900 soft archived", "storage 500 active unpublished"},
		},
	} {
		t.Run(name, func(t *testing.T) {
			client := fake(t).Client()
			apply(t, client, shop(publishAddon))
			for _, want := range tt.deploys {
				apply(t, client, want)
				assert.Equal(t, "no changes", diff(t, client, want))
			}
			assert.Equal(t, tt.want, listed(t, client))
		})
	}
}

func TestDiffComparesWithTheVersionOnSaleAndNamesWhatIsRestored(t *testing.T) {
	client := fake(t).Client()
	first := apply(t, client, shop()).PlanIDs["pro"]
	apply(t, client, shop(proAt(3900)))

	assert.Equal(t, fmt.Sprintf("~ plan pro: restore plan %d, unpublished", first), diff(t, client, shop(proAt(3900), grandfather)))
	apply(t, client, shop(proAt(3900), grandfather))
	for _, want := range []catalog.Catalog{shop(proAt(4900), grandfather), shop(proAt(4900))} {
		assert.Equal(t, "~ plan pro: amount 39.00 -> 49.00 USD (new version; subscribers keep the old)", diff(t, client, want))
	}
}

func TestDiffWarnsOfSubscribersWhoCouldNoLongerEdit(t *testing.T) {
	client := fake(t).Client()
	ids := apply(t, client, shop()).PlanIDs
	assert.Empty(t, warningsOf(t, client, shop(dearer)), "nobody has subscribed")
	_, err := client.Subscriptions.Create(t.Context(), unibee.CreateSubscriptionRequest{
		Email: "a@example.com", ExternalUserID: "a", PlanID: ids["pro"], GatewayID: new(int64(unibeetest.GatewayID)), StartIncomplete: true,
	})
	require.NoError(t, err)

	const advice = " cannot change their seats at their own price once it is archived; set Grandfather to keep it active"
	assert.Equal(t, []string{
		fmt.Sprint("subscribers who have the add-on plan ", ids["storage"], advice), fmt.Sprint("subscribers of plan ", ids["pro"], advice),
	}, warningsOf(t, client, shop(dearer)))
	assert.Empty(t, warningsOf(t, client, shop(dearer, grandfather)))
	assert.Contains(t, diff(t, client, shop(grandfather, func(c *catalog.Catalog) { c.Plans[0].Retired = true })), "in spite of Grandfather")
}
