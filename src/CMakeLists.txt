# The core library. Each folder uses only those before it.
add_library(upward STATIC)
add_library(upward::upward ALIAS upward)
upward_sources(upward graph
               planarity/decompose planarity/shapes planarity/rigid planarity/solve planarity/explain
               planarity/fewest verify layout
               layout/p1_cycles layout/p2_layers layout/p3_order layout/p3_order/search
               layout/p3_order/planar layout/p4_placement layout/p5_routing layout/curves
               layout/orthogonal layout/compound layout/bundles layout/shape layout/page)
target_sources(upward PRIVATE planarity/decompose/suite_bridge.c)
upward_conventions(upward)
set_target_properties(upward PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_include_directories(upward PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)

include(SolverLibraries)
target_link_libraries(upward PRIVATE upward::cadical upward::planarity)
