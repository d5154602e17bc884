package edit

import (
	"fmt"
	"strings"

	"github.com/unibeego/unibee-go/internal/server/refusal"
)

// confirm puts a total and its ProrationDate into the order's change, so that the server refuses to charge any other
// amount. They come from the quote that the caller confirmed, or else from the fresh quote.
func (j *job) confirm(order *Order) error {
	fresh, agreed := order.Quote, order.Quote
	if confirmed := j.req.Confirm; confirmed != nil {
		if !strings.EqualFold(confirmed.Currency, fresh.Currency) || !j.canHonour(confirmed, fresh) {
			return fmt.Errorf("unibee: %w: the edit now costs %d %s, not %d %.8s, and nothing was changed; preview it again",
				refusal.ErrQuoteChanged, fresh.TotalAmount, fresh.Currency, confirmed.TotalAmount, confirmed.Currency)
		}
		if confirmed.TotalAmount > 0 {
			agreed = confirmed
		}
	}
	change := order.change
	if change == nil || change.Metadata[followUpKey] == followUpVoid { // nothing is to be paid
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
