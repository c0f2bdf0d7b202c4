# The programs' resources, what they need at run time, and the target "windows_packages".
enable_language(RC)
find_program(ICOTOOL icotool REQUIRED)
find_program(MAKENSIS makensis REQUIRED)
set(prefix ${PBSTUDIO_WINDOWS_PREFIX})
set(here ${CMAKE_CURRENT_BINARY_DIR})

pb_render_icons(pictures ${here} SIZES 16 24 32 48 64 256 FILES ${PROJECT_BINARY_DIR}/brand/pbstudio.svg)
add_custom_command(OUTPUT ${here}/pbstudio.ico DEPENDS ${pictures} VERBATIM
                   COMMAND ${ICOTOOL} --create --output ${here}/pbstudio.ico ${pictures})
add_custom_target(windows_icon DEPENDS ${here}/pbstudio.ico)
configure_file(program.manifest program.manifest COPYONLY)
string(REPLACE "\"" "\"\"" name "${BRAND_NAME}")
string(REPLACE "\"" "\"\"" vendor "${BRAND_VENDOR}")
foreach(program pbstudio pbctl pbsim)
    set(description "${name} (${program})")
    if(program STREQUAL pbstudio)
        set(description "${name}")
    endif()
    configure_file(program.rc.in ${program}.rc @ONLY)
    add_custom_command(OUTPUT ${here}/${program}.res.o VERBATIM
                       DEPENDS ${here}/${program}.rc ${here}/pbstudio.ico ${here}/program.manifest
                       COMMAND ${CMAKE_RC_COMPILER} --codepage 65001 ${program}.rc ${program}.res.o)
    add_custom_target(${program}_resources DEPENDS ${here}/${program}.res.o)
    add_dependencies(${program}_resources windows_icon)
    add_dependencies(${program} ${program}_resources)
    target_link_options(${program} PRIVATE ${here}/${program}.res.o)
    set_property(TARGET ${program} APPEND PROPERTY LINK_DEPENDS ${here}/${program}.res.o)
endforeach()

# Beside the programs in the build folder too, so that they and the tests run from there.
function(pb_ship folder)
    file(COPY ${ARGN} DESTINATION ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/${folder})
    install(FILES ${ARGN} DESTINATION ${folder})
endfunction()

foreach(library libstdc++-6 libgcc_s_seh-1 libwinpthread-1 zlib1)
    execute_process(COMMAND ${CMAKE_CXX_COMPILER} -print-file-name=${library}.dll OUTPUT_VARIABLE path
                    OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)
    file(REAL_PATH ${path} path)
    pb_ship(. ${path})
endforeach()
foreach(library Qt6Core Qt6Gui Qt6Network Qt6PrintSupport Qt6Widgets libmodbus-5 libqcustomplot libarchive)
    pb_ship(. ${prefix}/bin/${library}.dll)
endforeach()
pb_ship(. qt.conf)
pb_ship(platforms ${prefix}/plugins/platforms/qwindows.dll)
pb_ship(styles ${prefix}/plugins/styles/qwindowsvistastyle.dll)
pb_ship(translations ${QT_HOST_PATH}/share/qt6/translations/qtbase_zh_CN.qm)
file(COPY ${prefix}/bin/Qt6Test.dll DESTINATION ${CMAKE_RUNTIME_OUTPUT_DIRECTORY})
file(COPY ${prefix}/plugins/platforms/qoffscreen.dll DESTINATION ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/platforms)

install(TARGETS pbstudio pbctl pbsim DESTINATION .)
install(DIRECTORY ../../examples ../../docs DESTINATION .)
install(FILES ../../README.md ../../README.zh-CN.md ../../CONTRIBUTING.md ../../LICENSE DESTINATION .)
install(DIRECTORY ${prefix}/../licences DESTINATION . PATTERN googletest.txt EXCLUDE)
foreach(package gcc-mingw-w64-base mingw-w64-common libz-mingw-w64 libcli11-dev qt6-translations-l10n)
    install(FILES /usr/share/doc/${package}/copyright DESTINATION licences RENAME ${package}.txt)
endforeach()
# Debian's notices only refer to these.
foreach(text GPL-2 GPL-3 LGPL-2.1 LGPL-3 Apache-2.0)
    install(FILES /usr/share/common-licenses/${text} DESTINATION licences RENAME ${text}.txt)
endforeach()

configure_file(package.cmake.in package.cmake @ONLY)
add_custom_target(windows_packages COMMAND ${CMAKE_COMMAND} -P ${here}/package.cmake USES_TERMINAL
                  DEPENDS pbstudio pbctl pbsim)
