# Three libFuzzer programs: for the readers, for certificates, and for whole commands. `make fuzz`
# builds and runs them.
function(upward_fuzzer name)
  add_executable(fuzz_${name} ${ARGN})
  upward_conventions(fuzz_${name})
  target_link_libraries(fuzz_${name} PRIVATE upward_io)
  target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
endfunction()

upward_fuzzer(readers readers.cpp)
upward_fuzzer(certificates certificates.cpp)

find_package(pugixml REQUIRED)
upward_fuzzer(commands)
upward_sources(fuzz_commands commands)
target_link_libraries(fuzz_commands PRIVATE upward_commands pugixml::pugixml)

# Tracing comparisons helps to find the keywords of a format, but would only slow the library down.
if(CMAKE_CXX_FLAGS MATCHES fuzzer)
  target_compile_options(upward PRIVATE $<$<COMPILE_LANGUAGE:CXX>:-fno-sanitize-coverage=trace-cmp>)
endif()
