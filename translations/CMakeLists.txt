pb_room(PUBLIC pb_text)
set(compiled ${CMAKE_CURRENT_BINARY_DIR}/pbstudio_zh_CN.qm)
add_custom_command(OUTPUT ${compiled} DEPENDS pbstudio_zh_CN.ts
    COMMAND ${LRELEASE} -silent ${CMAKE_CURRENT_SOURCE_DIR}/pbstudio_zh_CN.ts -qm ${compiled})
qt_add_resources(pb_translations translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})
