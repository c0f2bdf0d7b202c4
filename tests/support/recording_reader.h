// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "online/history/storage/database.h"

namespace pb::test {

/// Another program in the middle of reading a recording. Nothing can be written to the file while it lives.
class RecordingReader {
public:
    explicit RecordingReader(const QString& path) : m_database(path, path) {
        m_database.setLockWait(1min); // The recorder may be writing just now.
        m_database.run("BEGIN; SELECT * FROM recording");
    }

private:
    online::Database m_database;
};

} // namespace pb::test
