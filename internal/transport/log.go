package transport

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"time"
)

// attemptLog is what the log says of one attempt.
type attemptLog struct {
	outcome *Outcome
	number  int
	took    time.Duration
	// again is set if another attempt follows, and uncertain if an earlier one may have been applied.
	again, uncertain bool
}

// log records metadata only. Queries, bodies and server messages can hold customer data.
func (x *exchange) log(ctx context.Context, attempt attemptLog) {
	if x.config.logger == nil {
		return
	}
	outcome := attempt.outcome
	level, message := slog.LevelDebug, " request"
	switch {
	case attempt.again:
		level, message = slog.LevelWarn, " request failed, retrying"
	case x.endsUnknown(attempt):
		level, message = slog.LevelWarn, " write failed, outcome unknown"
	}
	attrs := []slog.Attr{
		slog.String("method", x.call.Method),
		slog.String("path", x.call.Path),
		slog.Int("attempt", attempt.number),
		slog.Int("status", outcome.status),
		slog.Bool("ok", outcome.Err == nil),
		slog.String("request_id", outcome.RequestID),
		slog.Duration("duration", attempt.took),
	}
	if outcome.Err != nil {
		attrs = append(attrs, slog.String("cause", outcome.cause()))
	}
	x.config.logger.LogAttrs(ctx, level, x.client.service.Name+message, attrs...)
}

// endsUnknown reports whether a call's last attempt leaves it with [ErrOutcomeUnknown].
func (x *exchange) endsUnknown(last attemptLog) bool {
	err := last.outcome.Err
	if !x.call.Write || err == nil {
		return false
	}
	if last.uncertain {
		return x.config.isDuplicate == nil || !x.config.isDuplicate(err)
	}
	return last.outcome.Unclear || errors.Is(err, ErrOutcomeUnknown)
}

// cause says why an attempt failed, without any text from the reply.
func (o *Outcome) cause() string {
	failure, noReplyExplainsIt := errors.AsType[*callError](o.Err)
	switch {
	case o.Code != 0:
		return fmt.Sprintf("the server answered with error code %d", o.Code)
	case o.status/100 == 2:
		return "the reply was cut short or could not be decoded"
	case o.status == 0 && noReplyExplainsIt:
		return failure.text
	}
	return fmt.Sprintf("HTTP status %d", o.status)
}
