package main

import (
	"context"
	"fmt"
	"go/types"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/tools/go/packages"

	"github.com/unibeego/unibee-go/internal/spectool/correct"
)

// uses maps a generated method or field, such as Client.PlanCopy or Plan.Amount, to the hand-written files that use it.
type uses map[string][]string

func (u uses) of(symbol correct.Symbol) (files []string) {
	for _, name := range symbol.Names {
		files = append(files, u[name]...)
	}
	slices.Sort(files)
	return slices.Compact(files)
}

// notTheWrapper are the folders of the fake, the tools and the test helpers.
var notTheWrapper = []string{"unibee/unibeetest/", "unibee/cmd/", "internal/spectool/", "internal/testkit/"}

// uses type-checks the wrapper as it is before the update. Names alone would not do, since many structs have an Amount.
func (p project) uses(ctx context.Context) (uses, error) {
	root, err := filepath.Abs(p.module)
	if err != nil {
		return nil, err
	}
	loaded, err := packages.Load(&packages.Config{
		Context: ctx, Dir: root, Env: append(os.Environ(), "GOWORK=off"), BuildFlags: []string{"-buildvcs=false"},
		Mode: packages.NeedName | packages.NeedTypes | packages.NeedTypesInfo | packages.NeedSyntax,
	}, "./gen", "./unibee/...", "./internal/...")
	if err != nil {
		return nil, fmt.Errorf("finding what the wrapper uses: %w", err)
	}
	names := map[types.Object]string{}
	for _, pkg := range loaded {
		if pkg.Name == "gen" {
			names = membersOf(pkg.Types)
		}
	}
	found := uses{}
	for _, pkg := range loaded {
		if pkg.Name == "gen" || pkg.TypesInfo == nil {
			continue
		}
		for ident, object := range pkg.TypesInfo.Uses {
			if names[object] == "" {
				continue
			}
			file, err := filepath.Rel(root, pkg.Fset.Position(ident.Pos()).Filename)
			file = filepath.ToSlash(file)
			if err == nil && !slices.ContainsFunc(notTheWrapper, func(dir string) bool { return strings.HasPrefix(file, dir) }) {
				found[names[object]] = append(found[names[object]], file)
			}
		}
	}
	return found, nil
}

// membersOf names the methods and fields of a package's types.
func membersOf(pkg *types.Package) map[types.Object]string {
	names := map[types.Object]string{}
	for _, name := range pkg.Scope().Names() {
		named, ok := pkg.Scope().Lookup(name).Type().(*types.Named)
		if !ok || named.Obj().Name() != name {
			continue
		}
		for method := range named.Methods() {
			names[method] = name + "." + method.Name()
		}
		if object, ok := named.Underlying().(*types.Struct); ok {
			for field := range object.Fields() {
				names[field] = name + "." + field.Name()
			}
		}
	}
	return names
}
