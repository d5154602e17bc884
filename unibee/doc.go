// Package unibee is a client for the Merchant API of UniBee, a billing platform.
// It is not UniBee's official client.
//
// Make one [Client] with [NewClient] and share it. Its fields, such as Plans ([PlanService]) and Subscriptions
// ([SubscriptionService]), cover the billing life cycle, and Client.API has a generated method for every endpoint. To
// bring in subscribers from another billing system, see [SubscriptionService.Import].
//
// Other packages build on this one: catalog keeps an account's plans in line with a list in your code, meter checks and
// counts usage, webhook receives UniBee's events, redislock is a lock that processes share through Redis, and
// unibeetest is a fake server for your tests.
//
// # Server builds
//
// UniBee's server does not report its version, and its builds behave differently. The comments name three: v1.8.0, the
// open-source release; the January 2026 build, a later commit; and the hosted service, UniBee's own cloud. "Self-hosted
// servers" means the first two, and "newer servers" means those after v1.8.0. The client was tested against the
// self-hosted servers, and not against the hosted service. docs/builds.md compares them.
//
// # Units
//
// Amounts are in the currency's minor unit, such as cents (see [FormatAmount]). Rates are in basis points, which are
// hundredths of a percent: 2500 is 25%. Times are in Unix seconds.
//
// # Requests
//
// A field is a pointer only where leaving it out differs from sending its zero value. Set such a field with the
// built-in new, as in new(""). A nil slice or map is left out of the request, and an empty one is sent. In a filter,
// though, an empty slice matches everything, just as nil does.
//
// # Errors and retries
//
// When the server refuses a request, the error is an [*APIError]. Test for the common causes with errors.Is and
// sentinels such as [ErrNotFound] and [ErrAlreadyExists].
//
// Reads are retried after a temporary failure, and every call waits and tries again when it meets the server's rate
// limit. A write that may have reached the server is not sent again, except by [UsageService.Record]. The error of such
// a write wraps [ErrOutcomeUnknown], and so does any refusal that the server can give after it has charged a card.
//
// To make sure that an order is charged only once, however often it is sent, use [WithIdempotencyKey] and [WithLock].
// docs/idempotency.md explains both.
//
// # Your own ids
//
// UniBee calls your own id for a user or a plan its external id. A request selects its user by the first of UserID,
// ExternalUserID and Email that is set.
//
// The server can act for the wrong user in two ways: it treats the ids "ABC" and "abc" as the same, and when a new
// external id comes with a known email address, it gives the id to the user who has that address. The services' methods
// refuse both with [ErrIDConflict]. Before a write, this check costs an extra request. See [SafeID] and [WithLooseIDs].
//
// # Lists
//
// A service's List method returns one page. Its All method returns an iterator that yields each item once, and ends
// with an error if it may have missed any; see [Pager]. Servers ignore some filters. The client then either applies the
// filter itself, or returns an error that names it.
package unibee
