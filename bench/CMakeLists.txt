# Timers that speak the same protocol. OGDF is under the GPL, so it has a program of its own,
# which holds no code of the library and is never installed.
find_package(OGDF CONFIG REQUIRED)

add_executable(time_upward time_upward.cpp)
upward_conventions(time_upward)
target_link_libraries(time_upward PRIVATE upward)

add_executable(time_parts time_parts.cpp)
upward_conventions(time_parts)
target_link_libraries(time_parts PRIVATE upward)

add_executable(time_ogdf time_ogdf.cpp)
upward_conventions(time_ogdf)
target_link_libraries(time_ogdf PRIVATE OGDF)
