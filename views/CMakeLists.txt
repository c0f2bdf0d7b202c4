set(CMAKE_AUTOMOC ON)
pb_room(PUBLIC pb_online pb_take_over pb_firmware_update pb_simulator pb_translations Qt6::Widgets
        PRIVATE Qt6::PrintSupport QCustomPlotQt6::QCustomPlotQt6)
file(GLOB icons CONFIGURE_DEPENDS icons/*.svg)
# The sizes in use, at 100 % to 400 %.
pb_render_icons(pictures ${CMAKE_CURRENT_BINARY_DIR}/icons SIZES 16 20 24 32 40 48 64 96 128
                FILES ${icons} ${PROJECT_BINARY_DIR}/brand/pbstudio.svg)
qt_add_resources(pb_views icons PREFIX / FILES ${pictures} BASE ${CMAKE_CURRENT_BINARY_DIR})
file(GLOB_RECURSE manual CONFIGURE_DEPENDS ../docs/*)
qt_add_resources(pb_views manual PREFIX /manual BASE ${PROJECT_SOURCE_DIR}
                 FILES ${manual} ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/README.zh-CN.md
                       ${PROJECT_SOURCE_DIR}/CONTRIBUTING.md ${PROJECT_SOURCE_DIR}/LICENSE)
