// Command wire holds the client to api/requests.txt, the record of what each released method sends.
// It calls the methods with sample values, over a transport that stays in memory.
//
//	wire check DIR    fail if a request differs from the record in the folder DIR
//	wire accept DIR   rewrite the record's lines, after a deliberate correction
//	wire release DIR  record every method
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/unibeego/unibee-go/internal/spectool/released"
)

const (
	apiFile    = "released.txt"
	recordFile = "requests.txt"
)

func main() {
	if len(os.Args) != 3 {
		fmt.Fprintln(os.Stderr, "usage: wire check|accept|release DIR")
		os.Exit(2)
	}
	if err := run(context.Background(), os.Args[1], os.Args[2], os.Stdout); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func run(ctx context.Context, command, dir string, out io.Writer) error {
	data, err := os.ReadFile(filepath.Join(dir, apiFile))
	if err != nil {
		return err
	}
	api, err := released.Parse(data)
	if err != nil {
		return fmt.Errorf("%s: %w", apiFile, err)
	}
	now, file := observe(ctx, api), filepath.Join(dir, recordFile)
	switch command {
	case "check":
		return check(file, now, out)
	case "accept":
		return accept(file, now, out)
	case "release":
		return write(file, now.withoutRepeats())
	}
	return fmt.Errorf("there is no command %q", command)
}

func check(file string, now record, out io.Writer) error {
	was, err := readRecord(file)
	if err != nil {
		return err
	}
	if changes := was.changesIn(now); changes != nil {
		return fmt.Errorf(`released methods would not send what api/%[1]s records:
  %[2]s
To keep a request as it was, give its endpoint a "method" or its field "always" in api/overlay, or mend the wrapper.
To record a correction that you have made on purpose, run "make accept-requests", and commit api/%[1]s with the reason.
To let an update change a request, delete its lines from api/%[1]s`, recordFile, strings.Join(changes, "\n  "))
	}
	_, err = fmt.Fprintf(out, "No change in the %d recorded requests.\n", len(was))
	return err
}

func accept(file string, now record, out io.Writer) error {
	was, err := readRecord(file)
	if err != nil {
		return err
	}
	maps.DeleteFunc(now, func(c call, _ string) bool { return was[c] == "" })
	if err := write(file, now); err != nil {
		return err
	}
	changes := was.changesIn(now)
	_, err = fmt.Fprintln(out, strings.Join(append([]string{fmt.Sprintf("Recorded %d changed request(s).", len(changes))}, changes...), "\n  "))
	return err
}

// write refuses a record in which a full call sends nothing, since that would pin none of its fields.
func write(file string, r record) error {
	var errs []error
	for _, c := range slices.SortedFunc(maps.Keys(r), call.compare) {
		if c.filling != zero && strings.HasPrefix(r[c], nothingSent) {
			errs = append(errs, fmt.Errorf("%s sends %s; give it values or replies that it takes, in internal/spectool/wire/samples.go", c, r[c]))
		}
	}
	if errs != nil {
		return errors.Join(errs...)
	}
	return os.WriteFile(file, r.marshal(), 0o666)
}
