// SPDX-License-Identifier: GPL-3.0-or-later
#include "tests/bench/first_paint.h"

#include <QApplication>
#include <QLabel>
#include <QMainWindow>

/// The baseline for the start: a window of the same size with one word in it.
int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    QMainWindow window;
    window.setCentralWidget(new QLabel(QStringLiteral("Empty")));
    window.resize(1366, 736);
    pb::test::FirstPaint watcher(window, QApplication::quit);
    window.show();
    return QApplication::exec();
}
