// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "outcome/job.h"
#include "text/hex.h"

namespace pb::simulator {

/// The far end of a serial line that programs open by path(). POSIX only: elsewhere the constructor throws Error.
class Pty {
public:
    Pty();
    Pty(const Pty&) = delete;
    Pty& operator=(const Pty&) = delete;
    ~Pty();

    static bool isAvailable();

    const QString& path() const { return m_path; }

    /// What arrives within `wait`; empty if nothing does.
    Bytes read(Milliseconds wait) const;
    void write(ByteView bytes) const;
    /// The rate that the program on the line has set, or 0 where that cannot be told.
    int rate() const;

private:
    int m_far = -1;
    int m_near = -1; ///< Held open, so that the line outlives each program that uses it.
    QString m_path;
};

} // namespace pb::simulator
