# The Python package: the extension module in native/, and the typed layer over it in upward/.
find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module
             ${SKBUILD_SABI_COMPONENT})
execute_process(COMMAND ${Python_EXECUTABLE} -m nanobind --cmake_dir COMMAND_ERROR_IS_FATAL ANY
                OUTPUT_VARIABLE nanobind_ROOT OUTPUT_STRIP_TRAILING_WHITESPACE)
find_package(nanobind CONFIG REQUIRED)

# STABLE_ABI takes effect only where the wheel asks for it, by `wheel.py-api`.
nanobind_add_module(_native STABLE_ABI NOMINSIZE NB_SUPPRESS_WARNINGS)
upward_sources(_native native)
upward_conventions(_native)
target_compile_definitions(_native PRIVATE UPWARD_VERSION="${PROJECT_VERSION}")
target_link_libraries(_native PRIVATE upward_render)

# Only `cmake --install --component python` installs these, as the wheel's build does.
install(TARGETS _native DESTINATION upward COMPONENT python EXCLUDE_FROM_ALL)
install(DIRECTORY upward DESTINATION . COMPONENT python EXCLUDE_FROM_ALL
        PATTERN __pycache__ EXCLUDE)
if(SKBUILD AND NOT UPWARD_WITH_GRAPHVIZ)
  include(WheelLicences)
endif()
