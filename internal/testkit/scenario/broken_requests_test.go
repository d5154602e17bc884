package scenario

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/testkit/memnet"
	"github.com/unibeego/unibee-go/unibee"
)

// breakage is a way in which a proxy fails a request.
type breakage string

const (
	notFoundOnce  breakage = "a 404 page"
	notFoundReads breakage = "a 404 page for it and all later lookups"
	lateDelivery  breakage = "a 504 with late delivery"
	lostReply     breakage = "a lost reply"
)

// proxy breaks the request with one number, counted from 1, and passes on the others.
type proxy struct {
	breaks int
	how    breakage

	mu    sync.Mutex
	count int
	order int // the number of the caller's own request, among the lookups
	late  sync.WaitGroup
}

func (p *proxy) requests() int {
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.count
}

func (p *proxy) RoundTrip(req *http.Request) (*http.Response, error) {
	p.mu.Lock()
	p.count++
	if !unibee.IsLookup(req.Context()) {
		p.order = p.count
	}
	broken := p.count == p.breaks || (p.how == notFoundReads && p.count > p.breaks && unibee.IsLookup(req.Context()))
	p.mu.Unlock()
	if !broken {
		return http.DefaultTransport.RoundTrip(req)
	}
	switch p.how {
	case lostReply:
		return nil, errors.Join(deliver(req), io.ErrUnexpectedEOF)
	case lateDelivery:
		return errorPage(http.StatusGatewayTimeout), p.deliverLate(req)
	default:
		return errorPage(http.StatusNotFound), nil
	}
}

func (p *proxy) deliverLate(req *http.Request) error {
	delay := 100 * time.Millisecond
	if *live {
		delay = 2 * time.Second
	}
	held := req.Clone(context.WithoutCancel(req.Context()))
	if req.Body != nil {
		body, err := io.ReadAll(req.Body)
		if err != nil {
			return err
		}
		held.Body = io.NopCloser(bytes.NewReader(body))
	}
	if req.Method == http.MethodPost { // a GET that arrives late changes nothing
		p.late.Go(func() {
			time.Sleep(delay)
			_ = deliver(held) // nobody hears of it
		})
	}
	return nil
}

func deliver(req *http.Request) error {
	resp, err := http.DefaultTransport.RoundTrip(req)
	if err != nil {
		return err
	}
	_, err = io.Copy(io.Discard, resp.Body)
	return errors.Join(err, resp.Body.Close())
}

func errorPage(status int) *http.Response {
	page := httptest.NewRecorder()
	http.Error(page, "<html>"+http.StatusText(status)+"</html>", status)
	return page.Result()
}

// behind returns a new client, which has seen no endpoint answer, and which does not hide a fault by trying again.
func (tg *target) behind(t *testing.T, p *proxy) *unibee.Client {
	t.Helper()
	return ok(unibee.NewClient(tg.key, unibee.WithBaseURL(tg.url), unibee.WithHTTPClient(&http.Client{Transport: p}), unibee.WithMaxRetries(0)))(t)
}

// standing describes all that an order can change, without ids and times.
func (c *cardholder) standing(t *testing.T) (lines []string) {
	t.Helper()
	for _, row := range collect(t, c.tg.Subscriptions.All(t.Context(), unibee.ListSubscriptionsParams{UserID: c.ID})) {
		sub := row.Subscription
		lines = append(lines, fmt.Sprint("subscription: ", sub.Status, " seats: ", sub.Quantity, " pending: ", sub.PendingUpdateID != ""))
	}
	for _, invoice := range collect(t, c.tg.Invoices.All(t.Context(), unibee.ListInvoicesParams{UserID: c.ID})) {
		lines = append(lines, fmt.Sprint("invoice: ", invoice.InvoiceName, " ", invoice.Status))
	}
	slices.Sort(lines)
	return append(lines, fmt.Sprint("charges: ", len(c.paid(t))))
}

// Each request of a call, and each of its repeat, is broken in each way. After one more repeat, the customer must
// stand exactly as one for whom a single call went well.
func TestAKeyChargesOnceWhicheverRequestBreaks(t *testing.T) {
	t.Parallel()
	key := unibee.WithIdempotencyKey("order-19")
	for name, prepare := range purchases() {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			tg, first, repeat := newTarget(t), &proxy{}, &proxy{}
			user, buy := prepare(t, tg)
			before := len(user.paid(t))
			require.True(t, ok(buy(t.Context(), tg.behind(t, first), 1, key))(t).paid)
			settle()
			want := user.standing(t)
			require.Len(t, user.paid(t), before+1)
			ok(buy(t.Context(), tg.behind(t, repeat), 1, key))(t)

			for attempt, intact := range map[string]*proxy{"first": first, "repeat": repeat} {
				for n := 1; n <= intact.requests(); n++ {
					if *live && n != intact.order { // a lookup that breaks changes nothing on a server
						continue
					}
					for _, how := range []breakage{notFoundOnce, notFoundReads, lateDelivery, lostReply} {
						t.Run(fmt.Sprintf("%s/request %d/%s", attempt, n, how), func(t *testing.T) {
							t.Parallel()
							tg, ctx, faulty := newTarget(t), t.Context(), &proxy{breaks: n, how: how}
							user, buy := prepare(t, tg)
							if attempt == "repeat" {
								ok(buy(ctx, tg.Client, 1, key))(t)
							}

							_, _ = buy(ctx, tg.behind(t, faulty), 1, key) // which may fail
							last := ok(buy(ctx, tg.Client, 1, key))(t)

							faulty.late.Wait()
							settle()
							assert.True(t, last.paid)
							assert.True(t, attempt == "first" || faulty.order == 0, "the repeat was sent, and only the server's refusal saved it")
							assert.Equal(t, want, user.standing(t))
						})
					}
				}
			}
		})
	}
}

// without is the option by which a proxy answers a call's requests to one path with a 404 page.
func without(path string) unibee.Option {
	return unibee.WithHTTPClient(&http.Client{Transport: memnet.RoundTripper(func(req *http.Request) (*http.Response, error) {
		if strings.HasSuffix(req.URL.Path, path) {
			return errorPage(http.StatusNotFound), nil
		}
		return http.DefaultTransport.RoundTrip(req)
	})})
}
