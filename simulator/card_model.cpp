// SPDX-License-Identifier: GPL-3.0-or-later
#include "simulator/card_model.h"

#include "profinet/product_check.h"

namespace pb::simulator {

namespace {

/// Its numbers are taken from the manual anew, so that one slip cannot pass on both sides of the line.
class CardModel : public RtuDevice {
public:
    CardModel(profinet::Product product, const CardHabits& habits) : m_product(std::move(product)), m_habits(habits) {
        plugFirstModules();
        reset();
    }

    bool answersTo(int unit) const override { return unit == m_habits.unit; }

    ModbusException handle(int, transport::Function function, int address, Words& values) override {
        if (isBitFunction(function))
            return ModbusException::Function;
        const bool cardSide = function == transport::Function::ReadInput;
        for (int i = address; i < address + std::ssize(values); ++i)
            if (i >= areaWords || (m_habits.guardsReserved && isReserved(cardSide, i)))
                return ModbusException::Address;
        if (cardSide && address == 0)
            advance();
        Words& area = cardSide ? m_card : m_host;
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
        else if (command.startsWith(u"plc slots "))
            download(command.split(u' ').mid(2));
        else
            return false;
        return true;
    }

private:
    enum State : uint16_t { Initialised = 0x01, Identified = 0x03, Configured = 0x07, Ready = 0x0F, Exchanging = 0x1F };

    enum Address {
        Identity = 0x10,
        SlotCount = 0x1C,
        Totals = 0x1D,
        SlotTable = 0x20,
        TableEnd = 0xB6,
        Parameters = 0x100,
        ParametersEnd = 0x2F4,
        CyclicData = 0x3E8
    };

    static constexpr int areaWords = 0x05DC;
    static constexpr int emptySlot = -1;

    static bool isReserved(bool cardSide, int address) {
        const auto within = [&](int first, int end) { return first <= address && address < end; };
        const bool used = cardSide ? within(SlotCount, TableEnd) || within(Parameters, ParametersEnd)
                                   : within(Identity, Identity + 3);
        return !used && within(1, CyclicData);
    }

    void reset() {
        m_card = m_host = Words(areaWords);
        m_card[0] = Initialised;
    }

    void plug(std::vector<int> slots) {
        std::vector<int> modules = slots;
        std::erase(modules, emptySlot);
        requireModulesFit(m_product, modules);
        if (std::ssize(slots) > m_product.slots)
            throw Error(Tr::tr("It names slot %1, and the product has %2.", slots.size(), m_product.slots));
        m_plugged = std::move(slots);
    }

    void plugFirstModules() {
        std::map<int, int> bySlot = presetSlots(m_product);
        const bool hasPresets = !bySlot.empty();
        for (int i = 0; i < std::ssize(m_product.modules) && !hasPresets; ++i)
            for (const int slot : possibleSlots(m_product, m_product.modules[i]))
                if (bySlot.emplace(slot, i).second)
                    break;
        std::vector<int> slots;
        for (const auto& [slot, index] : bySlot) {
            slots.resize(slot, emptySlot);
            slots.back() = index;
        }
        plug(slots);
    }

    void download(const QStringList& numbers) {
        std::vector<int> slots;
        for (const QString& number : numbers)
            slots.push_back(int(parseRanged(Tr::tr("Module"), number, 0, std::ssize(m_product.modules))) - 1);
        plug(slots);
        fallBack();
        if (m_card[0] >= Configured)
            loadPlcConfiguration();
    }

    void fallBack() {
        m_card[0] = std::min<uint16_t>(m_card[0], std::array{Identified, Configured, Ready}[int(m_habits.fallback)]);
    }

    void addRow(const std::array<int, 3>& lengths, int row) {
        const bool inWords = m_habits.packing == profinet::Packing::Words;
        for (int i = 0; i < 3; ++i)
            m_card[Totals + i] += m_card[SlotTable + 3 * row + i] =
                uint16_t(inWords ? (lengths[i] + 1) / 2 : lengths[i]);
    }

