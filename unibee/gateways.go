package unibee

import (
	"context"

	"github.com/unibeego/unibee-go/gen"
)

// GatewayService reads your account's payment gateways, such as Stripe or wire transfer. To set one up, use Client.API.
type GatewayService struct{ client *Client }

// List returns all gateways. The server does not page them.
func (s *GatewayService) List(ctx context.Context, opts ...Option) ([]Gateway, error) {
	res, err := s.client.API.GatewayList(ctx, gen.GatewayListRequest{}, opts...)
	if err != nil {
		return nil, err
	}
	return res.Gateways, nil
}

// Get returns a gateway by its GatewayID.
func (s *GatewayService) Get(ctx context.Context, id int64, opts ...Option) (*Gateway, error) {
	res, err := s.client.API.GatewayDetail(ctx, gen.GatewayDetailRequest{GatewayID: &id}, opts...)
	if err != nil {
		return nil, err
	}
	return found(res.Gateway, "gateway")
}
