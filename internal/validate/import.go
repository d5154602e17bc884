package validate

import (
	"encoding/json"
	"strings"
	"time"
)

// Import is the part of a subscription's import that can be checked without the server. Its fields are those of the request.
type Import struct {
	ExternalSubscriptionID, ExternalUserID, Email string
	PlanID, GatewayID, Quantity, TaxPercentage    int64
	PeriodStart, PeriodEnd                        int64
	Metadata                                      map[string]any
}

// importedMetadata leaves room for the values that the server and the client add.
var importedMetadata = Column{Chars: Metadata.Chars - 100}

// Check returns what makes the import wrong at any time.
func (r Import) Check() error {
	var f Faults
	if strings.TrimSpace(r.ExternalSubscriptionID) == "" {
		f.addf("ExternalSubscriptionID is empty; write the subscription's id in the old system")
	}
	if r.ExternalUserID == "" && strings.TrimSpace(r.Email) == "" {
		f.addf("ExternalUserID and Email are empty; name the customer")
	}
	if r.PlanID <= 0 {
		f.addf("PlanID is %d; write the ID of a plan", r.PlanID)
	}
	if r.GatewayID <= 0 {
		f.addf("GatewayID is %d; write the GatewayID of a gateway", r.GatewayID)
	}
	if r.Quantity < 0 {
		f.addf("Quantity is %d; write 1 or more", r.Quantity)
	}
	if r.TaxPercentage < 0 || r.TaxPercentage >= 10000 {
		f.addf("TaxPercentage is %d; write hundredths of a percent, from 0 to 9999", r.TaxPercentage)
	}
	f.notMilliseconds("PeriodStart", r.PeriodStart)
	f.notMilliseconds("PeriodEnd", r.PeriodEnd)
	if len(f) == 0 && (r.PeriodStart < year1980 || r.PeriodEnd <= r.PeriodStart) {
		f.addf("PeriodStart is %d and PeriodEnd is %d; write the start and the end of the current period, in Unix seconds", r.PeriodStart, r.PeriodEnd)
	}
	f.Text("ExternalSubscriptionID", r.ExternalSubscriptionID, ExternalID)
	f.Text("ExternalUserID", r.ExternalUserID, ExternalID)
	if data, err := json.Marshal(r.Metadata); err != nil {
		f.addf("Metadata is not JSON: %v", err)
	} else {
		f.Text("Metadata as JSON", string(data), importedMetadata)
	}
	return f.Err()
}

// CheckRunning returns an error unless the period is running now.
func (r Import) CheckRunning(now time.Time) error {
	if r.PeriodEnd <= now.Unix() {
		return Errorf("PeriodEnd is %s, which has passed; import the period that is running now", time.Unix(r.PeriodEnd, 0).UTC().Format(time.RFC3339))
	}
	if r.PeriodStart > now.Unix() {
		return Errorf("PeriodStart is %s, which is in the future; import the period that is running now", time.Unix(r.PeriodStart, 0).UTC().Format(time.RFC3339))
	}
	return nil
}
