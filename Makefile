# A short front to CMake. Each target first installs the packages that it lacks, and says so.
#
#   make             the program, at build/upward
#   make demo        a drawing and an explanation
#   make test        the tests of the library, the command, the Python module and the docs
#   make lint        formatters, linters and type checks
#   make sanitize    the C++ tests, built by Clang with AddressSanitizer and UBSan
#
# CMAKE_FLAGS go to CMake. SETUP=true skips the search for missing packages.

SETUP ?= scripts/setup
VENV := $(CURDIR)/.venv/bin

# $(call configure,FOLDER,FLAGS)
configure = cmake -B $(1) -G Ninja --log-level=WARNING -DCMAKE_UNITY_BUILD=ON $(2) $(CMAKE_FLAGS)
with_tests := -DUPWARD_BUILD_TESTS=ON

.PHONY: all test lint sanitize clean
.NOTPARALLEL:

all:
	@$(SETUP) program
	@test -f build/build.ninja || $(call configure,build,-DUPWARD_BUILD_TESTS=OFF)
	@cmake --build build

test:
	@$(SETUP) test
	@$(call configure,build,$(with_tests))
	@cmake --build build
	ctest --test-dir build --output-on-failure --parallel 2

lint:
	@$(SETUP) test lint
	@$(call configure,build/lint,$(with_tests))
	@scripts/lint build/lint

sanitize:
	@$(SETUP) test clang
	@CC=clang-16 CXX=clang++-16 $(call configure,build/sanitize,-DUPWARD_SANITIZE=ON \
	  -DUPWARD_BUILD_CLI=OFF -DCMAKE_CXX_FLAGS_RELEASE="-O1 -gline-tables-only")
	@cmake --build build/sanitize
	ctest --test-dir build/sanitize --output-on-failure --parallel 2

clean:
	rm -rf build
