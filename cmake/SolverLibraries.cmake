# The two libraries behind the solver, as imported targets. Neither ships a CMake package.

function(upward_import name headers package)
  if(TARGET upward::${name})
    return()
  endif()
  find_path(UPWARD_${name}_INCLUDE_DIR NAMES ${headers})
  find_library(UPWARD_${name}_LIBRARY ${name})
  if(NOT UPWARD_${name}_INCLUDE_DIR OR NOT UPWARD_${name}_LIBRARY)
    message(FATAL_ERROR "upward needs the library ${name}; on Debian or Ubuntu, install ${package}")
  endif()
  add_library(upward::${name} UNKNOWN IMPORTED GLOBAL)
  set_target_properties(upward::${name} PROPERTIES
    IMPORTED_LOCATION ${UPWARD_${name}_LIBRARY}
    INTERFACE_INCLUDE_DIRECTORIES ${UPWARD_${name}_INCLUDE_DIR})
endfunction()

upward_import(cadical cadical.hpp libcadical-dev)
upward_import(planarity "planarity/graph.h;planarity/graphLib.h" libplanarity-dev)
