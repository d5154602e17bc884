package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"github.com/unibeego/unibee-go/internal/spectool/spec"
)

// merge returns the vendored spec with source merged in. Without a vendored spec it starts one.
func merge(ctx context.Context, root, source string, r *report) ([]byte, error) {
	data, err := spec.Fetch(ctx, source)
	if err != nil {
		return nil, err
	}
	inputs, err := spec.Parse(data)
	if err != nil {
		return nil, err
	}

	doc := spec.New()
	vendored, err := os.ReadFile(filepath.Join(root, specFile))
	if err == nil {
		doc, err = spec.Load(vendored)
	}
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("%s: %w", specFile, err)
	}
	for _, input := range inputs {
		r.inputs = append(r.inputs, fmt.Sprintf("Read %d Merchant API path(s) of build %q.", input.Paths.Len(), input.Info.Version))
		r.skipped = append(r.skipped, input.Skipped...)
		doc.Merge(input, &r.changes)
	}
	return doc.Marshal()
}

// update does all its work on a copy of the module, and touches root only once that has generated and compiled.
func update(ctx context.Context, root, source, apidiff string, out io.Writer) error {
	var r report
	files, err := prepare(ctx, root, source, apidiff, &r)
	if err != nil {
		return fmt.Errorf("%w\nNothing was changed", err)
	}
	if err := writeFiles(root, files); err != nil {
		return err
	}
	r.written = len(files) > 0
	if _, err := io.WriteString(out, r.String()); err != nil {
		return err
	}
	if r.wrapperErr != nil {
		return fmt.Errorf("the update is written, and hand-written code must now follow it: %w", r.wrapperErr)
	}
	return nil
}

// prepare returns the new contents of the files that an update changes.
func prepare(ctx context.Context, root, source, apidiff string, r *report) (map[string][]byte, error) {
	merged, err := merge(ctx, root, source, r)
	if err != nil {
		return nil, err
	}
	corrected, err := correctSpec(root, merged)
	if err != nil {
		return nil, err
	}
	r.unmatched, r.undescribed = corrected.Unmatched, corrected.Undescribed
	if current, err := os.ReadFile(filepath.Join(root, specFile)); err == nil && bytes.Equal(current, merged) {
		return nil, nil
	}

	stage, err := os.MkdirTemp("", "update-spec-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(stage) //nolint:errcheck // scratch space
	if err := copyModule(root, stage); err != nil {
		return nil, err
	}
	files := map[string][]byte{specFile: merged}
	if err := writeFiles(stage, files); err != nil {
		return nil, err
	}
	if _, err := command(ctx, stage, "go", "generate", "."); err != nil {
		return nil, err
	}
	if _, err := command(ctx, stage, "go", "build", "./gen"); err != nil {
		return nil, err
	}
	// A changed type can need a change in the wrapper, which can only be made with the update in place.
	_, r.wrapperErr = command(ctx, stage, "go", "build", "./unibee/...")
	if r.wrapperErr != nil && strings.Contains(r.wrapperErr.Error(), "redeclared") {
		return nil, fmt.Errorf("name clash with package unibee; give the schema a name in %s: %w", overlayDir, r.wrapperErr)
	}
	if apidiff != "" {
		r.compared = true
		if r.breaks, err = breaks(ctx, apidiff, root, stage); err != nil {
			return nil, err
		}
	}

	for _, name := range []string{contractFile, aliasesFile, clientFile} {
		if files[name], err = os.ReadFile(filepath.Join(stage, name)); err != nil {
			return nil, err
		}
	}
	return files, ctx.Err()
}

// breaks compares gen alone: the types of package unibee are aliases of its types.
func breaks(ctx context.Context, apidiff, before, after string) ([]string, error) {
	export := filepath.Join(after, "before.export")
	if _, err := command(ctx, before, apidiff, "-w", export, "./gen"); err != nil {
		return nil, err
	}
	output, err := command(ctx, after, apidiff, "-incompatible", export, "./gen")
	var lines []string
	for line := range strings.Lines(output) {
		lines = append(lines, strings.TrimPrefix(strings.TrimSpace(line), "- "))
	}
	return lines, err
}

func command(ctx context.Context, dir, name string, args ...string) (string, error) {
	cmd := exec.CommandContext(ctx, name, args...)
	cmd.Dir = dir
	cmd.Env = append(cmd.Environ(), "GOWORK=off", "GOFLAGS="+os.Getenv("GOFLAGS")+" -buildvcs=false")
	var stderr bytes.Buffer
	cmd.Stderr = &stderr
	output, err := cmd.Output()
	if err != nil {
		err = fmt.Errorf("%s %s: %w\n%s", filepath.Base(name), strings.Join(args, " "), err, bytes.TrimSpace(stderr.Bytes()))
	}
	return string(output), err
}
