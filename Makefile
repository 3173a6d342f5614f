LINT_VERSION = v2.15.0
LINT = $(shell go env GOPATH)/bin/golangci-lint
UNIT = $$(go list ./... | grep -v '^gxterm/test$$')

.PHONY: gxterm demo quick test packages generate lint other-systems unit-test black-box-test conformance bench soak clean

gxterm:
	CGO_ENABLED=0 go build -trimpath -ldflags='-s -w' -o gxterm .
	@mkdir -p build
	packaging/copyright > build/copyright

# With no display, the demo runs under Xvfb and leaves a screenshot.
demo: gxterm
ifdef DISPLAY
	scripts/packages run
	./gxterm -demo
else
	scripts/packages demo
	GXTERM_BINARY=gxterm go run ./test/screenshot build/demo.png
endif

# The tests of the core, which need no X server, fonts or input methods.
quick:
	scripts/packages quick
	go vet ./...
	RAPID_SEED=1 go test ./term ./langtag ./resources ./internal/host/... ./internal/sys/...

test: packages lint other-systems unit-test black-box-test

packages:
	scripts/packages test

generate:
	go generate ./resources ./internal/config/manual

lint:
	@files=$$(gofmt -l .); [ -z "$$files" ] || { echo "gofmt would change:" $$files; exit 1; }
	CGO_ENABLED=0 go build ./...
	go vet ./...
	@$(LINT) version 2>/dev/null | grep -qF $(LINT_VERSION:v%=%) || \
		GOBIN=$(dir $(LINT)) go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINT_VERSION)
	$(LINT) run --timeout 15m

# These are compiled, but never run.
other-systems:
	for os in freebsd openbsd netbsd darwin; do GOOS=$$os CGO_ENABLED=0 go build -o /dev/null . || exit; done

unit-test:
	RAPID_SEED=1 go test -race -timeout 30m $(UNIT)

black-box-test:
	RAPID_SEED=1 go test -count=1 -timeout 45m ./test

conformance: gxterm
	@[ -n "$(ESCTEST)" ] || { echo "usage: make conformance ESCTEST=<a checkout of esctest2>"; exit 2; }
	GXTERM_BINARY=gxterm go run ./test/conformance $(ESCTEST)

bench: gxterm
	scripts/packages bench
	GXTERM_BINARY=gxterm go run ./test/bench $(if $(VTEBENCH),-vtebench '$(VTEBENCH)') $(BENCH)

SOAK = 10m
SEED := $(shell date +%s)
soak: packages
	go test -count=1 -timeout 30m -v -run TestSoak ./test -soak $(SOAK)
	go test -count=1 -timeout 30m -v -run TestMonkey ./test -monkey.steps 100000 -monkey.seed $(SEED)
	RAPID_SEED=$(SEED) go test -count=1 -timeout 30m $(UNIT)
	RAPID_SEED=$(SEED) go test -count=1 -timeout 30m -run Random ./test

clean:
	rm -rf gxterm build

include packaging/package.mk
