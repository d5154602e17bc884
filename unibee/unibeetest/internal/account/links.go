package account

import (
	"errors"
	"fmt"
	"strings"

	"github.com/unibeego/unibee-go/internal/billing"
	"github.com/unibeego/unibee-go/unibee"
)

const (
	invoicePath = "/in/"
	paymentPath = "/pay/"
	cardPath    = "/card/"

	invoiceLinkSource = "InvoiceLink"
	linkLife          = defaultDaysUntilDue * billing.Day
)

// page is where a link leads: to a payment, or else to a form that saves a card for a user.
type page struct {
	payment *payment

	link         string
	user         *user
	subscription *subscription // that is to get the card, or nil
	trial        *invoice      // that waits for the card, or nil
}

// cardPage returns the link of a new form that saves a card.
func (a *Account) cardPage(p page) string {
	p.link = a.url + cardPath + a.nextName("cs_")
	a.cardPages[p.link], a.cardUsed = p, true
	return p.link
}

// told is a message that the server shows instead of a page.
func told(message string) error { return fmt.Errorf("the page says %q", message) }

func (a *Account) open(link string) (page, error) {
	if p, ok := a.cardPages[link]; ok {
		return p, nil
	}
	path, _, _ := strings.Cut(strings.TrimPrefix(link, a.url), "?")
	if i := a.invoice(strings.TrimPrefix(path, invoicePath)); i != nil && link == a.invoiceLink(invoicePath, i) {
		return a.openInvoiceLink(i)
	}
	p := a.payment(strings.TrimPrefix(path, paymentPath))
	switch {
	case p == nil || link != p.Link:
		return page{}, errors.New("the server has no such link, or it has been used")
	case p.Status == unibee.PaymentCancelled:
		return page{}, told("Payment Cancelled")
	case p.Status == unibee.PaymentSucceeded:
		return page{}, told("Payment Already Success")
	case a.now() > p.CreateTime+linkLife:
		return page{}, told("Payment Expired")
	}
	return page{payment: p}, nil
}

// openInvoiceLink makes a new payment every time, in place of the open one.
func (a *Account) openInvoiceLink(i *invoice) (page, error) {
	switch {
	case i.deleted:
		return page{}, told("Invoice Deleted")
	case i.Status == unibee.InvoiceCancelled:
		return page{}, told("Invoice Cancelled")
	case i.Status == unibee.InvoiceFailed:
		return page{}, told("Invoice Failure")
	case i.Status == unibee.InvoicePending:
		return page{}, told("Invoice Not Ready")
	case !i.open():
		return page{}, errors.New("the invoice is paid, so the link leads to its PDF")
	case i.TotalAmount <= 0:
		return page{}, errors.New("the server answers HTTP 500: TotalAmount Invalid")
	case a.now() > i.FinishTime+max(i.DaysUntilDue*billing.Day, linkLife):
		return page{}, told("Invoice Expire")
	}
	return page{payment: a.collect(i, charging{source: invoiceLinkSource, manual: true})}, nil
}

// OpenLink is a customer who opens a link and leaves.
func (a *Account) OpenLink(link string) error {
	_, err := a.open(link)
	return err
}

// PayLink is a customer who enters a new card at a link.
func (a *Account) PayLink(link string, behaves Card) error {
	at, err := a.open(link)
	switch p := at.payment; {
	case err != nil:
		return err
	case p == nil:
		delete(a.cardPages, at.link)
		c := a.saveCard(at.user, behaves)
		if s := at.subscription; s != nil {
			s.GatewayID, s.DefaultPaymentMethodID = CardGatewayID, c.id
		}
		if a.setDefault(at.user, CardGatewayID, c.id); at.trial != nil && at.trial.open() {
			a.startTrial(at.trial)
		}
	case p.GatewayID != CardGatewayID:
		return errors.New("a wire transfer has no page for a card; use Invoices.MarkPaid")
	case behaves == CardDeclines:
		return a.declineAtPage(p)
	default:
		a.payAtPage(p, a.saveCard(p.invoice.user, behaves))
	}
	return nil
}

// Authenticate is a customer who confirms a charge with the saved card.
func (a *Account) Authenticate(link string) error {
	at, err := a.open(link)
	if err != nil {
		return err
	}
	p := at.payment
	if p == nil || p.manual || p.GatewayID != CardGatewayID || a.cardFor(p.invoice) == nil {
		return errors.New("no saved card waits at this link; use PayLink")
	}
	c := a.cardFor(p.invoice)
	if c.behaves == CardDeclines {
		return a.declineAtPage(p)
	}
	a.payAtPage(p, c)
	return nil
}
