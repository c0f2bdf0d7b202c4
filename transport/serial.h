// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "outcome/job.h"
#include "text/field.h"

namespace pb::transport {

enum class Parity { None, Even, Odd };

/// The character format of a serial line.
struct LineFormat {
    int baud = 9600;
    int dataBits = 8;
    Parity parity = Parity::None;
    int stopBits = 1;

    double characterMs() const { return 1000.0 * (1 + dataBits + (parity == Parity::None ? 0 : 1) + stopBits) / baud; }

    bool operator==(const LineFormat&) const = default;
};

Fields fieldsOf(LineFormat& format);

struct PortInfo {
    QString path;
    QString description;
};

std::vector<PortInfo> serialPorts();

/// Hands each line of text that arrives at the port to `onLine`, until the job is stopped or `onLine` returns false.
/// Throws Error if the port cannot be opened or goes away.
void readTextLines(const QString& port, int baud, const Job& job, const std::function<bool(const QString&)>& onLine);

} // namespace pb::transport
