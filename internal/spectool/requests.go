package main

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"strings"
)

// recordsRequests is false for a project that was started from another spec, with which the wrapper need not compile.
func (p project) recordsRequests() bool {
	_, err := os.Stat(filepath.Join(p.root, requestsFile))
	return err == nil
}

// checkRequests fails if, with files in place, a released method would send something else than is recorded.
func (p project) checkRequests(ctx context.Context, files map[string][]byte) error {
	return p.wire(ctx, files, "check", p.root)
}

// recordRequests returns what the methods send, given the record of their API.
func (p project) recordRequests(ctx context.Context, api []byte) ([]byte, error) {
	stage, err := os.MkdirTemp("", "release-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(stage) //nolint:errcheck // scratch space
	if err := writeFiles(stage, map[string][]byte{recordFile: api}); err != nil {
		return nil, err
	}
	if err := p.wire(ctx, nil, "release", stage); err != nil {
		return nil, err
	}
	return os.ReadFile(filepath.Join(stage, requestsFile))
}

// wire runs the command of that name on the records below root. It is a program of its own because it
// imports the generated code, which this one must be able to do without.
func (p project) wire(ctx context.Context, files map[string][]byte, command, root string) error {
	dir, err := filepath.Abs(filepath.Join(root, filepath.Dir(requestsFile)))
	if err != nil {
		return err
	}
	_, err = p.goWith(ctx, files, "run", "./internal/spectool/wire", command, dir)
	if failed, ok := errors.AsType[*goError](err); ok && failed.stderr != "" {
		return errors.New(strings.TrimSuffix(failed.stderr, "\nexit status 1"))
	}
	return err
}
