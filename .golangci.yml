version: "2"
linters:
  default: standard
  enable:
    - bodyclose
    - copyloopvar
    - errorlint
    - exhaustive
    - gocritic
    - misspell
    - modernize
    - nilerr
    - noctx
    - nolintlint
    - revive
    - testifylint
    - thelper
    - unconvert
    - unparam
    - usetesting
  settings:
    exhaustive:
      default-signifies-exhaustive: true
    gocritic:
      disabled-checks: [mapKey] # tables of test inputs have spaces in their keys on purpose
    thelper:
      test: {begin: false}
      tb: {name: false}
  exclusions:
    rules:
      # The wrapper keeps its released methods for older servers, and `make update-spec` reports such a use.
      - {linters: [staticcheck], text: UniBee has deprecated this}
formatters:
  enable: [gofmt, goimports]
  settings:
    goimports:
      local-prefixes: [github.com/unibeego/unibee-go]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
