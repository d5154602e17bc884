package redisstore

import "github.com/redis/go-redis/v9"

// The stored format, version 1. Times are Unix milliseconds, and each key starts with unibee-meter:v1:{TABLE}:
//
//	entry:NAME  a hash of version, data, fresh, room:METRIC and unsent:METRIC; it never expires while it is queued
//	queue       a sorted set of names, by when they are due
//	lane:ID     the number of a lane's last call, then one digit for its verdict; it expires
//
// Even the reads are scripts, so that a client that reads from replicas sends them to the primary.
var (
	add = redis.NewScript(`
local entry, queue, lane = KEYS[1], KEYS[2], KEYS[3]
local name, metric, amount, freshAt, due, call = unpack(ARGV)
local last = redis.call('GET', lane)
if last and tonumber(last) >= call * 10 then
	return tonumber(last) % 10
end

local fresh, room, unsent = unpack(redis.call('HMGET', entry, 'fresh', 'room:' .. metric, 'unsent:' .. metric))
local verdict = 2
if not room or tonumber(freshAt) >= tonumber(fresh) then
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
		redis.call('PERSIST', entry)
	end
end
return verdict
`)

	load = redis.NewScript(`
local fields = redis.call('HGETALL', KEYS[1])
local due = redis.call('ZSCORE', KEYS[2], ARGV[1])
if due then
	table.insert(fields, 'due')
	table.insert(fields, due)
end
return fields
`)

	// After its seven fixed arguments come pairs: room:METRIC and the room, or unsent:METRIC and what is settled.
	save = redis.NewScript(`
local entry, queue = KEYS[1], KEYS[2]
local name, old, new, data, fresh, due, keep = unpack(ARGV, 1, 7)
local version = redis.call('HGET', entry, 'version') or ''
if version ~= old then
	return version == new and 1 or 0 -- the client has sent it again
end

local fields, settled = {version = new, data = data, fresh = fresh}, {}
for i = 8, #ARGV, 2 do
	local into = ARGV[i]:sub(1, 5) == 'room:' and fields or settled
	into[ARGV[i]] = ARGV[i + 1]
end
local before = redis.call('HGETALL', entry)
for i = 1, #before, 2 do
	local left = before[i]:sub(1, 7) == 'unsent:' and before[i + 1] - (settled[before[i]] or 0) or 0
	if left > 0 and due == '0' then
		return 0
	elseif left > 0 then
		fields[before[i]] = string.format('%.0f', left)
	end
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
return 1
`)

	queue = redis.NewScript(`return redis.call('ZRANGE', KEYS[1], 0, ARGV[1], 'WITHSCORES')`)
)
