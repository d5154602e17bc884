package unibee_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"log/slog"
	"net/http"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/unibee"
)

func refuseWith(w http.ResponseWriter, message string) {
	w.WriteHeader(http.StatusBadRequest)
	_ = json.NewEncoder(w).Encode(map[string]any{"code": 51, "message": message, "requestId": message})
}

func TestASecretThatTheServerEchoesIsInNoErrorOrLog(t *testing.T) {
	const start, end = "example_4eC39Hq", "LyjWDarjtT1zdp7"
	const secret = start + `<"a b">` + end
	ctx := t.Context()
	calls := map[string]func(*unibee.Client) error{
		"a field": func(c *unibee.Client) error {
			_, err := c.API.GatewaySetup(ctx, gen.GatewaySetupRequest{GatewayName: "stripe", GatewaySecret: secret})
			return err
		},
		"a nested field": func(c *unibee.Client) error {
			_, err := c.API.VATSetupUSVATGateway(ctx, gen.VATSetupUSVATGatewayRequest{APIKeys: &gen.USVATGatewayConnectionAPIKeys{APISecret: secret}})
			return err
		},
		"a field with a plain name": func(c *unibee.Client) error {
			_, err := c.API.EmailGatewaySetup(ctx, gen.EmailGatewaySetupRequest{Data: secret})
			return err
		},
		"a query": func(c *unibee.Client) error {
			_, err := c.API.AuthSSOOAuthGithub(ctx, gen.AuthSSOOAuthGithubRequest{GithubCode: new(secret)})
			return err
		},
		"WithField": func(c *unibee.Client) error {
			_, err := c.API.GatewayEdit(ctx, gen.GatewayEditRequest{}, unibee.WithField("gatewaySecret", secret))
			return err
		},
		"Do": func(c *unibee.Client) error {
			return c.Do(ctx, http.MethodPost, "/merchant/gateway/setup", map[string]string{"gatewaySecret": secret}, nil)
		},
	}
	echoes := map[string]http.HandlerFunc{
		"in SQL":    func(w http.ResponseWriter, _ *http.Request) { refuseWith(w, "kept: INSERT VALUES('"+secret+"')") },
		"cut short": func(w http.ResponseWriter, _ *http.Request) { refuseWith(w, "kept: Duplicate entry '"+start+"...'") },
		"by a proxy": func(w http.ResponseWriter, r *http.Request) {
			body, _ := io.ReadAll(r.Body)
			http.Error(w, "kept: "+r.URL.RawQuery+string(body), http.StatusForbidden)
		},
	}
	for how, call := range calls {
		for where, echo := range echoes {
			var log bytes.Buffer

			err := call(serve(t, echo, unibee.WithLogger(slog.New(slog.NewTextHandler(&log, &slog.HandlerOptions{Level: slog.LevelDebug})))))

			require.ErrorContains(t, err, "kept: ", "%s, %s", how, where)
			require.NotEmpty(t, log.String())
			assert.NotRegexp(t, start+"|"+end, fmt.Sprintf("%v %#v %s", err, err, &log), "%s, %s", how, where)
		}
	}
}

func TestAShortSecretIsRemovedOnlyAsAWordOfItsOwn(t *testing.T) {
	client := serve(t, func(w http.ResponseWriter, _ *http.Request) { refuseWith(w, "gateway not found for key 'no'") })

	_, err := client.API.GatewaySetup(t.Context(), gen.GatewaySetupRequest{GatewaySecret: "no"})

	assert.ErrorContains(t, err, "gateway not found for key '[redacted]'")
}
