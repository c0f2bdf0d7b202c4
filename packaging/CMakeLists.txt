install(TARGETS pbstudio pbctl pbsim)
install(DIRECTORY ../examples DESTINATION ${CMAKE_INSTALL_DATADIR}/pbstudio)
set(doc_dir ${CMAKE_INSTALL_DATADIR}/doc/pbstudio)
install(FILES ../README.md ../README.zh-CN.md DESTINATION ${doc_dir})
install(FILES ../LICENSE DESTINATION ${doc_dir} RENAME copyright)
install(DIRECTORY ../docs DESTINATION ${doc_dir})

set(CPACK_PACKAGE_NAME pbstudio)
set(CPACK_PACKAGE_VENDOR "${BRAND_VENDOR}")
set(CPACK_PACKAGE_CONTACT "${BRAND_VENDOR}")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "${BRAND_NAME}: configuration tool for DingShi PROFIBUS DP master boards")
set(CPACK_PACKAGE_DESCRIPTION "Reads GSD files, edits and compiles a PROFIBUS DP network, and downloads,
monitors and upgrades the board over Modbus/TCP. Includes a command-line tool
and a simulator.")
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_VERBATIM_VARIABLES ON)

if(WIN32)
    # vcpkg puts the DLLs that a program links beside it; windeployqt adds Qt's plug-ins and translations.
    find_program(WINDEPLOYQT windeployqt HINTS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS} REQUIRED)
    install(DIRECTORY ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/ DESTINATION ${CMAKE_INSTALL_BINDIR} FILES_MATCHING PATTERN "*.dll")
    install(CODE "execute_process(COMMAND \"${WINDEPLOYQT}\" --translations zh_CN --no-opengl-sw
        \"\${CMAKE_INSTALL_PREFIX}/${CMAKE_INSTALL_BINDIR}/pbstudio.exe\" COMMAND_ERROR_IS_FATAL ANY)")
    include(InstallRequiredSystemLibraries)
    set(CPACK_GENERATOR NSIS ZIP)
    set(CPACK_PACKAGE_INSTALL_DIRECTORY "${BRAND_NAME}")
    set(CPACK_PACKAGE_EXECUTABLES pbstudio "${BRAND_NAME}")
    set(CPACK_NSIS_DISPLAY_NAME "${BRAND_NAME}")
    set(CPACK_NSIS_PACKAGE_NAME "${BRAND_NAME}")
    set(CPACK_NSIS_ENABLE_UNINSTALL_BEFORE_INSTALL ON)
    set(CPACK_NSIS_EXTRA_INSTALL_COMMANDS [[
        WriteRegStr HKCR ".pbproj" "" "PBStudio.Project"
        WriteRegStr HKCR "PBStudio.Project\shell\open\command" "" '"$INSTDIR\bin\pbstudio.exe" "%1"']])
    set(CPACK_NSIS_EXTRA_UNINSTALL_COMMANDS [[
        DeleteRegKey HKCR ".pbproj"
        DeleteRegKey HKCR "PBStudio.Project"]])
else()
    configure_file(pbstudio.desktop.in pbstudio.desktop @ONLY)
    install(FILES ${CMAKE_CURRENT_BINARY_DIR}/pbstudio.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
    install(FILES mime.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages RENAME pbstudio.xml)
    install(FILES ${PROJECT_BINARY_DIR}/brand/pbstudio.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
    foreach(page pbstudio pbctl pbsim)
        set(source ${CMAKE_CURRENT_SOURCE_DIR}/man/${page}.1)
        set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${source})
        file(ARCHIVE_CREATE OUTPUT ${CMAKE_CURRENT_BINARY_DIR}/${page}.1.gz PATHS ${source} FORMAT raw COMPRESSION GZip)
        install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${page}.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
    endforeach()
    set(CPACK_GENERATOR DEB)
    set(CPACK_STRIP_FILES ON)
    set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
    set(CPACK_DEBIAN_PACKAGE_SECTION electronics)
    set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
    # Loaded at run time, so dpkg-shlibdeps cannot see it.
    set(CPACK_DEBIAN_PACKAGE_DEPENDS qt6-qpa-plugins)
    set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "fonts-noto-cjk, qt6-translations-l10n")
endif()
include(CPack)
