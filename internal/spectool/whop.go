package main

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"
)

const whopFile = "api/whop.yaml"

// checkWhop refuses a path that the client's template would send with its braces in it.
// The next step of go generate hands this hand-written spec to oapi-codegen as it is.
func (p project) checkWhop() error {
	data, err := p.read(whopFile)
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	if err != nil {
		return err
	}
	var doc struct{ Paths map[string]any }
	if err := yaml.Unmarshal(data, &doc); err != nil {
		return fmt.Errorf("%s: %w", whopFile, err)
	}
	for _, path := range slices.Sorted(maps.Keys(doc.Paths)) {
		if strings.Contains(path, "{") {
			return fmt.Errorf("%s: the path %s has a parameter, which the generated client cannot fill in; remove it, and call it with whop.Client.Do", whopFile, path)
		}
	}
	return nil
}
