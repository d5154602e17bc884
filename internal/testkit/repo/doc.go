// Package repo tests the repository itself: its docs, its import graph and its scripts.
// It also tells other tests what has been released.
package repo
