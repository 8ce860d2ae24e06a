# A short front to CMake. Each target first installs the packages that it lacks, and says so.
#
#   make             the program, at build/upward
#   make demo        a drawing and an explanation
#   make test        the tests of the library, the command, the Python module and the docs,
#                    built in build-test/ with assertions on
#   make lint        formatters, linters and type checks
#   make sanitize    the C++ tests, built by Clang with AddressSanitizer and UBSan
#   make install     program, library, headers, CMake package, manual page; PREFIX=/usr/local
#   make package     a Debian package, in dist/
#   make test-package  try the packages, and the last commit by its git URL, from outside
#   make test-debian   as root, `make demo test` on bare Debians; SUITES="bookworm trixie sid"
#   make bench       measure, and rewrite the figures in the docs; ONLY="large rigid" picks sections,
#                    and docs/benchmarks.md explains NORTH=, REAL= and PEERS=
#   make crosscheck  compare verdicts with OGDF's on 20,000 fresh graphs; SEED=N repeats a run
#   make fuzz        fuzz each reader and `verify` for SECONDS=600; ONLY="gml dot" picks some
#
# CMAKE_FLAGS go to CMake. SETUP=true skips the search for missing packages.

SETUP ?= scripts/setup
PREFIX ?= /usr/local
SECONDS ?= 600
SUITES ?= bookworm trixie sid
NORTH ?= $(wildcard ../shared/data/north)
REAL ?= $(wildcard ../shared/data/real)

# $(call configure,FOLDER,FLAGS)
configure = cmake -B $(1) -G Ninja --log-level=WARNING -DCMAKE_UNITY_BUILD=ON $(2) $(CMAKE_FLAGS)
release := -DCMAKE_BUILD_TYPE=Release -DUPWARD_ASSERTIONS=OFF -DUPWARD_BUILD_TESTS=OFF
with_tests := -DUPWARD_ASSERTIONS=ON -DUPWARD_BUILD_TESTS=ON
with_python := -DUPWARD_BUILD_PYTHON=ON -DPython_EXECUTABLE="$(CURDIR)/.venv/bin/python"
with_bench := $(with_python) -DUPWARD_BUILD_BENCH=ON -DOGDF_DIR="$(CURDIR)/.venv/share/ogdf"
with_clang := CC="$$(scripts/find-llvm clang)" CXX="$$(scripts/find-llvm clang++)"
in_one_piece := -DCMAKE_UNITY_BUILD_BATCH_SIZE=0
sanitized := -DUPWARD_SANITIZE=ON -DUPWARD_BUILD_CLI=OFF \
  -DCMAKE_CXX_FLAGS_RELEASE="-O1 -gline-tables-only"

# The Python module and the program, as they were last built in a folder: $(call python,FOLDER)
stage_module = cmake --install $(1) --component python --prefix $(1)/site >/dev/null
python = PYTHONPATH="$(CURDIR)/$(1)/site:$(CURDIR)/tests/checkers" \
  UPWARD="$(CURDIR)/$(1)/upward" .venv/bin/python

.PHONY: all demo test lint sanitize install package test-package test-debian
.PHONY: timers bench crosscheck fuzz clean
.NOTPARALLEL:

all:
	@$(SETUP) program
	@test -f build/build.ninja && grep -q UPWARD_ASSERTIONS:BOOL=OFF build/CMakeCache.txt || \
	  $(call configure,build,$(release))
	@cmake --build build

demo: all
	@mkdir -p build/demo
	build/upward draw examples/breakfast.dot -o build/demo/drawing.svg
	build/upward explain examples/release.csv -o build/demo/explanation.svg || test $$? = 1
	@echo
	@echo "The drawing is in build/demo/drawing.svg, the explanation in build/demo/explanation.svg."

test:
	@$(SETUP) test
	@$(call configure,build-test,$(with_tests) $(with_python))
	@cmake --build build-test && $(call stage_module,build-test)
	@ctest --test-dir build-test --output-on-failure --parallel 2
	@$(call python,build-test) -m pytest --numprocesses=auto --maxprocesses=8 --dist=worksteal

lint:
	@$(SETUP) bench lint
	@$(call configure,build-lint,$(with_tests) $(with_bench) -DUPWARD_BUILD_FUZZ=ON $(in_one_piece))
	@scripts/lint build-lint

sanitize:
	@$(SETUP) test clang
	@$(with_clang) $(call configure,build-sanitize,$(sanitized) $(in_one_piece))
	@cmake --build build-sanitize
	@ctest --test-dir build-sanitize --output-on-failure --parallel 2

install: all
	@cmake --install build --prefix "$(PREFIX)"

package: all
	@$(SETUP) package
	@cpack --config build/CPackConfig.cmake -B build/package
	@mkdir -p dist && cp -v build/package/*.deb dist/

test-package: package
	@$(SETUP) test clang
	@.venv/bin/python -m pytest tests/package

test-debian:
	@$(SETUP) debootstrap
	@for suite in $(SUITES); do scripts/on-debian $$suite make demo test || exit; done

timers:
	@$(SETUP) bench
	@$(call configure,build,$(release) $(with_bench))
	@cmake --build build && $(call stage_module,build)

bench: timers
	@$(SETUP) peers
	@$(call python,build) -m bench $(if $(NORTH),--north "$(NORTH)") $(if $(REAL),--real "$(REAL)") \
	  $(if $(PEERS),--peers "$(PEERS)") $(ONLY)

crosscheck: timers
	@$(call python,build) -m bench.crosscheck $(if $(SEED),--seed $(SEED))

fuzz:
	@$(SETUP) program clang
	@$(with_clang) $(call configure,build/fuzz,$(sanitized) -DUPWARD_BUILD_FUZZ=ON \
	  -DUPWARD_BUILD_TESTS=OFF -DCMAKE_CXX_FLAGS=-fsanitize=fuzzer-no-link)
	@cmake --build build/fuzz --target fuzz_readers fuzz_verify
	@printf '%s\n' $(or $(ONLY),edges dot graphml gml json digraph6 any verify) | \
	  xargs -P "$$(nproc)" -I '{}' fuzz/run '{}' $(SECONDS)

clean:
	rm -rf build build-test build-lint build-sanitize dist
