//go:build linux

package bench

import (
	"fmt"
	"os"
	"os/exec"
	"syscall"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
)

func BenchmarkColdCompile(b *testing.B) {
	const module = "github.com/unibeego/unibee-go"
	var peakKiB int64
	build := func(args ...string) {
		cmd := exec.CommandContext(b.Context(), "go", append(append([]string{"build"}, args...), module+"/unibee")...)
		cmd.Stderr = os.Stderr
		require.NoError(b, cmd.Run())
		peakKiB = int64(cmd.ProcessState.SysUsage().(*syscall.Rusage).Maxrss) //nolint:unconvert // it has 32 bits on 386
	}
	build() // the dependencies

	for b.Loop() {
		// A flag that has never been used misses the build cache, for this module's packages alone.
		build(fmt.Sprintf("-gcflags=%s/...=-D=cold%d", module, time.Now().UnixNano()))
	}

	b.ReportMetric(0, "ns/op")
	b.ReportMetric(b.Elapsed().Seconds()/float64(b.N), "s")
	atMost(b, float64(peakKiB)*1024/1e6, 300, "MB")
}
