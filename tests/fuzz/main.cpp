// SPDX-License-Identifier: GPL-3.0-or-later
#include "outcome/problem.h"
#include "tests/fuzz/targets.h"

/// One libFuzzer program for all readers; PBSTUDIO_FUZZ_TARGET names the one to run.
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    static const auto target = pb::test::fuzzTargets().at(qgetenv("PBSTUDIO_FUZZ_TARGET").toStdString());
    try {
        target(QByteArray(reinterpret_cast<const char*>(data), qsizetype(size)));
    } catch (const pb::Error&) {
        return 0;
    }
    return 0;
}
