set(CMAKE_AUTOMOC ON)
pb_room(PUBLIC pb_firmware_update pb_simulator pb_translations Qt6::Widgets
        PRIVATE Qt6::Svg Qt6::PrintSupport QCustomPlotQt6::QCustomPlotQt6
        PRECOMPILE <QtWidgets>)
pb_optimise_lightly(pb_views 1)
file(GLOB icons CONFIGURE_DEPENDS icons/*.svg)
qt_add_resources(pb_views icons PREFIX / FILES ${icons} BASE .)
file(GLOB_RECURSE manual CONFIGURE_DEPENDS ../docs/*)
qt_add_resources(pb_views manual PREFIX /manual BASE ${PROJECT_SOURCE_DIR}
                 FILES ${manual} ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/README.zh-CN.md
                       ${PROJECT_SOURCE_DIR}/LICENSE)
qt_add_resources(pb_views brand PREFIX /icons FILES ${PROJECT_BINARY_DIR}/brand/pbstudio.svg BASE ${PROJECT_BINARY_DIR}/brand)
