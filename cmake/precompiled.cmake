# A precompiled header costs as much as a batch of sources, so the product shares two. A target can use one only
# with the optimisation that it was made with, and while it defines no macro that the headers look at.
set(PB_CORE_HEADERS <QCoreApplication> <QDateTime> <QDir> <QJsonArray> <QJsonDocument> <QJsonObject>
    <QRegularExpression> <QStringList> <algorithm> <chrono> <cmath> <condition_variable> <deque> <functional> <map>
    <memory> <mutex> <optional> <set> <span> <thread> <vector>)
# Only those that most batches need. All of <QtWidgets> takes three times as long, and slows each batch too.
set(PB_WIDGET_HEADERS ${PB_CORE_HEADERS} <QApplication> <QBoxLayout> <QComboBox> <QDialog> <QFormLayout> <QHeaderView>
    <QKeyEvent> <QLabel> <QLineEdit> <QListWidget> <QMainWindow> <QMenu> <QPainter> <QPushButton> <QSpinBox>
    <QStyledItemDelegate> <QTabWidget> <QTableWidget> <QTimer> <QTreeWidget> <QUndoStack>)

function(pb_shared_headers kind library)
    file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/empty.cpp CONTENT "")
    add_library(pb_${kind}_headers OBJECT EXCLUDE_FROM_ALL ${PROJECT_BINARY_DIR}/empty.cpp)
    target_link_libraries(pb_${kind}_headers PRIVATE ${library} Threads::Threads)
    target_precompile_headers(pb_${kind}_headers PRIVATE ${ARGN})
endfunction()

if(NOT CMAKE_DISABLE_PRECOMPILE_HEADERS)
    pb_shared_headers(core Qt6::Core ${PB_CORE_HEADERS})
    pb_shared_headers(widget Qt6::Widgets ${PB_WIDGET_HEADERS})
endif()

# Gives a target the core or the widget headers, and compiles it in batches.
function(pb_precompile target kind)
    if(NOT CMAKE_DISABLE_PRECOMPILE_HEADERS)
        target_precompile_headers(${target} REUSE_FROM pb_${kind}_headers)
    endif()
    pb_compile_in_batches(${target})
endfunction()
