package unibeetest

import (
	"strings"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/unibee"
)

func (a *account) listGateways(gen.GatewayListRequest) (*gen.GatewayListResult, error) {
	return &gen.GatewayListResult{Gateways: []unibee.Gateway{a.gateway}}, nil
}

func (a *account) getGateway(req gen.GatewayDetailRequest) (*gen.GatewayDetailResult, error) {
	return &gen.GatewayDetailResult{Gateway: &a.gateway}, checkGateway(valueOf(req.GatewayID))
}

func checkGateway(id int64) error { return unless(id == GatewayID, "gateway not found") }

// setUpWireTransfer changes the one gateway that an account starts with.
func (a *account) setUpWireTransfer(req gen.GatewayWireTransferSetupRequest) (*gen.GatewayWireTransferSetupResult, error) {
	req.Currency = strings.ToUpper(req.Currency)
	patch(&a.gateway, req)
	return &gen.GatewayWireTransferSetupResult{Gateway: &a.gateway}, nil
}
