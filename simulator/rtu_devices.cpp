// SPDX-License-Identifier: GPL-3.0-or-later
#include "simulator/rtu_devices.h"

#include <set>

namespace pb::simulator {
namespace {

using transport::Function;

qint64 tenthsOfSeconds() {
    return std::chrono::duration_cast<Milliseconds>(Clock::now().time_since_epoch()).count() / 100;
}

class CardModel : public RtuDevice {
public:
    explicit CardModel(profinet::Product product) : m_product(std::move(product)) { reset(); }

    bool answersTo(int unit) const override { return unit == 1; }

    ModbusException handle(int, Function function, int address, Words& values) override {
        if (isBitFunction(function))
            return ModbusException::Function;
        if (address + values.size() > areaWords)
            return ModbusException::Address;
        if (function == Function::ReadInput && address == 0)
            advance();
        Words& area = function == Function::ReadInput ? m_card : m_host;
        if (isWrite(function))
            std::ranges::copy(values, area.begin() + address);
        else
            std::copy_n(area.begin() + address, values.size(), values.begin());
        return ModbusException::None;
    }

    bool control(const QString& command) override {
        if (command == u"reset")
            reset();
        else if (command == u"plc on" || command == u"plc off")
            m_plcPresent = command == u"plc on";
        else
            return false;
        return true;
    }

private:
    static constexpr size_t areaWords = 0x05DC;
    static constexpr int cyclicData = 0x03E8;

    void reset() {
        m_card = m_host = Words(areaWords);
        m_card[0] = 0x01;
    }

    void loadPlcConfiguration() {
        Bytes parameters;
        std::fill(m_card.begin() + 1, m_card.end(), 0);
        for (const profinet::ProductModule& module : m_product.modules) {
            const Bytes record = module.defaultRecord();
            const Words lengths{uint16_t(module.bytes(profinet::Flow::Input)),
                                uint16_t(module.bytes(profinet::Flow::Output)), uint16_t(record.size())};
            for (int i = 0; i < 3; ++i)
                m_card[0x1D + i] += m_card[0x20 + 3 * m_card[0x1C] + i] = lengths[i];
            ++m_card[0x1C];
            append(parameters, record);
        }
        std::ranges::copy(transport::wordsFromWire(parameters), m_card.begin() + 0x100);
    }

    void advance() {
        uint16_t& state = m_card[0];
        const uint16_t host = m_host[0];
        if (state == 0x01 && host == 0x03) {
            m_identityFits = m_host[0x10] == m_product.vendorId && m_host[0x11] == m_product.deviceId;
            state = 0x03;
        } else if (state > 0x03 && !m_plcPresent) {
            state = 0x03;
        } else if (state == 0x03 && m_plcPresent && m_identityFits && host == 0x03) {
            loadPlcConfiguration();
            state = 0x07;
        } else if ((state == 0x07 && host == 0x07) || (state == 0x0F && host == 0x0F)) {
            state = uint16_t(state << 1 | 1);
        }
        if (state != 0x1F)
            return;
        for (int i = 0; i < (m_card[0x1E] + 1) / 2; ++i)
            m_card[cyclicData + i] = i < (m_card[0x1D] + 1) / 2 ? m_host[cyclicData + i] : uint16_t(tenthsOfSeconds());
    }

    profinet::Product m_product;
    Words m_card, m_host;
    bool m_plcPresent = true;
    bool m_identityFits = false;
};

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

std::unique_ptr<RtuDevice> makeCard(const profinet::Product& product) {
    throwFirstError(checkProduct(product));
    profinet::requireAllModulesFit(product);
    return std::make_unique<CardModel>(product);
}

std::unique_ptr<RtuDevice> makePlanDevices(const profinet::Plan& plan) {
    return std::make_unique<PlanDevices>(plan);
}

} // namespace pb::simulator
