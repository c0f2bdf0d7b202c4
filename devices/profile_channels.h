// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "devices/channel_draft.h"
#include "gsd/device.h"

namespace pb::devices {

/// Lays out one direction of a drive's, an encoder's or a PA device's module. False if it is none that we know.
bool addProfileChannels(ChannelDraft& draft, const gsd::Device& device, const gsd::Module& module,
                        const ModuleContext& context);

/// Whether the module's name says that it carries a drive's control and status word.
bool namesDriveTelegram(const gsd::Device& device, const gsd::Module& module);

} // namespace pb::devices
