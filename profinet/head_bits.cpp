// SPDX-License-Identifier: GPL-3.0-or-later
#include "profinet/head_bits.h"

#include <bit>

namespace pb::profinet {
namespace {

enum HeadStatusBit { SendingBit, FirstExceptionBit, TimeOutBit = 5, CrcErrorBit, ParityErrorBit };

enum HeadControlBit { RunBit, MonitorPortBit = 2, ZeroOnFaultBit, WriteOnChangeBit, ClearErrorsBit, ClearDataBit };

constexpr int exceptionCodeMask = 0x0F, lineErrorBits = 1 << CrcErrorBit | 1 << ParityErrorBit;
constexpr int latchedInMaster = lineErrorBits | 1 << TimeOutBit;
constexpr int latchedInSlave = lineErrorBits | exceptionCodeMask << FirstExceptionBit;

class HeadDecoder {
public:
    explicit HeadDecoder(const Plan& plan) : m_plan(plan), m_master(plan.mode == Plan::Mode::Master) {}

    Table decode(ByteView status, ByteView control) {
        if (!status.empty())
            readStatus(status[0]);
        if (!control.empty())
            readControl(control[0]);
        for (int slot = firstPlanSlot; slot <= 64 && m_master; ++slot)
            readSlot(slot, status, control);
        return m_table;
    }

private:
    void add(bool input, int bit, const QString& meaning, Tone tone = Tone::Plain, const QString& remedy = {}) {
        m_table.add({input ? plcBitText(u'I', m_plan.headInput, bit) : plcBitText(u'Q', m_plan.headOutput, bit),
                     meaning, remedy},
                    tone);
    }

    void readStatus(uint8_t status) {
        add(true, SendingBit,
            bitSet(status, SendingBit) ? Tr::tr("Sending, or waiting for a frame")
                                       : Tr::tr("Receiving, or working on a frame"));
        if (const int code = status >> FirstExceptionBit & exceptionCodeMask)
            add(true, FirstExceptionBit, transport::exceptionText(code), Tone::Bad,
                Tr::tr("The request arrived whole but was declined. Check its function, start address and count. Only "
                       "the latest code is kept."));
        if (m_master && bitSet(status, TimeOutBit))
            add(true, TimeOutBit, Tr::tr("A device did not answer in time"), Tone::Bad,
                Tr::tr("Check the wiring, the unit number and the baud rate, or allow a longer time-out."));
        if (bitSet(status, CrcErrorBit))
            add(true, CrcErrorBit, Tr::tr("A frame had a CRC error"), Tone::Bad,
                Tr::tr("Look for interference: check shield, terminators, and the distance to power cables."));
        if (bitSet(status, ParityErrorBit))
            add(true, ParityErrorBit, Tr::tr("A character had a parity error"), Tone::Bad,
                Tr::tr("Give all devices the same parity, then look for interference."));
        if (const unsigned latched = status & (m_master ? latchedInMaster : latchedInSlave))
            add(true, std::countr_zero(latched), Tr::tr("Error bits stay set after the fault is gone"), Tone::Muted,
                m_master ? Tr::tr("The manual names control bit 5 for clearing them, but also lists it as spare in "
                                  "master mode.")
                         : Tr::tr("Clear them with control bit 5."));
    }

    void readControl(uint8_t control) {
        const bool on = bitSet(control, RunBit);
        const QString meaning = m_master ? (on ? Tr::tr("Cyclic requests are on") : Tr::tr("Cyclic requests are off"))
                                : on     ? Tr::tr("Data exchange is on")
                                         : Tr::tr("Data exchange is off");
        add(false, RunBit, meaning, on ? Tone::Good : Tone::Warning,
            on ? QString()
               : Tr::tr("The PLC program must set this bit. PROFINET must be up as well: RDY on and BF off."));
        if (m_master) {
            if (bitSet(control, MonitorPortBit))
                add(false, MonitorPortBit, Tr::tr("The USB monitor port is on"));
            add(false, ZeroOnFaultBit,
                bitSet(control, ZeroOnFaultBit) ? Tr::tr("After a fault, read data becomes zero")
                                                : Tr::tr("After a fault, read data keeps its old value"));
            add(false, WriteOnChangeBit,
                bitSet(control, WriteOnChangeBit) ? Tr::tr("Cyclic writes are sent only when their data changes")
                                                  : Tr::tr("Cyclic writes are sent in every scan"));
            return;
        }
        if (bitSet(control, ClearErrorsBit))
            add(false, ClearErrorsBit, Tr::tr("The error bits are being cleared"), Tone::Warning,
                Tr::tr("No error shows while this bit is set."));
        if (bitSet(control, ClearDataBit))
            add(false, ClearDataBit, Tr::tr("The data from the Modbus master is being cleared"), Tone::Warning,
                Tr::tr("Reset this bit to receive data."));
    }

    void readSlot(int slot, ByteView status, ByteView control) {
        const int bit = headBitOf(slot);
        const size_t index = slot - firstPlanSlot;
        const bool planned = index < m_plan.entries.size();
        const QString name = planned && !m_plan.entries[index].name.isEmpty()
                                 ? Tr::tr("Slot %1 (%2)", slot, m_plan.entries[index].name)
                                 : Tr::tr("Slot %1", slot);
        if (bit / 8 < std::ssize(status)) {
            if (bitSet(status[bit / 8], bit % 8))
                add(true, bit, Tr::tr("%1 is answered", name), Tone::Good);
            else if (planned)
                add(true, bit, Tr::tr("%1 has no good answer", name), Tone::Bad,
                    Tr::tr("Check unit %1, and that the slot's trigger has fired.", m_plan.entries[index].unit));
        }
        if (bit / 8 < std::ssize(control) && bitSet(control[bit / 8], bit % 8))
            add(false, bit, Tr::tr("%1 is triggered", name));
    }

    const Plan& m_plan;
    bool m_master;
    Table m_table{Tr::tr("Status and control bits"), {Tr::tr("Bit"), Tr::tr("Meaning"), Tr::tr("Next step")}};
};

} // namespace

Table decodeHead(const Plan& plan, ByteView status, ByteView control) {
    if (std::max(std::ssize(status), std::ssize(control)) > plan.headBytes())
        throw Error(Tr::tr("In this mode the head has %1 bytes each way.", plan.headBytes()));
    return HeadDecoder(plan).decode(status, control);
}

} // namespace pb::profinet
