// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/pbstudio/studio.h"
#include "tests/bench/first_paint.h"

#include <QApplication>

/// Starts as pbstudio does, and says when the window is usable and when the catalog is complete.
int main(int argc, char** argv) {
    using namespace pb;
    const QApplication application(argc, argv);
    app::applyBrand();
    app::Studio studio;
    views::CatalogStore& catalog = studio.workbench().catalog;
    QTimer check;
    QObject::connect(&check, &QTimer::timeout, &catalog, [&] {
        if (catalog.catalog()->empty())
            return;
        std::printf("catalog %zu\n", catalog.catalog()->size());
        std::fflush(stdout);
        QApplication::exit();
    });
    test::FirstPaint watcher(studio.window(), [&] { check.start(1); });
    return QApplication::exec();
}
