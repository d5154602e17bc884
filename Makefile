# Needs Go 1.26. Other tools are built into .bin at these versions when a target needs them.
GOLANGCI_LINT_VERSION := v2.15.0
APIDIFF_VERSION       := v0.0.0-20261121134650-e1094eeca1b5

GENERATED := gen/*.gen.* gen/*/*.gen.* unibee/*.gen.go
FUZZTIME  ?= 20s
PACKAGES  ?= ./...

# These reach the shell as variables, so that spaces, quotes and dollars in them stay text.
override FROM := $(value FROM)
override BUILD := $(value BUILD)
override BASE := $(value BASE)
override MODULE := $(value MODULE)
export FROM BUILD BASE MODULE

.PHONY: test test-redis test-contract test-next-build test-live check-server update-spec generate check-generated compat accept-requests release rename lint cross bench fuzz tools

# All tests, offline. Add TESTFLAGS=-race for the race detector, or PACKAGES=<patterns> for only some.
test:
	go test -timeout 30m $(TESTFLAGS) $(PACKAGES)

# The tests of the meter and of redislock on a real redis-server, alone, with a replica and as a cluster of three, which they start on loopback and stop.
test-redis:
	go test $(TESTFLAGS) -count=1 ./unibee/meter ./unibee/meter/redisstore ./unibee/redislock -redis
	go test $(TESTFLAGS) -count=1 -run Redis ./internal/testkit/scenario -redis

# The clients against api/openapi.yaml and api/whop.yaml.
test-contract:
	go test $(TESTFLAGS) ./internal/testkit/contract
	go test $(TESTFLAGS) -run Contract ./whop

# Update a scratch clone to a made-up later build, follow the report, test, release and test again.
# It tests the packages that such a change has broken before. FULL=1 tests all.
test-next-build:
	go test -count=1 -timeout 60m -run TestTheNextBuild ./internal/spectool -next-build '$(if $(FULL),./...,./internal/testkit/contract ./unibee/webhook)'

# The scenarios against UNIBEE_BASE_URL with UNIBEE_API_KEY. It leaves test data there.
test-live:
	go test $(TESTFLAGS) -count=1 -v -timeout 3h ./internal/testkit/scenario -live

# Check the replies of UNIBEE_BASE_URL against the spec, with UNIBEE_API_KEY. It is read-only.
check-server:
	@go run ./unibee/cmd/check-server

# Merge FROM=<file or URL> into the vendored spec, and regenerate. BUILD=<name> has the comments say what that server has.
# ALL=1 cuts no section of the report short.
update-spec:
	@test -n "$$FROM" || { echo 'usage: make update-spec FROM=<file or URL>' >&2; exit 2; }
	@go run ./internal/spectool update $(if $(ALL),-all) -build "$$BUILD" -- "$$FROM"

generate:
	go generate ./...

check-generated:
	@before=$$(cksum $(GENERATED)); go generate ./... || exit; \
	test "$$before" = "$$(cksum $(GENERATED))" || { echo 'The generated files were stale, and are now rewritten.' >&2; exit 1; }

# Fail if the exported Go API breaks that of the last release, which api/released.txt names, or of BASE=<git ref>,
# or if a released method no longer sends what api/requests.txt records.
compat: .bin/apidiff
	@sh .ci/compat "$$PWD/.bin/apidiff" "$${BASE:-$$(sed -n 's/^commit //p' api/released.txt)}"
	@go run ./internal/spectool/wire check api

# Record a deliberate correction of what released methods send, and print it.
accept-requests:
	@go run ./internal/spectool/wire accept api

# Mark the last commit as a release: the generator keeps its Go API and its requests from now on, and compat checks against it.
release: check-generated
	@changes=$$(git status --porcelain -- . ':!api/released.txt' ':!api/requests.txt') || exit; \
	test -z "$$changes" || { echo 'Commit your changes first: a release is a commit.' >&2; exit 1; }
	go run ./internal/spectool release "$$(git rev-parse HEAD)"
	@echo 'Now commit api/released.txt and api/requests.txt.'

# Give the module the path MODULE=<path>, in the code and the docs. Names that users have stored do not change.
rename:
	@test -n "$$MODULE" || { echo 'usage: make rename MODULE=<path>' >&2; exit 2; }
	@go run ./internal/spectool/rename . "$$MODULE"

lint: .bin/golangci-lint
	go vet ./...
	.bin/golangci-lint run
	go run ./internal/spectool check

cross:
	GOARCH=386 go vet ./...
	GOOS=windows go build ./...
	GOOS=darwin GOARCH=arm64 go build ./...

# The figures of docs/performance.md. One of them needs redis-server.
bench:
	go test -run Simulated -bench . -timeout 20m ./internal/testkit/bench

fuzz:
	go test -run '^$$' -fuzz FuzzEnvelope -fuzztime $(FUZZTIME) -fuzzminimizetime 20x ./unibee
	go test -run '^$$' -fuzz FuzzParseAmount -fuzztime $(FUZZTIME) -fuzzminimizetime 20x ./unibee
	go test -run '^$$' -fuzz FuzzParse -fuzztime $(FUZZTIME) -fuzzminimizetime 20x ./unibee/webhook

tools: .bin/apidiff .bin/golangci-lint

.bin/apidiff: Makefile
	@GOBIN="$$PWD/.bin" go install golang.org/x/exp/cmd/apidiff@$(APIDIFF_VERSION) && touch $@

.bin/golangci-lint: Makefile
	@GOBIN="$$PWD/.bin" go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(GOLANGCI_LINT_VERSION) && touch $@
