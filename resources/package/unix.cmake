# What a desktop, a shell and a package manager look for.
set(made "${PROJECT_BINARY_DIR}/package")
set(metainfo org.phasorbench.PhasorBench.metainfo.xml)
string(TIMESTAMP package_day "%Y-%m-%d" UTC)
string(TIMESTAMP package_time "%a, %d %b %Y %H:%M:%S +0000" UTC)
configure_file(resources/package/${metainfo} "${made}/${metainfo}" @ONLY)
configure_file(resources/package/changelog "${made}/changelog" @ONLY)

install(FILES resources/package/phasorbench.desktop DESTINATION "${CMAKE_INSTALL_DATADIR}/applications")
install(FILES resources/icons/phasorbench.svg DESTINATION "${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps")
install(FILES "${made}/${metainfo}" DESTINATION "${CMAKE_INSTALL_DATADIR}/metainfo")
install(FILES resources/package/completion.bash RENAME phasorbench
        DESTINATION "${CMAKE_INSTALL_DATADIR}/bash-completion/completions")

# The program writes its own manual page, so that cannot go stale.
if(NOT CMAKE_CROSSCOMPILING)
    install(CODE "execute_process(COMMAND \"$<TARGET_FILE:phasorbench>\" --manual-page COMMAND gzip -9n
                                  OUTPUT_FILE \"${made}/phasorbench.1.gz\" COMMAND_ERROR_IS_FATAL ANY)")
    install(FILES "${made}/phasorbench.1.gz" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
endif()
install(CODE "execute_process(COMMAND gzip -9nkf \"${made}/changelog\" COMMAND_ERROR_IS_FATAL ANY)")
install(FILES "${made}/changelog.gz" DESTINATION "${CMAKE_INSTALL_DATADIR}/doc/phasorbench")
