package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/unibeego/unibee-go/internal/spectool/correct"
	"github.com/unibeego/unibee-go/internal/spectool/emit"
	"github.com/unibeego/unibee-go/internal/spectool/released"
	"github.com/unibeego/unibee-go/internal/spectool/spec"
)

// The generator's inputs, relative to the module's root.
const (
	specFile     = "api/openapi.yaml"
	overlayDir   = "api/overlay"
	recordFile   = "api/released.txt"
	requestsFile = "api/requests.txt"
)

// project is where the tool works. The two folders differ only in tests.
type project struct {
	root   string // has api/ and the generated files
	module string // has the templates, and the hand-written code that must compile with them
}

func (p project) read(name string) ([]byte, error) { return os.ReadFile(filepath.Join(p.root, name)) }

func (p project) vendored() (*spec.Document, error) {
	data, err := p.read(specFile)
	if err != nil {
		return nil, err
	}
	doc, err := spec.Load(data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", specFile, err)
	}
	return doc, nil
}

// record is empty before the first release.
func (p project) record() (*released.API, error) {
	data, err := p.read(recordFile)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	record, err := released.Parse(data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", recordFile, err)
	}
	return record, nil
}

func (p project) overlay() (*correct.Overlay, error) {
	return correct.ReadOverlay(os.DirFS(filepath.Join(p.root, overlayDir)))
}

func (p project) correct(doc *spec.Document) (*correct.Result, error) {
	overlay, err := p.overlay()
	if err != nil {
		return nil, err
	}
	record, err := p.record()
	if err != nil {
		return nil, err
	}
	return correct.Apply(doc, overlay, record)
}

func (p project) correctVendored() (*correct.Result, error) {
	doc, err := p.vendored()
	if err != nil {
		return nil, err
	}
	return p.correct(doc)
}

func (p project) generate() error {
	if err := p.checkWhop(); err != nil {
		return err
	}
	result, err := p.correctVendored()
	if err != nil {
		return err
	}
	files, err := emit.Files(p.module, result)
	if err != nil {
		return err
	}
	return writeFiles(p.root, files)
}

// release records the Go API, and what its methods send. It does not pass over a request that has changed.
func (p project) release(ctx context.Context, commit string) error {
	result, err := p.correctVendored()
	if err != nil {
		return err
	}
	result.API.Commit = commit
	files := map[string][]byte{recordFile: result.API.Marshal()}
	if p.recordsRequests() {
		if err := p.checkRequests(ctx, nil); err != nil {
			return err
		}
		if files[requestsFile], err = p.recordRequests(ctx, files[recordFile]); err != nil {
			return err
		}
	}
	return writeFiles(p.root, files)
}

// check is a lint and not a test, so that an update passes the tests with no hand edit.
func (p project) check(ctx context.Context) error {
	result, err := p.correctVendored()
	if err != nil {
		return err
	}
	var errs []error
	for _, entry := range result.Unmatched {
		errs = append(errs, fmt.Errorf("%s: %s matches nothing", overlayDir, entry))
	}
	for _, entry := range result.Undescribed {
		errs = append(errs, fmt.Errorf("%s: %s has no description", overlayDir, entry))
	}
	for _, question := range result.Questions {
		for _, entry := range question.Entries {
			errs = append(errs, fmt.Errorf("%s: %s: %s", overlayDir, entry, question.Ask))
		}
		errs = append(errs, errors.New(question.Answer))
	}
	if p.recordsRequests() { // a release sets fields that no test has set yet
		if _, err := p.recordRequests(ctx, result.API.Marshal()); err != nil {
			errs = append(errs, fmt.Errorf("`make release` would fail: %w", err))
		}
	}
	return errors.Join(errs...)
}

func (p project) listUndescribed(text string, out io.Writer) error {
	result, err := p.correctVendored()
	if err != nil {
		return err
	}
	var lines strings.Builder
	for _, entry := range result.Undescribed {
		if strings.Contains(strings.ToLower(entry), strings.ToLower(text)) {
			lines.WriteString(entry + "\n")
		}
	}
	_, err = io.WriteString(out, lines.String())
	return err
}
