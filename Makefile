# A short front to CMake. Each target first installs the packages that it lacks, and says so.
#
#   make               the program as a release build, at build/upward
#   make demo          some pictures and an explanation
#   make install       program, library, headers, manual page and plugin; PREFIX=/usr/local
#   make package       the Debian packages, in dist/
#   make wheel         the Python wheel that needs no compiler and no library, in dist/
#   make test-wheel    try that wheel; as root, also on a bare Debian
#   make npm           the npm package, in dist/
#   make page          the web page, in dist/page/
#   make test          all tests, on a build in build-test/ that has assertions on
#   make lint          formatters, linters and type checks
#   make sanitize      the C++ tests, built by Clang with AddressSanitizer and UBSan
#   make test-package  try the packages, and the last commit by its git URL, from outside
#   make test-js       test the npm package and the web page, the latter in Chromium
#   make test-js-git   try the npm package as it is built from the last commit by its git URL
#   make test-debian   as root, `make demo test` on bare Debians; SUITES="bookworm trixie sid"
#   make test-libcxx, make test-32bit, make test-arm64
#                      the C++ tests with Clang's libc++, for 32-bit x86, and for ARM64 under QEMU;
#                      each must also draw the same pictures as the native build
#   make bench         measure, and rewrite the figures in the docs; see docs/benchmarks.md
#   make crosscheck    compare verdicts with OGDF's on 20,000 fresh graphs; SEED=N repeats a run
#   make exhaustive    verify the embedding of every upward planar connected DAG of up to 8 vertices
#   make fuzz          fuzz each reader and each command for SECONDS=600; ONLY="gml draw" picks some
#
# CMAKE_FLAGS go to CMake. SETUP=true skips the search for missing packages.

SETUP ?= scripts/setup
PREFIX ?= /usr/local
SECONDS ?= 600
SUITES ?= bookworm trixie sid
NORTH ?= $(wildcard ../shared/data/north)
REAL ?= $(wildcard ../shared/data/real)
TOOLS ?= $(wildcard ../shared/data/tools)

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

build_and_test = cmake --build $(1) && ctest --test-dir $(1) --output-on-failure --parallel 2
# $(call same_pictures,FOLDER,COMMAND_THAT_RUNS_A_PROGRAM)
same_pictures = $(2) $(1)/fingerprints >$(1)/fingerprints.txt && \
  diff build-test/fingerprints.txt $(1)/fingerprints.txt && \
  echo "All $$(wc -l <$(1)/fingerprints.txt) pictures are those of the native build."
# $(call cross_test,DEBIAN_ARCHITECTURE,COMPILER_PREFIX,COMMAND_THAT_RUNS_A_TEST)
cross_test = $(SETUP) $(1) && scripts/fetch-libraries $(1) build-$(1)/libraries && \
  CC=$(2)-gcc CXX=$(2)-g++ $(call configure,build-$(1),$(with_tests) -DUPWARD_BUILD_CLI=OFF \
    -DCMAKE_SYSTEM_NAME=Linux -DCMAKE_CXX_FLAGS=-Wno-psabi -DCMAKE_CROSSCOMPILING_EMULATOR="$(3)" \
    -DCMAKE_PREFIX_PATH="$(CURDIR)/build-$(1)/libraries/usr") && \
  $(call build_and_test,build-$(1)) && $(call same_pictures,build-$(1),$(subst ;, ,$(3)))

# The Python module and the program, as they were last built in a folder: $(call python,FOLDER)
stage_module = cmake --install $(1) --component python --prefix $(1)/site >/dev/null
python = PYTHONPATH="$(CURDIR)/$(1)/site:$(CURDIR)/tests/checkers" \
  UPWARD="$(CURDIR)/$(1)/upward" .venv/bin/python

.PHONY: all demo test lint sanitize install package test-package test-debian
.PHONY: wheel test-wheel
.PHONY: install-plugin test-libcxx test-32bit test-arm64 timers bench crosscheck exhaustive fuzz clean
.PHONY: native-fingerprints
.PHONY: js npm page test-js test-js-git
.NOTPARALLEL:

all:
	@$(SETUP) program
	@test -f build/build.ninja && grep -q UPWARD_ASSERTIONS:BOOL=OFF build/CMakeCache.txt || \
	  $(call configure,build,$(release))
	@cmake --build build

demo: all
	@mkdir -p build/demo
	build/upward untangle examples/bakery.dot -o build/demo/bakery.svg
	dot -Tsvg examples/bakery.dot -o build/demo/bakery-dot.svg
	build/upward draw examples/breakfast.dot -o build/demo/drawing.svg
	build/upward explain examples/release.csv -o build/demo/explanation.svg || test $$? = 1
	@echo
	@echo "The pictures are in build/demo. Compare bakery.svg with Graphviz's bakery-dot.svg."

test:
	@$(SETUP) test
	@$(call configure,build-test,$(with_tests) $(with_python) -DUPWARD_BUILD_CLI=ON)
	@$(call build_and_test,build-test)
	@$(call stage_module,build-test)
	@$(call python,build-test) -m pytest --numprocesses=auto --maxprocesses=8 --dist=worksteal

lint:
	@$(SETUP) bench lint
	@$(call configure,build-lint,$(with_tests) $(with_bench) -DUPWARD_BUILD_FUZZ=ON $(in_one_piece))
	@scripts/lint build-lint

