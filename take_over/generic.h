// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "take_over/slave_bytes.h"

namespace pb::take_over {

/// A GSD of our own making: one module for each identifier, the parameters as bare bytes, and no texts.
gsd::DeviceFilePtr genericDeviceFile(const SlaveBytes& bytes);
bool isGeneric(const project::Slave& slave);

} // namespace pb::take_over
