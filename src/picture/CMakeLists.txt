# From a graph as read to a picture. It shares the namespace `upward::render`, and each folder uses
# only those before it. Graphviz loads its font and raster code only when a picture needs it.
add_library(upward_render STATIC)
if(UPWARD_WITH_GRAPHVIZ)
  find_package(PkgConfig REQUIRED)
  pkg_check_modules(gvc REQUIRED IMPORTED_TARGET GLOBAL libgvc)
  upward_sources(upward_render style writers graphviz .)
  target_link_libraries(upward_render PRIVATE PkgConfig::gvc)
else()
  upward_sources(upward_render style writers no_graphviz .)
endif()
upward_conventions(upward_render)
set_target_properties(upward_render PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_link_libraries(upward_render PUBLIC upward_io)
