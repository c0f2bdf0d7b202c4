// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "text/document_file.h"
#include "transport/request.h"
#include "transport/serial.h"

namespace pb::profinet {

constexpr int highestPlcAddress = 32767;

enum class Area { Coils, DiscreteInputs, InputRegisters, HoldingRegisters };

constexpr bool isBitArea(Area area) {
    return area <= Area::DiscreteInputs;
}

/// One of the gateway's slots 2 to 64.
struct PlanEntry {
    /// As the PLC sees it. SingleOutput is the master mode's FC 5 or FC 6.
    enum class Flow { Input, Output, SingleOutput };
    enum class Trigger { Cyclic, RisingEdge, Level };

    QString name;
    Area area = Area::HoldingRegisters;
    Flow flow = Flow::Input;
    int count = 1;                 ///< Bits or words.
    std::optional<int> plcAddress; ///< The first I or Q byte; allotted if left out.
    // Master mode only.
    int port = 1;
    int unit = 1;
    int start = 1; ///< Counts from 1, as the PLC's tool wants it.
    Trigger trigger = Trigger::Cyclic;

    int plcBytes() const { return isBitArea(area) ? (count + 7) / 8 : 2 * count; }

    bool operator==(const PlanEntry&) const = default;
};

struct PlanPort {
    transport::LineFormat format;
    double gapCharacters = 3.5;
    int responseTimeoutMs = 100; ///< 0 waits for ever.
    int pollDelayMs = 20;
    int responseDelayMs = 0; ///< Slave mode only.
    bool operator==(const PlanPort&) const = default;
};

/// How an RBCM PNMB gateway is to be set up in the PLC's tool.
struct Plan {
    enum class Model { Sx03, Sx05, Sx08 };
    enum class Mode { Master, Slave };

    Model model = Model::Sx08;
    Mode mode = Mode::Master;
    int unit = 1;                      ///< The gateway's own, in slave mode.
    int headInput = 2, headOutput = 2; ///< The I and Q bytes of slot 1.
    std::array<PlanPort, 2> ports;
    std::vector<PlanEntry> entries;

    QString stationName; ///< By which the PLC finds the gateway. Empty leaves the factory's.

    QString factoryName() const { return mode == Mode::Master ? u"rbcm-pnmb-sm08"_s : u"rbcm-pnmb-ss08"_s; }

    QString effectiveName() const { return stationName.isEmpty() ? factoryName() : stationName; }

    int portCount() const { return model == Model::Sx08 && mode == Mode::Master ? 2 : 1; }

    int headBytes() const { return mode == Mode::Master ? 9 : 1; }

    bool operator==(const Plan&) const = default;
};

constexpr int firstPlanSlot = 2;
constexpr int maxPlanEntries = 63, maxPlanBytes = 1422;
/// The highest that a PC can address. The gateway takes up to 255.
constexpr int highestModbusUnit = 247;

/// Where a master-mode head keeps a slot's status and trigger, in bits from its start.
constexpr int headBitOf(int slot) {
    return 8 + slot - 1;
}

/// "I2.5": `bit` counts on from the byte `first`.
QString plcBitText(char16_t area, int first, int bit);
/// Whether the PLC's tool lists it. Any other is entered as a custom rate.
bool isListedBaudRate(int baud);

Fields fieldsOf(Plan& plan);
Fields fieldsOf(PlanPort& port);
Fields fieldsOf(PlanEntry& entry);
/// How many of an entry's fields matter in this mode; they come first.
int entryFieldCount(Plan::Mode mode);

/// The .pbplan format. Reading throws Error.
QByteArray toXml(const Plan& plan);
Plan parsePlan(QByteArrayView content, const QString& fileName);
const DocumentKind& planKind();
Plan loadPlan(const QString& path);

} // namespace pb::profinet
