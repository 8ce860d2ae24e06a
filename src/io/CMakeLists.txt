# Everything that reads and writes files. It shares the namespace `upward::io`.
add_library(upward_io STATIC)
upward_conventions(upward_io)
set_target_properties(upward_io PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_link_libraries(upward_io PUBLIC upward)

# The Python module reads no files, and so needs none of the readers' libraries.
if(UPWARD_BUILD_PYTHON AND NOT UPWARD_BUILD_CLI)
  upward_sources(upward_io text named)
  target_sources(upward_io PRIVATE readers/dot/label.cpp)
  return()
endif()

find_package(PkgConfig REQUIRED)
pkg_check_modules(utf8proc REQUIRED IMPORTED_TARGET libutf8proc)
find_package(Iconv REQUIRED)
find_package(nlohmann_json 3.10 REQUIRED)
find_package(pugixml REQUIRED)
find_package(Threads REQUIRED)
find_package(ZLIB REQUIRED)

upward_sources(upward_io text files named readers readers/look readers/edges readers/dot
               readers/mermaid certificate)
target_link_libraries(upward_io PUBLIC Threads::Threads
                      PRIVATE Iconv::Iconv nlohmann_json::nlohmann_json
                              PkgConfig::utf8proc pugixml::pugixml ZLIB::ZLIB)
