package unibee

import (
	"context"
	"iter"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/listing"
)

// WebhookEndpointService says where UniBee sends events. Package webhook receives them.
type WebhookEndpointService service

// List returns all webhook endpoints. The server does not page them.
func (s *WebhookEndpointService) List(ctx context.Context, opts ...Option) ([]WebhookEndpoint, error) {
	res, err := s.api.WebhookEndpointList(ctx, opts...)
	if err != nil {
		return nil, err
	}
	return res.EndpointList, nil
}

// EventTypes returns the events that the server can send.
func (s *WebhookEndpointService) EventTypes(ctx context.Context, opts ...Option) ([]EventType, error) {
	res, err := s.api.WebhookEventList(ctx, opts...)
	if err != nil {
		return nil, err
	}
	return res.EventList, nil
}

// Create adds an endpoint. The server does not return it; find it in List by its URL. A URL that
// exists fails with [ErrAlreadyExists], so after [ErrOutcomeUnknown] it is safe to repeat the same
// request.
func (s *WebhookEndpointService) Create(ctx context.Context, req CreateWebhookEndpointRequest, opts ...Option) error {
	_, err := s.api.WebhookNewEndpoint(ctx, req, opts...)
	return err
}

// Edit replaces both the URL and the events. Leaving out Events unsubscribes from all of them.
func (s *WebhookEndpointService) Edit(ctx context.Context, req EditWebhookEndpointRequest, opts ...Option) error {
	_, err := s.api.WebhookUpdateEndpoint(ctx, req, opts...)
	return err
}

// Delete removes an endpoint.
func (s *WebhookEndpointService) Delete(ctx context.Context, id int64, opts ...Option) error {
	_, err := s.api.WebhookDeleteEndpoint(ctx, gen.WebhookDeleteEndpointRequest{EndpointID: id}, opts...)
	return err
}

// ListLogs returns one page of an endpoint's deliveries, the newest first.
func (s *WebhookEndpointService) ListLogs(ctx context.Context, params ListWebhookLogsParams, opts ...Option) (*Page[WebhookLog], error) {
	return onePage(ctx, s.logs(params), opts)
}

// AllLogs yields every delivery to an endpoint once; see [Pager].
func (s *WebhookEndpointService) AllLogs(ctx context.Context, params ListWebhookLogsParams, opts ...Option) iter.Seq2[WebhookLog, error] {
	return s.logs(params).All(ctx, opts)
}

func (s *WebhookEndpointService) logs(p ListWebhookLogsParams) listing.Of[ListWebhookLogsParams, WebhookLog, int64] {
	return listing.Of[ListWebhookLogsParams, WebhookLog, int64]{
		Transport: s.transport, Params: p,
		Key: func(v WebhookLog) int64 { return v.ID },
		Fetch: func(ctx context.Context, p ListWebhookLogsParams, opts ...Option) ([]WebhookLog, int64, error) {
			res, err := s.api.WebhookEndpointLogList(ctx, p, opts...)
			return deref(res).EndpointLogList, deref(res).Total, err
		},
	}
}

// Resend delivers a logged event again, unsigned. The server reports success even if the delivery
// fails, and does not log it.
func (s *WebhookEndpointService) Resend(ctx context.Context, logID int64, opts ...Option) error {
	_, err := s.api.WebhookResend(ctx, gen.WebhookResendRequest{LogID: logID}, opts...)
	return err
}