    void loadPlcConfiguration() {
        std::fill(m_card.begin() + 1, m_card.end(), 0);
        const auto room = [&](int bytes) {
            return m_habits.packing == profinet::Packing::Bytes ? bytes : (bytes + 1) / 2 * 2;
        };
        Bytes parameters;
        m_inputRoom = m_outputRoom = 0;
        int row = 0;
        for (const int index : m_plugged) {
            if (index == emptySlot) {
                row += m_habits.emptySlots == CardHabits::EmptySlots::LeftOut ? 0 : 1;
                m_card[SlotCount] += m_habits.emptySlots == CardHabits::EmptySlots::Counted ? 1 : 0;
                continue;
            }
            const profinet::ProductModule& module = m_product.modules[index];
            Bytes record = module.defaultRecord();
            addRow({module.bytes(profinet::Flow::Input), module.bytes(profinet::Flow::Output), int(record.size())},
                   row++);
            ++m_card[SlotCount];
            m_inputRoom += room(module.bytes(profinet::Flow::Input));
            m_outputRoom += room(module.bytes(profinet::Flow::Output));
            record.resize(room(int(record.size())));
            append(parameters, record);
        }
        int address = Parameters;
        for (const uint16_t word : transport::wordsFromWire(parameters))
            m_card[address++] = m_habits.lowByteFirst ? makeWord(lowByte(word), highByte(word)) : word;
    }

    /// One step for each look at the state.
    void advance() {
        uint16_t& state = m_card[0];
        const uint16_t host = m_host[0];
        if (state == Initialised) {
            m_identityFits = m_host[Identity] == m_product.vendorId && m_host[Identity + 1] == m_product.deviceId &&
                             m_host[Identity + 2] == m_product.deviceType;
            state = host == Identified ? Identified : Initialised;
        } else if (m_habits.retakesIdentity && host < Identified) {
            state = Initialised;
        } else if (!m_plcPresent) {
            fallBack();
        } else if (state == Identified && m_identityFits && (host == Identified || m_habits.skipsStates)) {
            loadPlcConfiguration();
            state = m_habits.skipsStates ? Ready : Configured;
        } else if (state == Configured && (host == Configured || m_habits.skipsStates)) {
            state = Ready;
        } else if (state == Ready || (state == Exchanging && m_habits.heedsHost)) {
            state = host == Ready ? Exchanging : Ready;
        }
        if (state == Exchanging)
            for (int i = 0; i < (m_outputRoom + 1) / 2 && CyclicData + i < areaWords; ++i)
                m_card[CyclicData + i] =
                    i < (m_inputRoom + 1) / 2 ? m_host[CyclicData + i] : uint16_t(tenthsOfSeconds());
    }

    profinet::Product m_product;
    CardHabits m_habits;
    std::vector<int> m_plugged; ///< The index of the module in each slot.
    Words m_card, m_host;
    int m_inputRoom = 0, m_outputRoom = 0;
    bool m_plcPresent = true;
    bool m_identityFits = false;
};

} // namespace

CardHabits CardHabits::unkind() {
    return {.fallback = Fallback::Ready,
            .emptySlots = EmptySlots::Uncounted,
            .guardsReserved = true,
            .skipsStates = true,
            .heedsHost = false};
}

Fields fieldsOf(CardHabits& habits) {
    Fields fields{integerField(u"unit"_s, Tr::tr("Modbus unit"), habits.unit, 1, 247),
                  flagField(u"low-byte-first"_s, Tr::tr("Low byte first"), habits.lowByteFirst),
                  packingField(habits.packing),
                  enumField(u"fallback"_s, Tr::tr("The card's state when the PLC leaves or downloads"), habits.fallback,
                            plainChoices({u"0x03"_s, u"0x07"_s, u"0x0F"_s})),
                  enumField(u"empty-slots"_s, Tr::tr("Empty slots in the card's table"), habits.emptySlots,
                            plainChoices({u"counted"_s, u"uncounted"_s, u"left-out"_s})),
                  flagField(u"guards-reserved"_s, Tr::tr("The card refuses reserved registers"), habits.guardsReserved),
                  flagField(u"skips-states"_s, Tr::tr("The card does not wait for the host to read the configuration"),
                            habits.skipsStates),
                  flagField(u"heeds-host"_s, Tr::tr("The card stops the exchange when the host lowers its state"),
                            habits.heedsHost),
                  flagField(u"retakes-identity"_s, Tr::tr("The card takes a new identity without a reset"),
                            habits.retakesIdentity)};
    for (Field& field : fields)
        field.key.prepend(u"card-");
    return fields;
}

std::unique_ptr<RtuDevice> makeCard(const profinet::Product& product, const CardHabits& habits) {
    throwFirstError(checkProduct(product));
    return std::make_unique<CardModel>(product, habits);
}

} // namespace pb::simulator
