package unibeetest

import (
	"strings"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/unibee"
)

// gateway returns nil for an unknown id.
func (a *account) gateway(id int64) *unibee.Gateway {
	switch id {
	case GatewayID:
		return &a.wire
	case CardGatewayID:
		return &a.card
	}
	return nil
}

func (a *account) checkGateway(id int64) error {
	return unless(a.gateway(id) != nil, "gateway not found")
}

// useGateway is for the endpoints that use a gateway without checking that there is one.
func (a *account) useGateway(id int64) error {
	if a.gateway(id) == nil {
		return errCrashed
	}
	return nil
}

func (a *account) listGateways(gen.GatewayListRequest) (*gen.GatewayListResult, error) {
	gateways := []unibee.Gateway{a.wire}
	gateways[0].Bank = byBuild(a, a.wire.Bank, nil)
	if a.cardUsed {
		gateways = append(gateways, a.card)
	}
	return &gen.GatewayListResult{Gateways: gateways}, nil
}

func (a *account) getGateway(req gen.GatewayDetailRequest) (*gen.GatewayDetailResult, error) {
	return &gen.GatewayDetailResult{Gateway: a.gateway(valueOf(req.GatewayID))}, a.checkGateway(valueOf(req.GatewayID))
}

// setUpWireTransfer changes the one gateway that an account starts with.
func (a *account) setUpWireTransfer(req gen.GatewayWireTransferSetupRequest) (*gen.GatewayWireTransferSetupResult, error) {
	req.Currency = strings.ToUpper(req.Currency)
	patch(&a.wire, req)
	return &gen.GatewayWireTransferSetupResult{Gateway: &a.wire}, nil
}
