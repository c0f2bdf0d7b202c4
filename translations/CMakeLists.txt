pb_room(PUBLIC pb_text)
foreach(language en zh_CN)
    set(file ${CMAKE_CURRENT_BINARY_DIR}/pbstudio_${language}.qm)
    add_custom_command(OUTPUT ${file} DEPENDS pbstudio_${language}.ts
        COMMAND ${LRELEASE} -silent ${CMAKE_CURRENT_SOURCE_DIR}/pbstudio_${language}.ts -qm ${file})
    list(APPEND compiled ${file})
endforeach()
qt_add_resources(pb_translations translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})
