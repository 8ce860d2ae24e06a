# What `cmake --install` puts in place. Each component is also a Debian package.
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

function(upward_install_licence component package)
  install(FILES LICENSE RENAME copyright DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/doc/${package}
          COMPONENT ${component} ${ARGN})
endfunction()

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/upward)
install(TARGETS upward EXPORT upward-targets COMPONENT library
        INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY include/upward TYPE INCLUDE COMPONENT library)
install(EXPORT upward-targets NAMESPACE upward:: DESTINATION ${package_dir} COMPONENT library)
# Every release keeps the API of those before it.
write_basic_package_version_file(upward-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/upward-config.cmake cmake/SolverLibraries.cmake
              ${PROJECT_BINARY_DIR}/upward-config-version.cmake
        DESTINATION ${package_dir} COMPONENT library)
upward_install_licence(library libupward-dev)
set(CPACK_COMPONENTS_ALL library)

if(TARGET upward_cli)
  install(TARGETS upward_cli COMPONENT command)
  file(RELATIVE_PATH command ${CMAKE_INSTALL_FULL_LIBEXECDIR}/upward
       ${CMAKE_INSTALL_FULL_BINDIR}/upward)
  file(CREATE_LINK ${command} ${PROJECT_BINARY_DIR}/installed-dot SYMBOLIC)
  install(FILES ${PROJECT_BINARY_DIR}/installed-dot RENAME dot COMPONENT command
          DESTINATION ${CMAKE_INSTALL_LIBEXECDIR}/upward)
  install(FILES share/upward.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 COMPONENT command)
  install(FILES share/upward.bash RENAME upward COMPONENT command
          DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
  upward_install_licence(command upward)
  list(APPEND CPACK_COMPONENTS_ALL command)
endif()

# Graphviz looks for plugins only in its own folder, which lies outside the prefix. So the plugin is
# installed only on request, by `cmake --install --component plugin`.
if(TARGET upward_plugin)
  install(TARGETS upward_plugin LIBRARY DESTINATION ${UPWARD_PLUGIN_DIR}
          COMPONENT plugin EXCLUDE_FROM_ALL NAMELINK_SKIP)
  upward_install_licence(plugin libgvplugin-upward EXCLUDE_FROM_ALL)
  list(APPEND CPACK_COMPONENTS_ALL plugin)
endif()

include(DebianPackages)
