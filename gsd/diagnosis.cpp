// SPDX-License-Identifier: GPL-3.0-or-later
#include "gsd/diagnosis.h"

#include <algorithm>

namespace pb::gsd {
namespace {

constexpr size_t standardBytes = 6;
constexpr uint8_t moduleStatusType = 0x82;

class DiagnosisDecoder {
public:
    explicit DiagnosisDecoder(const DiagnosisContext& context) : m_context(context) {}

    std::vector<Finding> decode(ByteView bytes) {
        if (bytes.size() < standardBytes) {
            add(Finding::Kind::Malformed, Tr::tr("The diagnosis is shorter than its six standard bytes"), bytes);
            return m_findings;
        }
        readStandard(bytes.first(standardBytes));
        for (ByteView rest = bytes.subspan(standardBytes); !rest.empty();) {
            const int kind = rest[0] >> 6;
            const size_t length = kind == 2 ? 3 : kind == 3 ? 1 : rest[0] & 0x3F;
            if (length == 0 || length > rest.size()) {
                add(Finding::Kind::Malformed,
                    Tr::tr("Malformed block: its length is %1, and %2 bytes are left", length, rest.size()), rest);
                break;
            }
            const ByteView block = rest.first(length);
            if (kind == 0)
                readDevice(block);
            else if (kind == 1)
                readIdentifiers(block);
            else if (kind == 2)
                readChannel(block);
            else
                add(Finding::Kind::Revision, Tr::tr("Revision %1", block[0] & 0x3F), block).isFault = false;
            rest = rest.subspan(length);
        }
        return m_findings;
    }

private:
    Finding& add(Finding::Kind kind, const QString& text, ByteView raw) {
        m_findings.push_back({kind, text, {raw.begin(), raw.end()}});
        return m_findings.back();
    }

    void readStandard(ByteView bytes) {
        const auto flag = [&](int byte, int bit, const QString& text, bool isFault = true) {
            if (bitSet(bytes[byte], bit))
                add(Finding::Kind::Standard, text, bytes).isFault = isFault;
        };
        flag(0, 0, Tr::tr("The station does not answer"));
        flag(0, 1, Tr::tr("The station is not ready for data exchange"));
        flag(0, 2, Tr::tr("Configuration fault"));
        flag(0, 3, Tr::tr("The station reports extended diagnosis"));
        flag(0, 4, Tr::tr("A requested function is not supported"));
        flag(0, 5, Tr::tr("The station's answer was invalid"));
        flag(0, 6, Tr::tr("Parameter fault"));
        flag(0, 7, Tr::tr("Another master owns the station"));
        flag(1, 0, Tr::tr("The station asks for parameters"), false);
        flag(1, 1, Tr::tr("Static diagnosis: the station cannot supply valid data"));
        flag(1, 3, Tr::tr("The watchdog is on"), false);
        flag(1, 4, Tr::tr("Freeze mode is active"), false);
        flag(1, 5, Tr::tr("Sync mode is active"), false);
        flag(1, 7, Tr::tr("The station is deactivated in the master"));
        flag(2, 7, Tr::tr("Diagnosis overflow: the station has more to report than fits"));
    }

    /// The configured module at `position`, or -1.
    int moduleAt(int position) const {
        return m_context.device && position >= 0 && position < std::ssize(m_context.modules)
                   ? m_context.modules[position]
                   : -1;
    }

    int firstSlot() const { return m_context.device ? m_context.device->moduleOffset : 0; }

    void place(Finding& finding, int slot) const {
        finding.slot = slot;
        if (const int module = moduleAt(slot - firstSlot()); module >= 0)
            finding.module = m_context.device->modules[module].name;
    }

    /// Identifiers are counted as they stand in Chk_Cfg, where one module may hold several.
    int slotOfIdentifier(int identifier) const {
        int position = 0;
        for (; moduleAt(position) >= 0; ++position) {
            const int count = m_context.device->modules[moduleAt(position)].identifiers;
            if (identifier < count)
                return firstSlot() + position;
            identifier -= count;
        }
        return firstSlot() + position + identifier;
    }

    void readIdentifiers(ByteView block) {
        for (int bit = 0; bit < 8 * (std::ssize(block) - 1); ++bit)
            if (bitSet(block[1 + bit / 8], bit % 8))
                place(add(Finding::Kind::Module, Tr::tr("The module reports a fault"), block), slotOfIdentifier(bit));
    }

