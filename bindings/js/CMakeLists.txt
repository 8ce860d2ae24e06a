# The core behind one call from numbers to numbers. Emscripten makes the npm package's module of it.
# Any other compiler makes a program, with which the tests compare that module.
add_library(upward_call OBJECT native/call.cpp)
upward_conventions(upward_call)
target_include_directories(upward_call PUBLIC native)
target_link_libraries(upward_call PUBLIC upward)

if(EMSCRIPTEN)
  # Most of the time goes to these folders, so they trade some size for speed.
  set(unity_files search curves planar)
  list(TRANSFORM unity_files REPLACE .+
       "${PROJECT_BINARY_DIR}/src/CMakeFiles/upward.dir/Unity/unity_\\0_cxx.cxx")
  set_source_files_properties(${unity_files} TARGET_DIRECTORY upward PROPERTIES COMPILE_OPTIONS -Os)
  upward_module(layout)
  target_link_libraries(layout PRIVATE upward_call upward)
  # For the licences of what Emscripten links in.
  file(WRITE ${PROJECT_BINARY_DIR}/emscripten-root.txt ${EMSCRIPTEN_ROOT_PATH})
else()
  add_executable(native_call ${PROJECT_SOURCE_DIR}/tests/js/native_call.cpp)
  upward_conventions(native_call)
  target_link_libraries(native_call PRIVATE upward_call upward)
endif()
