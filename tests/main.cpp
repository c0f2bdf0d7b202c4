// SPDX-License-Identifier: GPL-3.0-or-later
#include "tests/support/fixtures.h"
#include "translations/language.h"

#include <QCoreApplication>

#include <gtest/gtest.h>

int main(int argc, char** argv) {
    const pb::test::PrivateHome home;
    testing::InitGoogleTest(&argc, argv);
    const QCoreApplication application(argc, argv);
    pb::setLanguage(QStringLiteral("en"));
    return RUN_ALL_TESTS();
}
