package main

import (
	"os"
	"path/filepath"
)

// writeFiles writes every file beside its target before it replaces any, so a full disk changes nothing.
func writeFiles(root string, files map[string][]byte) error {
	const suffix = ".new"
	for name, data := range files {
		path := filepath.Join(root, name)
		defer os.Remove(path + suffix) //nolint:errcheck // gone already, unless a step failed
		if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
			return err
		}
		if err := os.WriteFile(path+suffix, data, 0o666); err != nil {
			return err
		}
	}
	for name := range files {
		path := filepath.Join(root, name)
		if err := os.Rename(path+suffix, path); err != nil {
			return err
		}
	}
	return nil
}
