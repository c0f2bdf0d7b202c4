// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <cstdint>

/// The manual's masks and codes for the registers and frames of memory.h, one namespace for each.
namespace pb::simulator {

namespace sys_ctrl {
constexpr uint16_t sysReset = 0x01, workFirmMod = 0x02, factFirmMod = 0x04;
}

namespace auto_mod {
constexpr uint16_t autoClear = 0x01, autoOperate = 0x02;
}

namespace conf_ctrl {
constexpr uint16_t lConf = 0x01, hConf = 0x02, redunBusDetec = 0x04, preP = 0x08, redunDualDp = 0x10;
}

namespace op_ctrl {
constexpr uint16_t modeMask = 0x07;
}

namespace redun_ctrl {
constexpr int stateShift = 3; // Also in SELF_OPSTAT.
constexpr uint16_t stateMask = 0x18, allowRecovery = 0x8000;
} // namespace redun_ctrl

namespace op_stat {
constexpr uint16_t allSlaveOffline = 0x20;
}

namespace com_cnt_clr {
constexpr uint16_t receiveErrors = 0x01, sendErrors = 0x02;
}

namespace slave_cnt_clr {
constexpr uint16_t retries = 0x01, dropouts = 0x02;
}

namespace syn_frz_ctrl {
constexpr uint16_t freezeDisable = 0x0100, freezeEnable = 0x0200, syncDisable = 0x0400, syncEnable = 0x0800;
}

namespace slave_g_stat {
constexpr uint16_t syncFreezeDone = 0x01, syncFreezeFailed = 0x02;
}

namespace diag_stat {
constexpr uint16_t invalidSid = 0x0002, slaveLocked = 0x0008, staticDiagn = 0x0010, externDiagn = 0x0020,
                   highAlarm = 0x0040, paramConfErr = 0x0080, stationNtRdy = 0x0100, stationDExch = 0x0200;
}

namespace acyclic_frame {
enum Word { Address, Service, SlotAndIndex, Length, FirstData };

constexpr int classMask = 0x03, operationShift = 2, reads = 0x01, writes = 0x02;

/// The result word of the answer.
enum Result {
    Answered = 0,
    NotFinishedInTime = 1,
    NoAnswer = 2,
    ConnectionClosed = 4,
    NotInDataExchange = 5,
    NotInOperate = 6,
    NotPrimary = 7
};
} // namespace acyclic_frame

} // namespace pb::simulator