    void readChannel(ByteView block) {
        const QStringList standard{{},
                                   Tr::tr("Short circuit"),
                                   Tr::tr("Undervoltage"),
                                   Tr::tr("Overvoltage"),
                                   Tr::tr("Overload"),
                                   Tr::tr("Overtemperature"),
                                   Tr::tr("Line break"),
                                   Tr::tr("Upper limit exceeded"),
                                   Tr::tr("Lower limit exceeded"),
                                   Tr::tr("Error")};
        const int error = block[2] & 0x1F;
        Finding& finding = add(Finding::Kind::Channel, standard.value(error), block);
        finding.channel = block[1] & 0x3F;
        place(finding, slotOfIdentifier(block[0] & 0x3F));
        if (m_context.device)
            for (const int owner : {-1, moduleAt(finding.slot - firstSlot())}) // The module's own text wins.
                for (const ChannelText& text : m_context.device->channelTexts)
                    if (text.module == owner && text.error == error) {
                        finding.text = text.text;
                        finding.help = text.help;
                    }
        if (finding.text.isEmpty())
            finding.text = Tr::tr("Channel error %1", error);
    }

    static std::optional<qint64> bitsOf(ByteView body, const DiagnosisText& text) {
        if (text.lastBit >= 8 * std::ssize(body))
            return std::nullopt;
        qint64 value = 0;
        for (int bit = text.lastBit; bit >= text.firstBit; --bit)
            value = value << 1 | int(bitSet(body[bit / 8], bit % 8));
        return value;
    }

    /// Adds the GSD's texts that apply to the block. `type` and `slot` are -1 for DP-V0 data.
    size_t addTexts(Finding::Kind kind, ByteView block, int type, int slot) {
        if (!m_context.device)
            return 0;
        const size_t before = m_findings.size();
        for (const DiagnosisText& text : m_context.device->diagnosisTexts) {
            const bool ownerFits = text.module < 0 || text.module == moduleAt(slot - firstSlot());
            if (!ownerFits || (text.type >= 0 && text.type != type) || text.text.isEmpty() ||
                bitsOf(block.subspan(1), text) != text.value)
                continue;
            Finding& finding = add(kind, text.text, block);
            finding.help = text.help;
            if (slot > 0)
                place(finding, slot);
        }
        return m_findings.size() - before;
    }

    void readDevice(ByteView block) {
        // A DP-V1 device sends status PDUs also while it runs as DP-V0.
        const bool statusInV0 = block.size() >= 4 && m_context.device && m_context.device->dpv1 &&
                                (block[1] == 0x81 || block[1] == moduleStatusType);
        if (statusInV0 || (m_context.dpv1 && block.size() >= 4))
            readPdu(block);
        else if (addTexts(Finding::Kind::Device, block, -1, -1) == 0)
            add(Finding::Kind::Device,
                Tr::tr("Device diagnosis %1, for which the GSD has no text", spacedHex(block.subspan(1))), block)
                .isFault = hasData(block.subspan(1));
    }

    static bool hasData(ByteView data) {
        return std::ranges::any_of(data, [](uint8_t byte) { return byte != 0; });
    }

    static QString pduName(uint8_t type) {
        const QStringList alarms{{},
                                 Tr::tr("Diagnostic alarm"),
                                 Tr::tr("Process alarm"),
                                 Tr::tr("Pull alarm"),
                                 Tr::tr("Plug alarm"),
                                 Tr::tr("Status alarm"),
                                 Tr::tr("Update alarm")};
        switch (type) {
        case 0x81:
            return Tr::tr("Status message");
        case moduleStatusType:
            return Tr::tr("Module status");
        case 0x83:
            return Tr::tr("Slave-to-slave link status");
        case 0x9E:
            return Tr::tr("Redundancy command acknowledged");
        case 0x9F:
            return Tr::tr("Redundancy state");
        default:
            return type > 0 && type < alarms.size() ? alarms[type]
                   : bitSet(type, 7)                ? Tr::tr("Vendor status %1", hexNumber(type, 2))
                                                    : Tr::tr("Vendor alarm %1", type);
        }
    }

