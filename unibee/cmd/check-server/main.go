// Command check-server asks whether a UniBee server agrees with this client. It is read-only, so it can be run on production.
//
//	UNIBEE_BASE_URL=https://billing.example.com UNIBEE_API_KEY=... go run github.com/unibeego/unibee-go/unibee/cmd/check-server@main
//
// It calls each read that it can fill from the account's own data, five a second, and checks the replies against the spec.
// It prints endpoints, fields and types, and never a value from the account.
// It exits with 1 if it finds something that would break a call, and with 2 if it could not check.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/unibeego/unibee-go/unibee"
)

const (
	exitBroken    = 1
	exitUnchecked = 2
)

func main() {
	code := exitUnchecked
	client, err := connect(os.Getenv("UNIBEE_BASE_URL"), os.Getenv("UNIBEE_API_KEY"))
	if err == nil {
		code, err = run(context.Background(), client, os.Stdout)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "check-server:", err)
	}
	os.Exit(code)
}

func connect(baseURL, key string) (*unibee.Client, error) {
	if baseURL == "" || key == "" {
		return nil, errors.New("set UNIBEE_BASE_URL and UNIBEE_API_KEY")
	}
	return unibee.NewClient(key, unibee.WithBaseURL(baseURL))
}

func run(ctx context.Context, client *unibee.Client, out io.Writer) (exitCode int, _ error) {
	result, err := check(ctx, client.API)
	if err != nil {
		return exitUnchecked, err
	}
	if _, err := io.WriteString(out, result.String()); err != nil {
		return exitUnchecked, err
	}
	if len(result.broken) > 0 {
		return exitBroken, nil
	}
	return 0, nil
}
