# The core behind one call from numbers to numbers. Emscripten makes the npm package's module of it.
# Any other compiler makes a program, with which the tests compare that module.
add_library(upward_call OBJECT native/call.cpp)
upward_conventions(upward_call)
target_include_directories(upward_call PUBLIC native)
target_link_libraries(upward_call PUBLIC upward)

if(EMSCRIPTEN)
  upward_module(layout)
  target_link_libraries(layout PRIVATE upward_call upward)
  # For the licences of what Emscripten links in.
  file(WRITE ${PROJECT_BINARY_DIR}/emscripten-root.txt ${EMSCRIPTEN_ROOT_PATH})
else()
  add_executable(native_call ${PROJECT_SOURCE_DIR}/tests/js/native_call.cpp)
  upward_conventions(native_call)
  target_link_libraries(native_call PRIVATE upward_call upward)
endif()
