package main

import (
	"os"
	"path/filepath"
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestOnlyTheWholeModulePathIsReplaced(t *testing.T) {
	files := map[string]struct{ before, after string }{
		"go.mod":        {"module example.com/a/sdk\n", "module example.com/a/sdk/v2\n"},
		"pkg/a.go":      {`import "example.com/a/sdk/gen"; const mark = "sdk/call"`, `import "example.com/a/sdk/v2/gen"; const mark = "sdk/call"`},
		".golangci.yml": {"[example.com/a/sdk]", "[example.com/a/sdk/v2]"},
		"README.md":     {"example.com/a/sdk@main, not example.com/a/sdk-client", "example.com/a/sdk/v2@main, not example.com/a/sdk-client"},
		".git/config":   {"example.com/a/sdk", "example.com/a/sdk"},
		"program":       {"\x00example.com/a/sdk", "\x00example.com/a/sdk"},
	}
	dir, tree := t.TempDir(), fstest.MapFS{}
	for name, file := range files {
		tree[name] = &fstest.MapFile{Data: []byte(file.before)}
	}
	require.NoError(t, os.CopyFS(dir, tree))

	for _, bad := range []string{"", "sdk", "https://example.com/b", "example.com/a b", "example.com/b/"} {
		_, err := rename(dir, bad)
		require.ErrorContains(t, err, "malformed module path", bad)
	}
	for _, want := range []int{4, 0} {
		changed, err := rename(dir, "example.com/a/sdk/v2")
		require.NoError(t, err)
		assert.Equal(t, want, changed)
	}

	for name, file := range files {
		data, err := os.ReadFile(filepath.Join(dir, name))
		require.NoError(t, err)
		assert.Equal(t, file.after, string(data), name)
	}
}
