package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"slices"

	"github.com/unibeego/unibee-go/internal/spectool/emit"
	"github.com/unibeego/unibee-go/internal/spectool/spec"
)

// merge returns the vendored spec with source merged in. Without a vendored spec it starts one.
// If build is not empty, source is the whole spec of the server of that name.
func (p project) merge(ctx context.Context, source, build string, r *report) (*spec.Document, error) {
	data, err := spec.Fetch(ctx, source)
	if err != nil {
		return nil, err
	}
	inputs, err := spec.Parse(data)
	if err != nil {
		return nil, err
	}
	doc, err := p.vendored()
	if errors.Is(err, fs.ErrNotExist) {
		if _, err := p.read(recordFile); err == nil {
			return nil, fmt.Errorf("%s is missing; to start afresh, remove %s too", specFile, recordFile)
		}
		doc = spec.New()
	} else if err != nil {
		return nil, err
	}

	if before, err := p.correct(doc); err == nil { // an overlay line can be waiting for this update
		r.keptBefore = before.Kept
	}

	if build != "" {
		if len(inputs) > 1 || !doc.CouldBeWhole(inputs[0]) {
			return nil, fmt.Errorf("the build %q needs a server's whole spec, and the input is only a part of one", build)
		}
		if err := inputs[0].Name(build); err != nil {
			return nil, err
		}
	}
	for _, input := range inputs {
		if err := checkNames(doc.Builds, input.Builds); err != nil {
			return nil, err
		}
		r.inputs = append(r.inputs, fmt.Sprintf("Read %d Merchant API path(s) of build %q.", input.Paths.Len(), input.Info.Version))
		r.skipped, r.unknown = append(r.skipped, input.Skipped...), append(r.unknown, input.Unknown...)
		doc.Merge(input, &r.changes)
	}
	return doc, nil
}

// recorded are the builds that the recordings and the fake are of. Another server cannot take their names.
var recorded = []string{"v1.8.0", "January 2026"}

// checkNames refuses an outline under a name of which it would make the comments false.
func checkNames(known, input []spec.Build) error {
	for _, build := range input {
		i := slices.IndexFunc(known, func(old spec.Build) bool { return old.Name == build.Name })
		if i < 0 {
			continue
		}
		if slices.Contains(recorded, build.Name) && !build.SameAs(known[i]) {
			return fmt.Errorf("the input is not the spec of the build %q, which has other endpoints or fields; give it another name", build.Name)
		}
		if build.Before(known[i]) {
			return fmt.Errorf("the input is older than what is known of the build %q; give it another name, or none", build.Name)
		}
	}
	return nil
}

// update writes nothing until the new files have been generated and compiled, and are seen to send what was released.
func (p project) update(ctx context.Context, source, build string, all bool, out io.Writer) error {
	r := report{all: all}
	files, err := p.prepare(ctx, source, build, &r)
	if err != nil {
		return fmt.Errorf("%w\nNothing was changed", err)
	}
	if err := writeFiles(p.root, files); err != nil {
		return err
	}
	r.written = len(files) > 0
	_, err = io.WriteString(out, r.String())
	return err
}

// prepare returns the new contents of the spec and the generated files, or nil if they are up to date.
func (p project) prepare(ctx context.Context, source, build string, r *report) (map[string][]byte, error) {
	doc, err := p.merge(ctx, source, build, r)
	if err != nil {
		return nil, err
	}
	merged, err := doc.Marshal()
	if err != nil {
		return nil, err
	}
	result, err := p.correct(doc)
	if err != nil {
		return nil, err
	}
	r.unmatched, r.undescribed, r.questions = result.Unmatched, result.Undescribed, result.Questions
	if r.news, err = p.news(ctx, r.changes, result); err != nil {
		return nil, err
	}
	r.kept = slices.DeleteFunc(result.Kept, func(line string) bool { return slices.Contains(r.keptBefore, line) })
	if current, err := p.read(specFile); err == nil && bytes.Equal(current, merged) {
		return nil, nil
	}
	files, err := emit.Files(p.module, result)
	if err != nil {
		return nil, err
	}
	if err := p.compile(ctx, files, result); err != nil {
		return nil, err
	}
	if p.recordsRequests() {
		if err := p.checkRequests(ctx, files); err != nil {
			return nil, err
		}
	}
	files[specFile] = merged
	return files, ctx.Err()
}
