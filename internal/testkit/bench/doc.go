// Package bench holds the benchmarks behind docs/performance.md. Run them with make bench.
// Times are only reported. A benchmark fails on a count, on memory, or on a ratio within one run,
// whose limit is far enough from the usual figure that a busy machine does not cross it.
package bench
