# The core library. Each folder uses only those before it.
add_library(upward STATIC)
add_library(upward::upward ALIAS upward)
upward_sources(upward graph decompose shapes rigid solve verify layout)
target_sources(upward PRIVATE decompose/suite_bridge.c)
upward_conventions(upward)
set_target_properties(upward PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_include_directories(upward PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)

include(SolverLibraries)
target_link_libraries(upward PRIVATE upward::cadical upward::planarity upward::gmp)
