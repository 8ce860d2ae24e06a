# One libFuzzer program for all readers, and one for `verify`. `make fuzz` builds and runs them.
foreach(name readers verify)
  add_executable(fuzz_${name} ${name}.cpp)
  upward_conventions(fuzz_${name})
  target_link_libraries(fuzz_${name} PRIVATE upward_io)
  target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
endforeach()
