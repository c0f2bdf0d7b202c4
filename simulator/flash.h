// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "text/hex.h"

namespace pb::simulator {

/// A firmware image that the simulator can check and take its version from: a marker, the version, the length and a
/// digest, then filler. `version` is as in WORKFIRM_VER.
Bytes makeFirmwareImage(uint16_t version, size_t bytes);

/// What the simulated board keeps without power.
struct Flash {
    bool firmwareValid = true;
    uint16_t firmwareVersion = 0x0200;
    Words registers;           ///< From TSA_HSA to the last SLAVE_CFG, as last accepted.
    std::vector<Words> slaves; ///< The data words of their frames.
    Words gatewaySettings;
    Words criticalLog;

    /// Defaults if the folder has no state yet. Throws Error for a damaged file.
    static Flash load(const QString& folder);
    void save(const QString& folder) const;
};

/// The boot firmware's receiver. The first fragment erases the working firmware.
class FirmwareLoader {
public:
    /// Returns the reply's error code.
    uint16_t take(uint16_t id, ByteView data, size_t fragmentBytes, Flash& flash);
    /// Called when the board restarts. `orderly` if the host asked for the working firmware.
    void finish(bool orderly, Flash& flash);

    const Bytes& received() const { return m_image; }

private:
    Bytes m_image;
    int m_next = 0;
    bool m_closed = false; ///< A short fragment or the boot parameters came, so no more may follow.
};

} // namespace pb::simulator
