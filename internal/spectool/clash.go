package main

import (
	"errors"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// checkAliases refuses an alias whose name the hand-written part of package unibee has taken.
// aliases maps a type in gen to its name there.
func (p project) checkAliases(aliases map[string]string) error {
	taken, err := handWrittenNames(filepath.Join(p.module, "unibee"))
	if err != nil {
		return err
	}
	overlay, err := p.overlay()
	if err != nil {
		return err
	}
	var errs []error
	for _, name := range slices.Sorted(maps.Keys(aliases)) {
		if taken[aliases[name]] {
			errs = append(errs, fmt.Errorf("name clash with package unibee, which has its own %s; %s", aliases[name], overlay.SettleAlias(name)))
		}
	}
	return errors.Join(errs...)
}

// handWrittenNames returns what a package declares outside its tests and generated files.
func handWrittenNames(dir string) (map[string]bool, error) {
	entries, err := os.ReadDir(dir)
	if err != nil {
		return nil, err
	}
	names := map[string]bool{}
	for _, entry := range entries {
		name := entry.Name()
		if !strings.HasSuffix(name, ".go") || strings.HasSuffix(name, "_test.go") || strings.HasSuffix(name, ".gen.go") {
			continue
		}
		file, err := parser.ParseFile(token.NewFileSet(), filepath.Join(dir, name), nil, parser.SkipObjectResolution)
		if err != nil {
			return nil, err
		}
		ast.Inspect(file, func(node ast.Node) (descend bool) {
			switch node := node.(type) {
			case *ast.File, *ast.GenDecl:
				return true
			case *ast.TypeSpec:
				names[node.Name.Name] = true
			case *ast.ValueSpec:
				for _, name := range node.Names {
					names[name.Name] = true
				}
			case *ast.FuncDecl:
				if node.Recv == nil {
					names[node.Name.Name] = true
				}
			}
			return false
		})
	}
	return names, nil
}