sanitize:
	@$(SETUP) test clang
	@$(with_clang) $(call configure,build-sanitize,$(sanitized) $(in_one_piece))
	@$(call build_and_test,build-sanitize)

install: all
	@cmake --install build --prefix "$(PREFIX)"
ifneq ($(filter /usr /usr/local,$(PREFIX)),)
	@$(MAKE) --no-print-directory install-plugin || $(tell_of_plugin)
else
	@$(tell_of_plugin)
endif

# The plugin goes into Graphviz's own folder, whatever the prefix.
tell_of_plugin := echo "To get 'dot -Kupward' as well, run as root: make install-plugin"
install-plugin: all
	@cmake --install build --prefix "$(PREFIX)" --component plugin
	$(if $(DESTDIR),@echo "Once it is in place the plugin must be registered with: dot -c",dot -c)

package: all
	@$(SETUP) package
	@rm -rf build/package
	@cpack --config build/CPackConfig.cmake -B build/package
	@mkdir -p dist && cp -v build/package/*.deb dist/

test-package: package
	@$(SETUP) test clang
	@.venv/bin/python -m pytest tests/package/test_packages.py

wheel:
	@$(SETUP) wheel
	@scripts/build-wheel

test-wheel: wheel
	@$(SETUP) test debootstrap
	@.venv/bin/python -m pytest tests/package/test_wheel.py

# $(call webassembly,TARGET)
webassembly = { test -f build-js/build.ninja || scripts/emscripten emcmake $(call configure,build-js, \
    -DCMAKE_BUILD_TYPE=MinSizeRel -DUPWARD_BUILD_CLI=OFF -DUPWARD_BUILD_TESTS=OFF \
    -DUPWARD_INSTALL=OFF) >/dev/null; } && scripts/emscripten cmake --build build-js --target $(1)

js:
	@$(SETUP) emscripten node
	@$(call webassembly,layout)
	@node bindings/js/build.js build-js

npm: js
	@npm pack --silent --ignore-scripts --pack-destination dist

page: js
	@$(call webassembly,reader)
	@node web/build.js build-js

test-js: npm page
	@$(SETUP) test chromium
	@$(call configure,build-test,$(with_tests))
	@cmake --build build-test --target upward_cli native_call
	@UPWARD="$(CURDIR)/build-test/upward" node --test --test-concurrency=2 tests/js/*.test.js

test-js-git: npm
	@$(SETUP) chromium
	@UPWARD_PACKAGE="git+file://$(CURDIR)" node --test tests/js/package.test.js

test-debian:
	@$(SETUP) debootstrap
	@for suite in $(SUITES); do scripts/on-debian $$suite make demo test || exit; done

native-fingerprints:
	@$(SETUP) cross_tests
	@test -f build-test/build.ninja || $(call configure,build-test,$(with_tests) -DUPWARD_BUILD_CLI=OFF)
	@cmake --build build-test --target fingerprints
	@build-test/fingerprints >build-test/fingerprints.txt

# Debian's CaDiCaL is built for libstdc++, so that is linked too: last, or it would handle exceptions.
test-libcxx: native-fingerprints
	@$(SETUP) libcxx
	@$(with_clang) $(call configure,build-libcxx,$(with_tests) -DCMAKE_CXX_FLAGS=-stdlib=libc++ \
	  -DCMAKE_CXX_STANDARD_LIBRARIES="-lc++ -l:libstdc++.so.6")
	@$(call build_and_test,build-libcxx)
	@$(call same_pictures,build-libcxx)

i386 := /usr/i686-linux-gnu/lib
test-32bit: native-fingerprints
	@$(call cross_test,i386,i686-linux-gnu,$(i386)/ld-linux.so.2;--library-path;$(i386))

test-arm64: native-fingerprints
	@$(call cross_test,arm64,aarch64-linux-gnu,qemu-aarch64;-L;/usr/aarch64-linux-gnu)

timers:
	@$(SETUP) bench
	@$(call configure,build,$(release) $(with_bench))
	@cmake --build build && $(call stage_module,build)

bench: timers
	@$(SETUP) peers
	@$(call python,build) -m bench $(if $(NORTH),--north "$(NORTH)") $(if $(REAL),--real "$(REAL)") \
	  $(if $(TOOLS),--tools "$(TOOLS)") $(if $(PEERS),--peers "$(PEERS)") $(ONLY)

crosscheck: timers
	@$(call python,build) -m bench.crosscheck $(if $(SEED),--seed $(SEED))

exhaustive: all
	@$(SETUP) test
	@scripts/check-small-dags build/upward

fuzzed := edges dot graphml gml json digraph6 mermaid any certificates
fuzzed += test embed draw untangle explain verify shapes
fuzz:
	@$(SETUP) fuzz
	@$(with_clang) $(call configure,build/fuzz,$(sanitized) -DUPWARD_BUILD_FUZZ=ON \
	  -DUPWARD_BUILD_CLI=ON -DUPWARD_BUILD_TESTS=OFF -DCMAKE_CXX_FLAGS=-fsanitize=fuzzer-no-link)
	@cmake --build build/fuzz --target fuzz_readers fuzz_certificates fuzz_commands
	@printf '%s\n' $(or $(ONLY),$(fuzzed)) | xargs -P "$$(nproc)" -I '{}' fuzz/run '{}' $(SECONDS)

clean:
	rm -rf build dist $(addprefix build-,test lint sanitize libcxx i386 arm64 debian wheel js)
