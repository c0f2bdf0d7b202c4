// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "app/pbstudio/studio.h"
#include "outcome/job.h"
#include "tests/support/fixtures.h"

#include <algorithm>
#include <cstdio>

#include <QApplication>

namespace pb::test {

/// Prints name, value, baseline, unit and target, separated by tabs. bench.py lays them out.
inline void figure(const char* name, double value, double baseline, const char* unit, const char* target) {
    std::printf("%s\t%f\t%f\t%s\t%s\n", name, value, baseline, unit, target);
    std::fflush(stdout);
}

inline double millisecondsOf(const std::function<void()>& work) {
    const auto start = Clock::now();
    work();
    return std::chrono::duration<double, std::milli>(Clock::now() - start).count();
}

inline double median(std::vector<double> values) {
    std::ranges::sort(values);
    return values[values.size() / 2];
}

/// The `main` of a benchmark that may open the window. `benches` throws Error to fail.
inline int runBenches(int argc, char** argv, const std::function<void()>& benches) {
    const PrivateHome home;
    const QApplication application(argc, argv);
    app::applyBrand();
    const QString error = errorOf(benches);
    std::fputs(qPrintable(error), stderr);
    return error.isEmpty() ? 0 : 1;
}

} // namespace pb::test
