# Puts into the self-contained wheel the licences of all that is linked into it.

set(folder ${SKBUILD_METADATA_DIR}/licenses)
function(upward_ship_licence name file)
  if(NOT EXISTS "${file}")
    message(FATAL_ERROR "The wheel needs the licence of ${name}, which is not at '${file}'")
  endif()
  install(FILES ${file} RENAME ${name}.txt DESTINATION ${folder} COMPONENT python EXCLUDE_FROM_ALL)
endfunction()

set(UPWARD_cadical_LICENCE /usr/share/doc/libcadical-dev/copyright CACHE FILEPATH "For the wheel")
set(UPWARD_planarity_LICENCE /usr/share/doc/libplanarity-dev/copyright CACHE FILEPATH
    "For the wheel")
upward_ship_licence(cadical ${UPWARD_cadical_LICENCE})
upward_ship_licence(planarity ${UPWARD_planarity_LICENCE})

file(GLOB_RECURSE licence ${nanobind_ROOT}/../../nanobind-*.dist-info/LICENSE)
upward_ship_licence(nanobind "${licence}")

# nanobind has this library inside, whose licence is the first comment of its header.
file(READ ${nanobind_ROOT}/../ext/robin_map/include/tsl/robin_map.h header)
string(FIND "${header}" "*/" end)
string(SUBSTRING "${header}" 0 ${end} comment)
string(REGEX REPLACE "(^/\\*\\*|\n \\* ?)" "\n" licence "${comment}")
file(WRITE ${PROJECT_BINARY_DIR}/robin-map.txt "${licence}")
upward_ship_licence(robin-map ${PROJECT_BINARY_DIR}/robin-map.txt)
