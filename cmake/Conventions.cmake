# What every target of this project is built with.

if(PROJECT_IS_TOP_LEVEL)
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
endif()
set(CMAKE_CXX_EXTENSIONS OFF)

include(CheckSymbolExists)
check_symbol_exists(__i386__ "" UPWARD_IS_I386)

function(upward_conventions target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR}/src)
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow -Wconversion
                         -Wno-sign-conversion $<$<BOOL:${UPWARD_WERROR}>:-Werror>)
  # With a 32-bit size_t, every 64-bit index would get a warning, however small its value.
  if(CMAKE_SIZEOF_VOID_P EQUAL 4)
    target_compile_options(${target} PRIVATE -Wno-conversion)
  endif()
  # Fused multiply-add rounds otherwise, and so do the 80-bit registers of 32-bit x86. Either would
  # make a picture depend on the processor.
  target_compile_options(${target} PRIVATE -ffp-contract=off)
  if(UPWARD_IS_I386)
    target_compile_options(${target} PRIVATE -msse2 -mfpmath=sse)
  endif()
  # Position-independent code would otherwise inline no function that has a name outside its file.
  target_compile_options(${target} PRIVATE $<$<PLATFORM_ID:Linux>:-fno-semantic-interposition>)
  if(UPWARD_ASSERTIONS OR UPWARD_SANITIZE)
    target_compile_definitions(${target} PRIVATE UPWARD_ASSERTIONS)
  endif()
  if(UPWARD_SANITIZE)
    target_compile_options(${target} PRIVATE -fsanitize=address,undefined -fno-sanitize-recover=all)
    target_compile_definitions(${target} PRIVATE _GLIBCXX_ASSERTIONS UPWARD_SANITIZE)
    target_link_options(${target} PUBLIC -fsanitize=address,undefined)
  endif()
endfunction()

# Adds every .cpp file of the given folders to a target. With CMAKE_UNITY_BUILD, as the Makefile sets
# it, each folder is compiled as one file, which is several times faster. A batch size of 0 makes
# it each target, which is faster still where nothing is ever rebuilt.
function(upward_sources target)
  if(NOT DEFINED CMAKE_UNITY_BUILD_BATCH_SIZE)
    set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
  endif()
  foreach(folder IN LISTS ARGN)
    file(REAL_PATH ${folder} path)
    file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
    cmake_path(GET path FILENAME group)
    set_source_files_properties(${sources} PROPERTIES UNITY_GROUP ${group})
    target_sources(${target} PRIVATE ${sources})
  endforeach()
endfunction()
