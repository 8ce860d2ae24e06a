# The command.
find_package(CLI11 2.1 REQUIRED)

# All but `main` is a library, which the fuzzer of commands links too.
add_library(upward_commands STATIC)
upward_sources(upward_commands .)
get_target_property(sources upward_commands SOURCES)
list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
set_target_properties(upward_commands PROPERTIES SOURCES "${sources}")
upward_conventions(upward_commands)
target_compile_definitions(upward_commands PRIVATE UPWARD_VERSION="${PROJECT_VERSION}")
target_include_directories(upward_commands INTERFACE .)
target_link_libraries(upward_commands PUBLIC upward_render PRIVATE CLI11::CLI11)

add_executable(upward_cli main.cpp)
set_target_properties(upward_cli PROPERTIES OUTPUT_NAME upward)
upward_conventions(upward_cli)
target_link_libraries(upward_cli PRIVATE upward_commands upward_dot)

# By this name, the command stands in for Graphviz's.
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/libexec/upward)
file(CREATE_LINK ../../upward ${PROJECT_BINARY_DIR}/libexec/upward/dot SYMBOLIC)

# Parsing arguments takes no time to speak of, but optimising CLI11 does.
set_source_files_properties(settings.cpp PROPERTIES COMPILE_OPTIONS -O1)
