// Package repo tests the repository itself: its docs, its import graph and its scripts.
package repo
