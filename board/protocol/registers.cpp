// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/protocol/registers.h"

#include <algorithm>

namespace pb::board {

const std::vector<RegisterInfo>& registerMap() {
    static const std::vector<RegisterInfo> map = [] {
        std::vector<RegisterInfo> list;
        // Consecutive registers; "NAME*n" stands for NAME0 to NAME(n-1).
        const auto run = [&](int start, Access access, const char16_t* names) {
            for (const QString& entry : QString::fromUtf16(names).split(u' ')) {
                const int count = entry.section(u'*', 1).toInt();
                for (int i = 0; i < std::max(count, 1); ++i, start += 2)
                    list.push_back(
                        {Address(start), count ? entry.section(u'*', 0, 0) + QString::number(i) : entry, access});
            }
        };
        using enum Access;
        run(0x0000, Read, u"VENDOR_ID DEVICE_ID*6 HARDBOOT_VER WORKFIRM_VER FIRM_IDNUM BOOTFIRM_VER");
        run(0x0018, Write, u"SYS_CTRL");
        run(0x001A, ReadWrite, u"DPRM_HOSTTST");
        run(0x0026, Read,
            u"SYS_STATE SYS_RESETCNT RUNVLT_MON RUNVLT_MON_MIN RUNVLT_MON_MAX RUNTEM_MON RUNTEM_MON_MIN RUNTEM_MON_MAX "
            "RUNTIME_YEAR RUNTIME_MON_DAY RUNTIME_HOUR_MIN RUNTIME_MSEC");
        run(0x0040, ReadWrite,
            u"TSA_HSA BAUDRATE GAPG_RETRYTIMES MASTER_TSL MASTER_TID1 MASTER_TID2 MASTER_TTRH MASTER_TTRL "
            u"MASTER_AUTOMOD");
        run(0x0054, ReadWrite, u"MASTER_CONFCTRL");
        run(0x0056, Write, u"MASTER_REDUNCTRL MASTER_OPCTRL");
        run(0x005A, ReadWrite, u"MASTER_C2RSP_TOUT");
        run(0x005C, Write, u"MASTER_COMCNTCLR");
        run(0x005E, Read,
            u"MASTER_CONFSTAT SELF_OPSTAT MASTER_DPSENDERRCNT MASTER_DPREVERRCNT MASTER_TOERRCNT MASTER_IOUPD_TIME "
            "MASTER_SLAVEACCCNT MASTER_TRRH MASTER_TRRL MASTER_TRRH_MAX MASTER_TRRL_MAX DPV1FSM_OPSTAT");
        run(0x0078, ReadWrite, u"SYNFRZGRP_CONF SLAVE_CFG*8");
        run(0x008E, Write, u"SLAVEG_CTRL SLAVE_COMCNTCLR");
        run(0x0092, ReadWrite, u"SLAVE_SYNFRZCTRL");
        run(0x0094, Write, u"SLAVE_CTRL*16");
        run(0x00C0, ReadClears, u"SLAVE_GSTAT SLAVE_SETSADDR_STAT");
        run(0x00C4, Read, u"SLAVE_ONLINE*8 SLAVE_STATE*16 SLAVE_LEAVDEX*128 SLAVE_RETRY*128");
        run(0x7FFC, Read, u"HPORT_MAILBOX");
        run(0x7FFE, ReadWrite, u"MPORT_MAILBOX");
        return list;
    }();
    return map;
}

bool isReserved(Address address) {
    return address < reg::generalPipe &&
           !std::ranges::binary_search(registerMap(), address, {}, &RegisterInfo::address);
}

QString addressName(Address address) {
    const auto found = std::ranges::lower_bound(registerMap(), address, {}, &RegisterInfo::address);
    if (found != registerMap().end() && found->address == address)
        return found->name;
    const int word = wordsBetween(reg::generalPipe, address);
    if (word < 0 || word >= pipeWords * (1 + asyncPipeCount))
        return {};
    const QString pipe = word < pipeWords ? Tr::tr("General pipe") : Tr::tr("Asynchronous pipe %1", word / pipeWords);
    return word % pipeWords == 0 ? pipe : pipe + u" +"_s + QString::number(word % pipeWords);
}

} // namespace pb::board
