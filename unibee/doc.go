// Package unibee is a client for the Merchant API of UniBee, a billing platform.
// It is not UniBee's official client.
//
// Make one [Client] with [NewClient] and share it. Its fields, such as [PlanService],
// cover the billing life cycle, and Client.API has a generated method for every endpoint.
// Package catalog keeps plans as code, meter checks and counts usage, webhook receives events,
// redislock lets processes take turns, and unibeetest is a fake server.
//
// # Units
//
// Amounts are in minor units (see [FormatAmount]), rates in basis points, and times in Unix seconds.
//
// # Requests
//
// A field is a pointer only where leaving it out differs from sending zero; set it with new, as
// in new(""). A nil list or map is left out, and an empty one is sent. As a filter, though,
// an empty list matches everything, just as nil does.
//
// # Errors and retries
//
// A refusal by the server is an [*APIError]. Test for the common ones with errors.Is and
// [ErrNotFound], [ErrAlreadyExists] and their kin. Reads are retried after passing faults, and
// every call waits out the server's rate limit. A write that may have reached the server is
// not resent, but for a usage event: its error wraps [ErrOutcomeUnknown]. So does a refusal that can follow a charge.
//
// To charge once however often an order is sent, see [WithIdempotencyKey] and [WithLock].
//
// # Your own ids
//
// A request names its user by UserID, else by ExternalUserID, else by Email. The server takes the id "ABC"
// for "abc", and gives a new id to whoever holds the address. A method refuses both with [ErrIDConflict];
// before a write, that costs a lookup. See [SafeID] and [WithLooseIDs].
//
// # Lists
//
// List returns one page. All returns an iterator that yields each item once, and ends in an
// error instead of falling short; see [Pager]. A filter works, or gives an error that names it.
package unibee
