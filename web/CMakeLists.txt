# The readers as a WebAssembly module of their own, so that the npm package stays small.
if(NOT EMSCRIPTEN)
  # Only so that the compiler and clang-tidy see it.
  add_library(web_reader OBJECT native/reader.cpp)
  upward_conventions(web_reader)
  target_include_directories(web_reader PRIVATE ../bindings/js/native)
  find_package(nlohmann_json REQUIRED)
  target_link_libraries(web_reader PRIVATE upward nlohmann_json::nlohmann_json)
  return()
endif()

upward_fetch(json n/nlohmann-json3/nlohmann-json3_3.11.2.orig.tar.gz
  https://github.com/nlohmann/json/archive/refs/tags/v3.11.2.tar.gz
  d69f9deb6a75e2580465c6c4c5111b89c4dc2fa94e3a85fcd2ffcd9a143d9273)
upward_fetch(pugixml p/pugixml/pugixml_1.13.orig.tar.gz
  https://github.com/zeux/pugixml/archive/refs/tags/v1.13.tar.gz
  5c5ad5d7caeb791420408042a7d88c2c6180781bf218feca259fd9d840a888e1)
upward_foreign_library(pugixml ${pugixml_SOURCE_DIR}/src ${pugixml_SOURCE_DIR}/src/pugixml.cpp)
upward_fetch(utf8proc u/utf8proc/utf8proc_2.8.0.orig.tar.gz
  https://github.com/JuliaStrings/utf8proc/archive/refs/tags/v2.8.0.tar.gz
  a0a60a79fe6f6d54e7d411facbfcc867a6e198608f2cd992490e46f04b1bcecc)
upward_foreign_library(utf8proc ${utf8proc_SOURCE_DIR} ${utf8proc_SOURCE_DIR}/utf8proc.c)

upward_module(reader native/reader.cpp native/no_gzip.cpp)
set(io ${PROJECT_SOURCE_DIR}/src/io)
file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${io}/*.cpp ${PROJECT_SOURCE_DIR}/src/picture/style/*.cpp)
list(FILTER sources EXCLUDE REGEX "/src/io/(certificate/|files/(gzip|output_file))")
target_sources(reader PRIVATE ${sources})
set_target_properties(reader PROPERTIES UNITY_BUILD_BATCH_SIZE 0)
set_source_files_properties(native/reader.cpp ${PROJECT_SOURCE_DIR}/bindings/js/native/exports.cpp
                            PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_include_directories(reader SYSTEM PRIVATE ${json_SOURCE_DIR}/single_include)
target_link_libraries(reader PRIVATE upward upward::pugixml upward::utf8proc)
