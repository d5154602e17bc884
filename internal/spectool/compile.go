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

	"github.com/unibeego/unibee-go/internal/spectool/correct"
)

// compile checks that the module would build with files in place.
func (p project) compile(ctx context.Context, files map[string][]byte, result *correct.Result) error {
	if err := p.checkAliases(result.API.Aliases); err != nil {
		return err
	}
	problems, err := p.problems(ctx, files)
	if err != nil || problems == "" {
		return err
	}
	if strings.Contains(problems, "/gen\n") { // the line that names the package
		return fmt.Errorf("the generated code does not compile:\n%s", problems)
	}
	if !p.builtBefore(ctx, files) { // as on a spec that was started afresh, and lacks what the wrapper needs
		return ctx.Err()
	}
	return fmt.Errorf("hand-written code uses generated code that the update changes, and that %s does not list; `make release` would keep it:\n%s", recordFile, problems)
}

func (p project) builtBefore(ctx context.Context, files map[string][]byte) bool {
	before := map[string][]byte{specFile: nil}
	maps.Copy(before, files)
	for name := range before {
		var err error
		if before[name], err = p.read(name); err != nil {
			return false
		}
	}
	problems, err := p.problems(ctx, before)
	return err == nil && problems == ""
}

// problems returns the compiler's errors for the generated code and the wrapper.
func (p project) problems(ctx context.Context, files map[string][]byte) (string, error) {
	output, err := p.goWith(ctx, files, "list", "-e", "-export", "-f", "{{with .Error}}{{.Err}}{{end}}", "./gen/...", "./unibee/...")
	return strings.TrimSpace(output), err
}

// goWith runs a go command in the module as it would be with files in place, and returns what it prints.
// The go command's overlay leaves the module alone, and shares the build cache with it.
func (p project) goWith(ctx context.Context, files map[string][]byte, verb string, args ...string) (string, error) {
	stage, err := os.MkdirTemp("", "update-spec-")
	if err != nil {
		return "", err
	}
	defer os.RemoveAll(stage) //nolint:errcheck // scratch space

	const overlayFile = "overlay.json"
	replace, staged := map[string]string{}, map[string][]byte{}
	for name, data := range files {
		replace[filepath.FromSlash(name)], staged[name] = filepath.Join(stage, name), data
	}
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
		return string(output), &goError{command: verb + " " + strings.Join(args, " "), stderr: strings.TrimSpace(stderr.String()), cause: err}
	}
	return string(output), nil
}

// goError is a go command that failed.
type goError struct {
	command, stderr string
	cause           error
}

func (e *goError) Error() string { return fmt.Sprintf("go %s: %v\n%s", e.command, e.cause, e.stderr) }
