// SPDX-License-Identifier: GPL-3.0-or-later
#include "simulator/rtu_devices.h"

#include <set>

namespace pb::simulator {
namespace {

using transport::Function;

class PlanDevices : public RtuDevice {
public:
    explicit PlanDevices(const profinet::Plan& plan) {
        const bool isGateway = plan.mode == profinet::Plan::Mode::Slave;
        std::array<int, 4> used{};
        for (const profinet::PlanEntry& entry : plan.entries) {
            // The gateway allots each area in slot order.
            const int first =
                isGateway ? std::exchange(used[int(entry.area)], used[int(entry.area)] + entry.count) : entry.start - 1;
            const bool writable = (entry.flow == profinet::PlanEntry::Flow::Input) == isGateway;
            m_units.insert(isGateway ? plan.unit : entry.unit);
            for (int i = first; i < first + entry.count; ++i)
                m_cells[{isGateway ? plan.unit : entry.unit, entry.area, i}].writable |= writable;
        }
    }

    bool answersTo(int unit) const override { return m_units.contains(unit); }

    ModbusException handle(int unit, Function function, int address, Words& values) override {
        using profinet::Area;
        const Area area = function == Function::ReadDiscreteInputs ? Area::DiscreteInputs
                          : function == Function::ReadInput        ? Area::InputRegisters
                          : isBitFunction(function)                ? Area::Coils
                                                                   : Area::HoldingRegisters;
        for (int i = 0; i < std::ssize(values); ++i)
            if (const auto cell = m_cells.find({unit, area, address + i});
                cell == m_cells.end() || (isWrite(function) && !cell->second.writable))
                return ModbusException::Address;
        for (uint16_t& value : values) {
            Cell& cell = m_cells[{unit, area, address}];
            if (isWrite(function))
                cell.value = value;
            value = cell.writable ? cell.value
                                  : uint16_t(isBitFunction(function) ? tenthsOfSeconds() / 10 >> address % 4
                                                                     : tenthsOfSeconds() % 1000 + address);
            ++address;
        }
        return ModbusException::None;
    }

private:
    struct Cell {
        bool writable = false; ///< The others move by themselves.
        uint16_t value = 0;
    };

    std::set<int> m_units;
    std::map<std::tuple<int, profinet::Area, int>, Cell> m_cells;
};

} // namespace

qint64 tenthsOfSeconds() {
    return std::chrono::duration_cast<Milliseconds>(Clock::now().time_since_epoch()).count() / 100;
}

std::unique_ptr<RtuDevice> makePlanDevices(const profinet::Plan& plan) {
    return std::make_unique<PlanDevices>(plan);
}

} // namespace pb::simulator
