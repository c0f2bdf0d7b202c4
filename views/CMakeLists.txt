set(CMAKE_AUTOMOC ON)
pb_room(PUBLIC pb_firmware_update pb_simulator pb_translations Qt6::Widgets
        PRIVATE Qt6::Svg Qt6::PrintSupport QCustomPlotQt6::QCustomPlotQt6
        PRECOMPILE <QtWidgets>)
pb_optimise_lightly(pb_views 1)
file(GLOB icons CONFIGURE_DEPENDS icons/*.svg)
qt_add_resources(pb_views icons PREFIX / FILES ${icons} BASE .)
qt_add_resources(pb_views brand PREFIX /icons FILES ${PROJECT_BINARY_DIR}/brand/pbstudio.svg BASE ${PROJECT_BINARY_DIR}/brand)
