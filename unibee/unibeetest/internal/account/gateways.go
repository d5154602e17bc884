package account

import (
	"strings"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/transport/optional"
	"github.com/unibeego/unibee-go/unibee"
)

// gateway returns nil for an unknown id.
func (a *Account) gateway(id int64) *unibee.Gateway {
	switch id {
	case WireGatewayID:
		return &a.wire
	case CardGatewayID:
		return &a.card
	}
	return nil
}

func (a *Account) checkGateway(id int64) error {
	return unless(a.gateway(id) != nil, "gateway not found")
}

// useGateway is for the endpoints that use a gateway without checking that there is one.
func (a *Account) useGateway(id int64) error {
	if a.gateway(id) == nil {
		return errCrashed
	}
	return nil
}

func (a *Account) listGateways(gen.GatewayListRequest) (*gen.GatewayListResult, error) {
	gateways := []unibee.Gateway{a.wire}
	gateways[0].Bank = when(a.build.ListHidesBankDetails, nil, a.wire.Bank)
	if a.cardUsed {
		gateways = append(gateways, a.card)
	}
	return &gen.GatewayListResult{Gateways: gateways}, nil
}

func (a *Account) getGateway(req gen.GatewayDetailRequest) (*gen.GatewayDetailResult, error) {
	return &gen.GatewayDetailResult{Gateway: a.gateway(optional.Value(req.GatewayID))}, a.checkGateway(optional.Value(req.GatewayID))
}

// setUpWireTransfer changes the one gateway that an account starts with.
func (a *Account) setUpWireTransfer(req gen.GatewayWireTransferSetupRequest) (*gen.GatewayWireTransferSetupResult, error) {
	req.Currency = strings.ToUpper(req.Currency)
	patch(&a.wire, req)
	return &gen.GatewayWireTransferSetupResult{Gateway: &a.wire}, nil
}
