// Command spectool maintains the vendored UniBee spec. Run it from the module's root.
//
//	spectool correct                      apply the rules and the overlay (the first step of go generate)
//	spectool check                        fail on dead overlay entries and undescribed wrapped fields
//	spectool update [-apidiff PATH] FROM  merge a file or URL into api/openapi.yaml and regenerate
//	spectool merge FROM                   print api/openapi.yaml with FROM merged in, changing nothing
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"os/signal"
	"path/filepath"

	"github.com/unibeego/unibee-go/internal/spectool/correct"
	"github.com/unibeego/unibee-go/internal/spectool/spec"
)

// Files, relative to the module's root.
const (
	specFile     = "api/openapi.yaml"
	overlayDir   = "api/overlay"
	contractFile = "internal/testkit/contract/unibee.gen.json"
	aliasesFile  = "unibee/aliases.gen.go"
	clientFile   = "gen/unibee.gen.go"
)

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	err := run(ctx, ".", os.Args[1:], os.Stdout)
	stop()
	if err != nil {
		fmt.Fprintln(os.Stderr, "spectool:", err)
		os.Exit(1)
	}
}

func run(ctx context.Context, root string, args []string, out io.Writer) error {
	usage := errors.New("usage: spectool correct | check | update [-apidiff PATH] FROM | merge FROM")
	if len(args) == 0 {
		return usage
	}
	flags := flag.NewFlagSet(args[0], flag.ContinueOnError)
	apidiff := flags.String("apidiff", "", "the apidiff program, for reporting breaks in the Go API")
	if err := flags.Parse(args[1:]); err != nil {
		return err
	}
	switch command := args[0]; {
	case command == "correct" && flags.NArg() == 0:
		return writeCorrected(root)
	case command == "check" && flags.NArg() == 0:
		return checkOverlay(root)
	case command == "update" && flags.NArg() == 1:
		return update(ctx, root, flags.Arg(0), *apidiff, out)
	case command == "merge" && flags.NArg() == 1:
		merged, err := merge(ctx, root, flags.Arg(0), new(report))
		if err == nil {
			_, err = out.Write(merged)
		}
		return err
	}
	return usage
}

// checkOverlay is a lint and not a test, so that an update passes the tests with no hand edit.
func checkOverlay(root string) error {
	result, err := correctVendored(root)
	if err != nil {
		return err
	}
	var errs []error
	for _, entry := range result.Unmatched {
		errs = append(errs, fmt.Errorf("%s: %s matches nothing", overlayDir, entry))
	}
	for _, name := range result.Undescribed {
		errs = append(errs, fmt.Errorf("%s: %s has no description", overlayDir, name))
	}
	return errors.Join(errs...)
}

func writeCorrected(root string) error {
	result, err := correctVendored(root)
	if err != nil {
		return err
	}
	contract, err := result.JSON()
	if err != nil {
		return err
	}
	aliases, err := result.Aliases()
	if err != nil {
		return err
	}
	return writeFiles(root, map[string][]byte{contractFile: contract, aliasesFile: aliases})
}

func correctVendored(root string) (*correct.Result, error) {
	vendored, err := os.ReadFile(filepath.Join(root, specFile))
	if err != nil {
		return nil, err
	}
	return correctSpec(root, vendored)
}

func correctSpec(root string, vendored []byte) (*correct.Result, error) {
	doc, err := spec.Load(vendored)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", specFile, err)
	}
	overlay, err := correct.ReadOverlay(os.DirFS(filepath.Join(root, overlayDir)))
	if err != nil {
		return nil, err
	}
	return correct.Apply(doc, overlay)
}
