# What `cmake --install` and CPack put in place: the program, its examples and docs, and core as a CMake package.
include(CMakePackageConfigHelpers)

set(PHASORBENCH_MAINTAINER "The PhasorBench project <maintainer@phasorbench.invalid>" CACHE STRING
    "The name and address that a package gives")

install(TARGETS phasorbench-library-host)
install(FILES resources/examples/phasorbench_estimator.h TYPE INCLUDE)
install(DIRECTORY resources/examples resources/profiles DESTINATION "${CMAKE_INSTALL_DATADIR}/phasorbench")
install(FILES README.md DESTINATION "${CMAKE_INSTALL_DATADIR}/doc/phasorbench")
install(DIRECTORY docs DESTINATION "${CMAKE_INSTALL_DATADIR}/doc/phasorbench")
if(UNIX)
    include(resources/package/unix.cmake)
endif()

set(package_folder "${CMAKE_INSTALL_LIBDIR}/cmake/PhasorBench")
set_target_properties(phasorbench_core PROPERTIES EXPORT_NAME core)
set_target_properties(phasorbench_numerics PROPERTIES EXPORT_NAME numerics)
get_target_property(core_resources phasorbench_core RESOURCE_TARGETS)
install(TARGETS phasorbench_core phasorbench_numerics ${core_resources} EXPORT PhasorBenchTargets
        OBJECTS DESTINATION "${package_folder}" INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/phasorbench")
install(DIRECTORY core DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/phasorbench" FILES_MATCHING PATTERN "*.h"
        PATTERN stream EXCLUDE)
install(EXPORT PhasorBenchTargets NAMESPACE PhasorBench:: DESTINATION "${package_folder}")
write_basic_package_version_file(PhasorBenchConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES resources/package/PhasorBenchConfig.cmake "${PROJECT_BINARY_DIR}/PhasorBenchConfigVersion.cmake"
        DESTINATION "${package_folder}")

if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    set(CPACK_GENERATOR DEB)
endif()
set(CPACK_PACKAGE_NAME phasorbench)
set(CPACK_PACKAGE_CONTACT "${PHASORBENCH_MAINTAINER}")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "test bench for synchrophasor estimators")
set(CPACK_PACKAGE_DESCRIPTION "Compares PMU algorithms on generated signals, recordings and captures,\nand runs the IEC/IEEE and GB test plans on them.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, which the linker does not know of.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, fonts-dejavu-core, fonts-wqy-microhei | fonts-noto-cjk")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "python3-numpy, qt6-translations-l10n")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "bash-completion, octave, qt6-base-dev")
include(CPack)
