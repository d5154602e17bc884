// Package bench holds the benchmarks behind docs/performance.md. Run them with make bench.
// Each compares within one run, and fails if it misses its target.
package bench
