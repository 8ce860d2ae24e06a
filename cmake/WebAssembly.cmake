# What a build by Emscripten needs: its flags, and the libraries, which it must compile itself.
# Their sources are fetched from Debian's mirror or from their makers, and checked.
include(FetchContent)
if(POLICY CMP0135)
  cmake_policy(SET CMP0135 NEW)
endif()

add_compile_options(-Oz -msimd128 -fwasm-exceptions)
add_link_options(-msimd128 -fwasm-exceptions)

execute_process(COMMAND ${PROJECT_SOURCE_DIR}/scripts/debian-mirror OUTPUT_VARIABLE UPWARD_MIRROR
                OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)

# Unpacks a library into ${NAME_SOURCE_DIR}.
function(upward_fetch name path_in_debian address sha256)
  if(UPWARD_MIRROR)
    string(REGEX REPLACE "/$" "" mirror ${UPWARD_MIRROR})
    list(PREPEND address ${mirror}/pool/main/${path_in_debian})
  endif()
  FetchContent_Declare(${name} URL ${address} URL_HASH SHA256=${sha256} SOURCE_SUBDIR none)
  FetchContent_MakeAvailable(${name})
  set(${name}_SOURCE_DIR ${${name}_SOURCE_DIR} PARENT_SCOPE)
endfunction()

# Compiles a library of another project, as small as it gets: upward::NAME.
function(upward_foreign_library name include_folder)
  add_library(${name} STATIC EXCLUDE_FROM_ALL ${ARGN})
  add_library(upward::${name} ALIAS ${name})
  target_compile_features(${name} PRIVATE cxx_std_17)
  target_compile_options(${name} PRIVATE -w)
  target_include_directories(${name} SYSTEM PUBLIC ${include_folder})
endfunction()

# A WebAssembly module that needs none of Emscripten's JavaScript.
function(upward_module name)
  add_executable(${name} ${ARGN} ${PROJECT_SOURCE_DIR}/bindings/js/native/exports.cpp)
  upward_conventions(${name})
  target_include_directories(${name} PRIVATE ${PROJECT_SOURCE_DIR}/bindings/js/native)
  set_target_properties(${name} PROPERTIES SUFFIX .wasm)
  target_link_options(${name} PRIVATE --no-entry -sSTANDALONE_WASM -sALLOW_MEMORY_GROWTH
                      -sINITIAL_MEMORY=8MB -sSTACK_SIZE=2MB -sFILESYSTEM=0 -Wl,--stack-first
                      -Wno-version-check)
endfunction()

upward_fetch(cadical c/cadical/cadical_1.5.3.orig.tar.gz
  https://github.com/arminbiere/cadical/archive/refs/tags/rel-1.5.3.tar.gz
  0ff521ed36d57478a8dbc610e0d27536c9d3a2154d859152f33f8733a6dca31e)
file(GLOB sources ${cadical_SOURCE_DIR}/src/*.cpp)
list(FILTER sources EXCLUDE REGEX "/(c?cadical|mobical|ipasir)\\.cpp$")
upward_foreign_library(cadical ${cadical_SOURCE_DIR}/src ${sources})
target_compile_definitions(cadical PRIVATE NBUILD QUIET NUNLOCKED NTRACING NCONTRACTS)
set_target_properties(cadical PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
set_source_files_properties(${cadical_SOURCE_DIR}/src/compact.cpp ${cadical_SOURCE_DIR}/src/probe.cpp
                            PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

upward_fetch(planarity
  e/edge-addition-planarity-suite/edge-addition-planarity-suite_3.0.2.0.orig.tar.gz
  https://github.com/graph-algorithms/edge-addition-planarity-suite/archive/refs/tags/Version_3.0.2.0.tar.gz
  40f4ee7bbd5d8535460c60fc0fc1f806b10909a1419618fd9235746a420a04c6)
file(GLOB headers ${planarity_SOURCE_DIR}/c/*.h)
file(COPY ${headers} DESTINATION ${PROJECT_BINARY_DIR}/include/planarity)
file(GLOB sources ${planarity_SOURCE_DIR}/c/*.c)
list(FILTER sources EXCLUDE REGEX "/(planarity[^/]*|graph(K[0-9]|Draw)[^/]*)$")
upward_foreign_library(planarity ${PROJECT_BINARY_DIR}/include ${sources})
set_target_properties(planarity PROPERTIES UNITY_BUILD OFF)
