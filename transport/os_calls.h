// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "outcome/job.h"

/// What libmodbus lacks and the platforms do differently.
namespace pb::transport::os {

enum class ConnectFailure { None, UnknownHost, Refused, NoAnswer, NoRoute };

struct ConnectResult {
    int socket = -1;
    ConnectFailure failure = ConnectFailure::None;
};

/// Unlike modbus_connect(), this can be cancelled, also while the name is looked up.
ConnectResult connectSocket(const QString& host, int port, Milliseconds timeout, const Job& job);
/// Makes a call that blocks on the socket in another thread return.
void interruptSocket(int socket);
/// Sets a rate outside libmodbus's table. False if the platform or the driver cannot.
bool setSerialRate(int descriptor, int bitsPerSecond);

} // namespace pb::transport::os
