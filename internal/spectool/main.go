// Command spectool maintains the vendored UniBee spec and the code generated from it. Run it from the module's root.
//
//	spectool generate                   write the generated files for UniBee (the first step of go generate)
//	spectool check                      fail on dead overlay entries, missing descriptions and answers, and what would stop a release
//	spectool undescribed [TEXT]         list what has no description, or only the entries with TEXT in them
//	spectool update [-build NAME] FROM  merge a file or URL into api/openapi.yaml and regenerate; -all prints the whole report
//	spectool merge [-build NAME] FROM   print api/openapi.yaml with FROM merged in, changing nothing
//	spectool release [COMMIT]           record the generated Go API, and what it sends, as released
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"os/signal"
)

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	err := run(ctx, project{root: ".", module: "."}, os.Args[1:], os.Stdout)
	stop()
	if err != nil {
		fmt.Fprintln(os.Stderr, "spectool:", err)
		os.Exit(1)
	}
}

func run(ctx context.Context, p project, args []string, out io.Writer) error {
	usage := errors.New("usage: spectool generate | check | undescribed [TEXT] | update [-build NAME] FROM | merge [-build NAME] FROM | release [COMMIT]")
	if len(args) == 0 {
		return usage
	}
	flags := flag.NewFlagSet(args[0], flag.ContinueOnError)
	build := flags.String("build", "", "the name by which comments call the server whose whole spec FROM is")
	all := flags.Bool("all", false, "cut no section of the report short")
	if err := flags.Parse(args[1:]); err != nil {
		return err
	}
	switch command := args[0]; {
	case command == "generate" && flags.NArg() == 0:
		return p.generate()
	case command == "check" && flags.NArg() == 0:
		return p.check(ctx)
	case command == "undescribed" && flags.NArg() <= 1:
		return p.listUndescribed(flags.Arg(0), out)
	case command == "release" && flags.NArg() <= 1:
		return p.release(ctx, flags.Arg(0))
	case command == "update" && flags.NArg() == 1:
		return p.update(ctx, flags.Arg(0), *build, *all, out)
	case command == "merge" && flags.NArg() == 1:
		doc, err := p.merge(ctx, flags.Arg(0), *build, new(report))
		if err != nil {
			return err
		}
		merged, err := doc.Marshal()
		if err == nil {
			_, err = out.Write(merged)
		}
		return err
	}
	return usage
}
