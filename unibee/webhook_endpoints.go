package unibee

import (
	"context"
	"iter"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/paging"
)

// WebhookEndpointService manages the URLs to which UniBee sends events. Package webhook receives the events.
type WebhookEndpointService struct{ client *Client }

// List returns all webhook endpoints. The server does not page them.
func (s *WebhookEndpointService) List(ctx context.Context, opts ...Option) ([]WebhookEndpoint, error) {
	res, err := s.client.API.WebhookEndpointList(ctx, opts...)
	if err != nil {
		return nil, err
	}
	return res.EndpointList, nil
}

// EventTypes returns the events that the server can send.
func (s *WebhookEndpointService) EventTypes(ctx context.Context, opts ...Option) ([]EventType, error) {
	res, err := s.client.API.WebhookEventList(ctx, opts...)
	if err != nil {
		return nil, err
	}
	return res.EventList, nil
}

// Create adds an endpoint. The server does not return it; find it in List by its URL. A URL that
// exists fails with [ErrAlreadyExists], so after [ErrOutcomeUnknown] it is safe to repeat the same
// request.
func (s *WebhookEndpointService) Create(ctx context.Context, req CreateWebhookEndpointRequest, opts ...Option) error {
	_, err := s.client.API.WebhookNewEndpoint(ctx, req, opts...)
	return err
}

// Edit replaces both the URL and the events. Leaving out Events unsubscribes from all of them.
func (s *WebhookEndpointService) Edit(ctx context.Context, req EditWebhookEndpointRequest, opts ...Option) error {
	_, err := s.client.API.WebhookUpdateEndpoint(ctx, req, opts...)
	return err
}

// Delete removes an endpoint.
func (s *WebhookEndpointService) Delete(ctx context.Context, id int64, opts ...Option) error {
	_, err := s.client.API.WebhookDeleteEndpoint(ctx, gen.WebhookDeleteEndpointRequest{EndpointID: id}, opts...)
	return err
}

// ListLogs returns one page of an endpoint's deliveries, the newest first.
func (s *WebhookEndpointService) ListLogs(ctx context.Context, params ListWebhookLogsParams, opts ...Option) (*Page[WebhookLog], error) {
	return newPage(s.logs(params).OnePage(ctx, opts))
}

// AllLogs yields every delivery to an endpoint once; see [Pager].
func (s *WebhookEndpointService) AllLogs(ctx context.Context, params ListWebhookLogsParams, opts ...Option) iter.Seq2[WebhookLog, error] {
	return s.logs(params).All(ctx, s.client.transport, opts)
}

func (s *WebhookEndpointService) logs(p ListWebhookLogsParams) paging.List[ListWebhookLogsParams, WebhookLog, int64] {
	return paging.List[ListWebhookLogsParams, WebhookLog, int64]{
		Params: p, Page: p.Page, Count: p.Count,
		Key: func(v WebhookLog) int64 { return v.ID },
		Fetch: func(ctx context.Context, p ListWebhookLogsParams, page, count int64, opts []Option) ([]WebhookLog, int64, error) {
			p.Page, p.Count = page, count
			res, err := s.client.API.WebhookEndpointLogList(ctx, p, opts...)
			if err != nil {
				return nil, 0, err
			}
			return res.EndpointLogList, res.Total, nil
		},
	}
}

// Resend delivers a logged event again, unsigned. The server reports success even if the delivery
// fails, and does not log it.
func (s *WebhookEndpointService) Resend(ctx context.Context, logID int64, opts ...Option) error {
	_, err := s.client.API.WebhookResend(ctx, gen.WebhookResendRequest{LogID: logID}, opts...)
	return err
}
