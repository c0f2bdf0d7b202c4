# A precompiled header costs as much as a batch of sources, so targets share one: pb_core_headers or pb_widget_headers.
# A target can use it while both are optimised or both are not, and while it defines no macro that the headers look at.
set(PB_CORE_HEADERS <QCoreApplication> <QDateTime> <QDir> <QJsonArray> <QJsonDocument> <QJsonObject>
    <QRegularExpression> <QStringList> <algorithm> <chrono> <cmath> <condition_variable> <deque> <functional> <map>
    <memory> <mutex> <optional> <set> <span> <thread> <vector>)
# Only those that most batches need. All of <QtWidgets> takes three times as long, and slows each batch too.
set(PB_WIDGET_HEADERS ${PB_CORE_HEADERS} <QApplication> <QBoxLayout> <QComboBox> <QDialog> <QFormLayout> <QHeaderView>
    <QKeyEvent> <QLabel> <QLineEdit> <QListWidget> <QMainWindow> <QMenu> <QPainter> <QPushButton> <QSpinBox>
    <QStyledItemDelegate> <QTabWidget> <QTableWidget> <QTimer> <QTreeWidget> <QUndoStack>)

function(pb_shared_headers target library)
    if(CMAKE_DISABLE_PRECOMPILE_HEADERS)
        return()
    endif()
    file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/empty.cpp CONTENT "")
    add_library(${target} OBJECT EXCLUDE_FROM_ALL ${PROJECT_BINARY_DIR}/empty.cpp)
    target_link_libraries(${target} PRIVATE ${library} Threads::Threads)
    target_precompile_headers(${target} PRIVATE ${ARGN})
endfunction()

pb_shared_headers(pb_core_headers Qt6::Core ${PB_CORE_HEADERS})
pb_shared_headers(pb_widget_headers Qt6::Widgets ${PB_WIDGET_HEADERS})

# `headers` is core or widget.
function(pb_precompile target headers)
    if(NOT CMAKE_DISABLE_PRECOMPILE_HEADERS)
        target_precompile_headers(${target} REUSE_FROM pb_${headers}_headers)
    endif()
    pb_compile_in_batches(${target})
endfunction()