    void readPdu(ByteView block) {
        const uint8_t type = block[1];
        const int slot = block[2];
        const int specifier = block[3] & 3;
        const ByteView data = block.subspan(4);
        const auto kind = bitSet(type, 7) ? Finding::Kind::Status : Finding::Kind::Alarm;
        const QStringList changes{{}, Tr::tr("appears"), Tr::tr("gone"), Tr::tr("gone, others remain")};
        const size_t first = m_findings.size();
        Finding& heading =
            add(kind, pduName(type) + (specifier ? u" ("_s + changes[specifier] + u')' : QString()), block);
        if (slot > 0)
            place(heading, slot);
        size_t details = addTexts(kind, block, type, slot);
        if (type == moduleStatusType && details == 0)
            details = readModuleStatus(block);
        const bool present = specifier < 2 && (specifier == 1 || kind == Finding::Kind::Alarm || hasData(data));
        for (size_t i = first; i < m_findings.size(); ++i)
            m_findings[i].isFault = present && (i > first || details == 0);
        if (details == 0 && hasData(data))
            m_findings[first].text += u": "_s + spacedHex(data);
    }

    size_t readModuleStatus(ByteView block) {
        const QStringList states{
            {}, Tr::tr("The module is faulty"), Tr::tr("The wrong module is plugged"), Tr::tr("The module is missing")};
        const size_t before = m_findings.size();
        for (int i = 0; i < 4 * (std::ssize(block) - 4); ++i)
            if (const int state = block[4 + i / 4] >> (i % 4 * 2) & 3)
                place(add(Finding::Kind::Status, states[state], block), firstSlot() + i);
        return m_findings.size() - before;
    }

    const DiagnosisContext& m_context;
    std::vector<Finding> m_findings;
};

} // namespace

std::optional<StandardDiagnosis> standardDiagnosis(ByteView bytes) {
    if (bytes.size() < standardBytes)
        return std::nullopt;

    enum Byte { Status1, Status2, Status3, MasterAdd, IdentHigh, IdentLow };

    constexpr uint8_t noMaster = 0xFF;
    return StandardDiagnosis{.nonExistent = bitSet(bytes[Status1], 0),
                             .notReady = bitSet(bytes[Status1], 1),
                             .cfgFault = bitSet(bytes[Status1], 2),
                             .extDiag = bitSet(bytes[Status1], 3),
                             .notSupported = bitSet(bytes[Status1], 4),
                             .prmFault = bitSet(bytes[Status1], 6),
                             .masterLock = bitSet(bytes[Status1], 7),
                             .prmReq = bitSet(bytes[Status2], 0),
                             .statDiag = bitSet(bytes[Status2], 1),
                             .master =
                                 bytes[MasterAdd] == noMaster ? std::nullopt : std::optional<int>(bytes[MasterAdd]),
                             .ident = makeWord(bytes[IdentHigh], bytes[IdentLow])};
}

QString Finding::sentence() const {
    if (slot < 0)
        return text;
    const QString where = module.isEmpty() ? Tr::tr("Slot %1", slot) : Tr::tr("Slot %1 (%2)", slot, module);
    return channel < 0 ? where + u": "_s + text : Tr::tr("%1, channel %2: %3", where, channel, text);
}

std::vector<Finding> decodeDiagnosis(ByteView bytes, const DiagnosisContext& context) {
    return DiagnosisDecoder(context).decode(bytes);
}

Table findingTable(const std::vector<Finding>& findings) {
    Table table{Tr::tr("Diagnosis"), {Tr::tr("Finding"), Tr::tr("Raw bytes"), Tr::tr("Help")}};
    for (const Finding& finding : findings)
        table.add({finding.sentence(), spacedHex(finding.raw), finding.help},
                  finding.isFault ? Tone::Bad : Tone::Plain);
    return table;
}

QJsonArray toJson(const std::vector<Finding>& findings) {
    const QStringList kinds = u"standard device module channel status alarm revision malformed"_s.split(u' ');
    QJsonArray list;
    for (const Finding& finding : findings) {
        QJsonObject entry{{u"kind"_s, kinds[int(finding.kind)]},
                          {u"text"_s, finding.text},
                          {u"raw"_s, toHex(finding.raw)},
                          {u"fault"_s, finding.isFault}};
        if (finding.slot >= 0)
            entry[u"slot"] = finding.slot;
        if (!finding.module.isEmpty())
            entry[u"module"] = finding.module;
        if (finding.channel >= 0)
            entry[u"channel"] = finding.channel;
        if (!finding.help.isEmpty())
            entry[u"help"] = finding.help;
        list.append(entry);
    }
    return list;
}

} // namespace pb::gsd
