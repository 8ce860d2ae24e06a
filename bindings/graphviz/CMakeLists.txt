# The layout plugin for Graphviz. `dot -c` finds it by its name, which ends in the version of
# Graphviz's plugin interface.
find_package(PkgConfig REQUIRED)
pkg_get_variable(graphviz_libdir libgvc libdir)
pkg_get_variable(plugin_version libgvc plugins)
set(UPWARD_PLUGIN_DIR ${graphviz_libdir}/graphviz CACHE PATH "Where Graphviz looks for plugins")

add_library(upward_engine OBJECT)
upward_sources(upward_engine .)
upward_conventions(upward_engine)
set_target_properties(upward_engine PROPERTIES POSITION_INDEPENDENT_CODE ON
                      CXX_VISIBILITY_PRESET hidden)
target_link_libraries(upward_engine PUBLIC upward_render PkgConfig::gvc)

# The command has the same engine built in, with which it stands in for `dot`.
add_library(upward_dot STATIC)
upward_sources(upward_dot dot)
upward_conventions(upward_dot)
target_include_directories(upward_dot INTERFACE dot)
target_link_libraries(upward_dot PRIVATE upward_engine)

add_library(upward_plugin SHARED)
set_target_properties(upward_plugin PROPERTIES OUTPUT_NAME gvplugin_upward
                      SOVERSION ${plugin_version} LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_libraries(upward_plugin PRIVATE upward_engine)
# The program that loads the plugin sees only its one entry point.
target_link_options(upward_plugin PRIVATE
                    $<$<PLATFORM_ID:Linux>:LINKER:--exclude-libs,ALL,--as-needed>)
