# Read by find_package(upward). Defines the target upward::upward.
include(${CMAKE_CURRENT_LIST_DIR}/SolverLibraries.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/upward-targets.cmake)
