package main

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

// goWith runs a go command in the module as it would be with files in place, and returns what it prints.
// The go command's overlay leaves the module alone, and shares the build cache with it.
func (p project) goWith(ctx context.Context, files map[string][]byte, verb string, args ...string) (string, error) {
	stage, err := os.MkdirTemp("", "update-spec-")
	if err != nil {
		return "", err
	}
	defer os.RemoveAll(stage) //nolint:errcheck // scratch space

	const overlayFile = "overlay.json"
	replace := map[string]string{}
	for name := range files {
		replace[filepath.FromSlash(name)] = filepath.Join(stage, name)
	}
	staged := maps.Clone(files)
	if staged[overlayFile], err = json.Marshal(map[string]any{"Replace": replace}); err != nil {
		return "", err
	}
	if err := writeFiles(stage, staged); err != nil {
		return "", err
	}

	cmd := exec.CommandContext(ctx, "go", append([]string{verb, "-buildvcs=false", "-overlay", filepath.Join(stage, overlayFile)}, args...)...)
	cmd.Dir = p.module
	cmd.Env = append(cmd.Environ(), "GOWORK=off")
	var stderr bytes.Buffer
	cmd.Stderr = &stderr
	output, err := cmd.Output()
	if err != nil {
		err = fmt.Errorf("go %s %s: %w\n%s", verb, strings.Join(args, " "), err, bytes.TrimSpace(stderr.Bytes()))
	}
	return string(output), err
}
