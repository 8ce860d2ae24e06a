find_package(doctest REQUIRED)

add_library(upward_test_support STATIC)
upward_sources(upward_test_support support)
upward_conventions(upward_test_support)
# doctest's own code is slow to optimise, and gains nothing from it.
set_source_files_properties(support/main.cpp PROPERTIES COMPILE_OPTIONS -O0)
target_include_directories(upward_test_support PUBLIC .)
target_link_libraries(upward_test_support PUBLIC upward doctest::doctest)

# One test program for the folder tests/<name>, linked with any further libraries.
function(upward_test name)
  add_executable(test_${name})
  upward_sources(test_${name} ${name})
  upward_conventions(test_${name})
  # GCC 12 sees uninitialized members in every nested designated initializer, and the tests have many.
  target_compile_options(test_${name} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
  target_link_libraries(test_${name} PRIVATE upward_test_support ${ARGN})
  add_test(NAME ${name} COMMAND test_${name})
endfunction()

find_package(Threads REQUIRED)
upward_test(core Threads::Threads)
upward_test(fewest)
upward_test(layout)

# The checks for other platforms compare what this prints with what the native build does.
add_executable(fingerprints fingerprints.cpp layout/random_wishes.cpp)
upward_conventions(fingerprints)
target_link_libraries(fingerprints PRIVATE upward_test_support)

# Graphviz's own parser is the oracle for ours.
if(UPWARD_BUILD_CLI)
  find_package(PkgConfig REQUIRED)
  pkg_check_modules(cgraph REQUIRED IMPORTED_TARGET libcgraph)
  upward_test(readers upward_io PkgConfig::cgraph)
endif()
