package repo

import (
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"sync"

	"github.com/unibeego/unibee-go/internal/spectool/released"
)

// Released reports whether the last release had this field of a generated struct. A test that goes
// through every field skips the others, so that an update of the spec passes it, and a release has to.
func Released(parent reflect.Type, field string) bool {
	return slices.ContainsFunc(record().Fields(parent.Name()), func(f released.Field) bool { return f.Name == field })
}

var record = sync.OnceValue(func() *released.API {
	path := filepath.Join("api", "released.txt")
	for range 8 { // a test runs in its package's folder
		if data, err := os.ReadFile(path); err == nil {
			api, err := released.Parse(data)
			if err != nil {
				panic(err)
			}
			return api
		}
		path = filepath.Join("..", path)
	}
	panic("repo: no folder above has api/released.txt")
})
