# The Debian packages that `cpack` makes, one for each component of Install.cmake.
set(CPACK_GENERATOR DEB)
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_PACKAGE_CONTACT "The upward authors")
set(CPACK_STRIP_FILES ON)
set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_LIST_DIR}/debian/CompressManual.cmake)
# dpkg-shlibdeps finds the shared libraries that the command and the plugin load.
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)

set(CPACK_DEBIAN_COMMAND_PACKAGE_NAME upward)
set(CPACK_DEBIAN_COMMAND_PACKAGE_SECTION math)
set(CPACK_DEBIAN_COMMAND_PACKAGE_SUGGESTS libgvplugin-upward)
set(CPACK_DEBIAN_COMMAND_DESCRIPTION "This package has the command.")
# The command measures text and paints PNG and PDF with Graphviz's Pango plugin. Since Graphviz 13,
# that is no part of the library's package. The package graphviz brings it and registers it.
if(TARGET upward_cli)
  find_package(PkgConfig REQUIRED)
  pkg_check_modules(graphviz REQUIRED QUIET libgvc)
  if(graphviz_VERSION VERSION_GREATER_EQUAL 13)
    set(CPACK_DEBIAN_COMMAND_PACKAGE_DEPENDS graphviz)
  endif()
endif()

set(CPACK_DEBIAN_LIBRARY_PACKAGE_NAME libupward-dev)
set(CPACK_DEBIAN_LIBRARY_PACKAGE_SECTION libdevel)
set(CPACK_DEBIAN_LIBRARY_DESCRIPTION
    "This package has the static C++ library, its headers and its CMake package.")
# The library is static, so its users link these too.
set(CPACK_DEBIAN_LIBRARY_PACKAGE_DEPENDS "libcadical-dev, libplanarity-dev")
# The first release had the library in the package of the command.
set(CPACK_DEBIAN_LIBRARY_PACKAGE_REPLACES "upward (<= 0.1.0)")

set(CPACK_DEBIAN_PLUGIN_PACKAGE_NAME libgvplugin-upward)
set(CPACK_DEBIAN_PLUGIN_PACKAGE_SECTION graphics)
set(CPACK_DEBIAN_PLUGIN_DESCRIPTION "This package has the Graphviz layout plugin, dot -Kupward.")
set(CPACK_DEBIAN_PLUGIN_PACKAGE_DEPENDS graphviz)
foreach(script postinst postrm)
  configure_file(${CMAKE_CURRENT_LIST_DIR}/debian/register-plugin debian/${script} COPYONLY)
  list(APPEND CPACK_DEBIAN_PLUGIN_PACKAGE_CONTROL_EXTRA ${PROJECT_BINARY_DIR}/debian/${script})
endforeach()
set(CPACK_DEBIAN_PLUGIN_PACKAGE_CONTROL_STRICT_PERMISSION ON)

include(CPack)
