// Package scenario has only tests: whole uses of the client that must hold on any UniBee.
// They run against unibeetest, or with -live (make test-live) against the server that
// UNIBEE_BASE_URL and UNIBEE_API_KEY name, which keeps the fake honest.
package scenario
