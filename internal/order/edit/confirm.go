package edit

import (
	"fmt"
	"strings"

	"github.com/unibeego/unibee-go/internal/server/refusal"
)

// confirm binds the order's request to a price: the quote that the caller confirmed, or else the fresh quote.
func (j *job) confirm(order *Order) error {
	fresh, agreed := order.Quote, order.Quote
	if theirs := j.req.Confirm; theirs != nil {
		if !strings.EqualFold(theirs.Currency, fresh.Currency) || !j.canHonour(theirs, fresh) {
			return fmt.Errorf("unibee: %w: the edit now costs %d %s, not %d %.8s, and nothing was changed; preview it again",
				refusal.ErrQuoteChanged, fresh.TotalAmount, fresh.Currency, theirs.TotalAmount, theirs.Currency)
		}
		if theirs.TotalAmount > 0 {
			agreed = theirs
		}
	}
	change := order.change
	if change == nil || change.Metadata[followUpKey] == voidIt {
		return nil
	}
	change.ConfirmTotalAmount, change.ConfirmCurrency = agreed.TotalAmount, fresh.Currency
	if agreed.ProrationDate != 0 && agreed.ProrationDate < j.sub.CurrentPeriodEnd {
		change.ProrationDate = new(agreed.ProrationDate)
	}
	if j.redated {
		change.Metadata[redatedKey] = agreed.ProrationDate
	}
	if agreed.TotalAmount == 0 { // the server does not check a total of 0, so make sure that it cannot charge a card
		change.ManualPayment, order.free = true, true
	}
	return nil
}

// canHonour reports whether an older quote may be sent. The server prices the change at that quote's date again,
// and refuses it if the amount differs.
func (j *job) canHonour(older, fresh *Quote) bool {
	if older.TotalAmount <= 0 || fresh.TotalAmount == 0 || older.ProrationDate == 0 {
		return older.TotalAmount == fresh.TotalAmount
	}
	return j.sub.CurrentPeriodStart <= older.ProrationDate && older.ProrationDate <= fresh.ProrationDate
}
