// Command rename gives the module in a folder another path, in go.mod, the code, the templates and the docs.
//
//	rename DIR PATH
//
// Only the whole module path is replaced. Names that users have stored, such as "unibee-go/call", stay as they are.
package main

import (
	"bytes"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"

	"golang.org/x/mod/modfile"
	"golang.org/x/mod/module"
)

func main() {
	if len(os.Args) != 3 {
		fmt.Fprintln(os.Stderr, "usage: rename DIR PATH")
		os.Exit(2)
	}
	changed, err := rename(os.Args[1], os.Args[2])
	if err != nil {
		fmt.Fprintln(os.Stderr, "rename:", err)
		os.Exit(1)
	}
	fmt.Printf("The module is %s; %d file(s) changed.\n", os.Args[2], changed)
}

// rename returns the number of files that it changed.
func rename(dir, path string) (changed int, _ error) {
	if err := module.CheckPath(path); err != nil {
		return 0, err
	}
	goMod := filepath.Join(dir, "go.mod")
	data, err := os.ReadFile(goMod)
	if err != nil {
		return 0, err
	}
	old := modfile.ModulePath(data)
	if old == "" {
		return 0, fmt.Errorf("%s names no module", goMod)
	}
	if old == path {
		return 0, nil
	}

	// The suffix tells the module from another whose path only starts the same, such as unibee-go-client.
	mention := regexp.MustCompile(regexp.QuoteMeta(old) + `[\w~-]*`)
	replace := func(found []byte) []byte {
		if string(found) == old {
			return []byte(path)
		}
		return found
	}
	err = filepath.WalkDir(dir, func(name string, entry fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		if entry.IsDir() && entry.Name() == ".git" {
			return fs.SkipDir
		}
		if !entry.Type().IsRegular() || entry.Name() == ".git" { // in a worktree, .git is a file
			return nil
		}
		before, err := os.ReadFile(name)
		if isBinary := bytes.IndexByte(before, 0) >= 0; err != nil || isBinary {
			return err
		}
		after := mention.ReplaceAllFunc(before, replace)
		if bytes.Equal(before, after) {
			return nil
		}
		changed++
		return os.WriteFile(name, after, 0o666)
	})
	return changed, err
}
