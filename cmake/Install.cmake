# What `cmake --install` puts in place, and the Debian package of the same files.
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/upward)
install(TARGETS upward EXPORT upward-targets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY include/upward TYPE INCLUDE)
install(EXPORT upward-targets NAMESPACE upward:: DESTINATION ${package_dir})
# Every release keeps the API of those before it.
write_basic_package_version_file(upward-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/upward-config.cmake cmake/SolverLibraries.cmake
              ${PROJECT_BINARY_DIR}/upward-config-version.cmake
        DESTINATION ${package_dir})
install(FILES LICENSE TYPE DOC RENAME copyright)

if(TARGET upward_cli)
  install(TARGETS upward_cli)
  install(FILES share/upward.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
  install(FILES share/upward.bash RENAME upward
          DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The upward authors")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
# dpkg-shlibdeps finds what the program needs. The library is static, so its users need these too.
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libcadical-dev, libgmp-dev, libplanarity-dev")
include(CPack)
