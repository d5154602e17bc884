package redisstore

import "github.com/redis/go-redis/v9"

// The stored format, version 1. Times are Unix milliseconds, and each key starts with unibee-meter:v1:{TABLE}:
//
//	entry:NAME  a hash of version, data, fresh, epoch, room:METRIC and unsent:METRIC; it never expires while it is queued
//	queue       a sorted set of names, by when they are due
//	waiting     a sorted set of the names that have unsent usage, by since when
//	saves       a number that each save raises, and that skips to the next billion when Redis has lost some
//	lane:ID     the number of a lane's last call, then one digit for its verdict; it expires
//
// The first release knows neither waiting nor saves, and drops the epoch of an entry that it saves.
//
// Even the reads are scripts, so that a client that reads from replicas sends them to the primary.

// script wraps the body of a Lua function. Each script takes, before its own keys and arguments, the table's keys and
// the highest saves that the client has seen. It returns saves, and then the body's result.
//
// The epoch changes in two ways. Redis has a new replication id after every restart and promotion. Where INFO is
// not allowed, or keys were restored into a running server, a client that has seen more saves than there are says so.
func script(body string) *redis.Script {
	return redis.NewScript(`
local savesKey, queue, waiting, entry, lane = unpack(KEYS)
local saves, seen = tonumber(redis.call('GET', savesKey)) or 0, tonumber(ARGV[1])
if saves < seen then
	saves = (math.floor(seen / 1e9) + 1) * 1e9
	redis.call('SET', savesKey, string.format('%.0f', saves))
end

local function epoch()
	local info = redis.pcall('INFO', 'replication')
	local at = type(info) == 'string' and info:find('master_replid:', 1, true)
	return (at and info:sub(at + 14, at + 29) or '') .. '.' .. math.floor(saves / 1e9)
end

local function run(...)
` + body + `
end
local result = run(unpack(ARGV, 2))
return {saves, result}
`)
}

var (
	add = script(`
local name, metric, amount, freshAt, due, at, call = ...
local last = redis.call('GET', lane)
if last and tonumber(last) >= call * 10 then
	return tonumber(last) % 10
end

local fresh, savedIn, room, unsent = unpack(redis.call('HMGET', entry, 'fresh', 'epoch', 'room:' .. metric, 'unsent:' .. metric))
local verdict = 2
if not room or tonumber(freshAt) >= tonumber(fresh) or savedIn ~= epoch() then
	verdict = 0
elseif tonumber(room) < 0 then
	verdict = 1
elseif (unsent or 0) + amount > tonumber(room) then
	verdict = tonumber(room) < 1e15 and 3 or 4
end

-- This write comes first: if Redis is out of memory, it refuses only the first write of a script.
redis.call('SET', lane, call .. verdict, 'EX', '3600')
if verdict == 2 then
	redis.call('HINCRBY', entry, 'unsent:' .. metric, amount)
	if not unsent then
		redis.call('ZADD', queue, 'NX', due, name)
		redis.call('ZADD', waiting, 'NX', at, name)
		redis.call('PERSIST', entry)
	end
end
return verdict
`)

	load = script(`
local name = ...
local fields = redis.call('HGETALL', entry)
table.insert(fields, 'present')
table.insert(fields, epoch())
local due = redis.call('ZSCORE', queue, name)
if due then
	table.insert(fields, 'due')
	table.insert(fields, due)
end
return fields
`)

	// After its fixed arguments come pairs: room:METRIC and the room, or unsent:METRIC and what is settled.
	save = script(`
local name, old, new, loadedIn, data, fresh, due, keep, sentUpTo = ...
local version, present = redis.call('HGET', entry, 'version') or '', epoch()
if version ~= old then
	return version == new and 1 or 0 -- the client has sent it again
elseif loadedIn ~= '' and loadedIn ~= present then
	return 0
end

local fields, settled, amounts = {version = new, data = data, fresh = fresh, epoch = present}, {}, {select(10, ...)}
for i = 1, #amounts, 2 do
	local into = amounts[i]:sub(1, 5) == 'room:' and fields or settled
	into[amounts[i]] = amounts[i + 1]
end
local before, anyLeft = redis.call('HGETALL', entry), false
for i = 1, #before, 2 do
	local left = before[i]:sub(1, 7) == 'unsent:' and before[i + 1] - (settled[before[i]] or 0) or 0
	if left > 0 then
		fields[before[i]], anyLeft = string.format('%.0f', left), true
	end
end
if anyLeft and due == '0' then
	return 0
end

redis.call('DEL', entry)
for field, value in pairs(fields) do
	redis.call('HSET', entry, field, value)
end
if due ~= '0' then
	redis.call('ZADD', queue, due, name)
else
	redis.call('ZREM', queue, name)
	if keep ~= '0' then
		redis.call('PEXPIRE', entry, keep)
	end
end
if not anyLeft then
	redis.call('ZREM', waiting, name)
elseif tonumber(sentUpTo) > (tonumber(redis.call('ZSCORE', waiting, name)) or 0) then
	redis.call('ZADD', waiting, sentUpTo, name)
end
saves = redis.call('INCR', savesKey)
return 1
`)

	queue = script(`
local last = ...
return redis.call('ZRANGE', queue, 0, last, 'WITHSCORES')
`)

	// The first release counts and sends without keeping up the set waiting, so this first mends the heads of both sets.
	backlog = script(`
local entries = ...
local function hasUnsent(name)
	for _, field in ipairs(redis.call('HKEYS', entries .. name)) do
		if field:sub(1, 7) == 'unsent:' then
			return true
		end
	end
	return false
end

local first = redis.call('ZRANGE', queue, 0, 499, 'WITHSCORES')
for i = 1, #first, 2 do
	if not redis.call('ZSCORE', waiting, first[i]) and hasUnsent(first[i]) then
		redis.call('ZADD', waiting, first[i + 1], first[i])
	end
end
for _, name in ipairs(redis.call('ZRANGE', waiting, 0, 499)) do
	if not hasUnsent(name) then
		redis.call('ZREM', waiting, name)
	end
end
return {tostring(redis.call('ZCARD', waiting)), redis.call('ZRANGE', waiting, 0, 0, 'WITHSCORES')[2] or '0'}
`)
)
