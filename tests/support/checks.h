// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "tests/support/fixtures.h"

#include <gtest/gtest.h>

namespace pb::test {

inline testing::AssertionResult says(const QString& text, const char* part) {
    if (text.contains(QString::fromUtf8(part)))
        return testing::AssertionSuccess();
    return testing::AssertionFailure() << '"' << text.toStdString() << "\" lacks \"" << part << '"';
}

inline testing::AssertionResult refuses(const std::function<void()>& action, const char* reason) {
    return says(errorOf(action), reason);
}

inline QString allMessages(const Problems& problems) {
    return toPlainText(problemTable(problems));
}

inline QString problemsOf(const project::Project& project) {
    return allMessages(board::configure(project)->problems);
}

} // namespace pb::test

#define SKIP_WITHOUT_CORPUS()                                                                                          \
    if (pb::test::corpusPath().isEmpty())                                                                              \
    GTEST_SKIP() << "PBSTUDIO_CORPUS is not set"
