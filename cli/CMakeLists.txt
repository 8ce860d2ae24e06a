# The command.
find_package(CLI11 2.1 REQUIRED)

add_executable(upward_cli)
set_target_properties(upward_cli PROPERTIES OUTPUT_NAME upward)
upward_sources(upward_cli .)
upward_conventions(upward_cli)
target_compile_definitions(upward_cli PRIVATE UPWARD_VERSION="${PROJECT_VERSION}")
target_link_libraries(upward_cli PRIVATE upward_render CLI11::CLI11)

# Parsing arguments takes no time to speak of, but optimising CLI11 does.
set_source_files_properties(settings.cpp PROPERTIES COMPILE_OPTIONS -O1)
