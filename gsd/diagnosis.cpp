// SPDX-License-Identifier: GPL-3.0-or-later
#include "gsd/diagnosis.h"

#include <algorithm>
#include <set>

namespace pb::gsd {
namespace {

constexpr size_t standardBytes = 6;
constexpr uint8_t statusMessageType = 0x81, moduleStatusType = 0x82;
constexpr int statusTypeBit = 7;

/// The two high bits of a block's first byte.
enum class BlockKind { Device, Identifiers, Channel, Revision };

/// The bytes of a DP-V1 status or alarm block.
enum PduByte { PduHeader, PduType, PduSlot, PduSpecifier, PduData };

enum class Specifier { Unstated, Appears, Gone, GoneOthersRemain };

QString specifierWords(Specifier specifier) {
    switch (specifier) {
    case Specifier::Appears:
        return Tr::tr("appears");
    case Specifier::Gone:
        return Tr::tr("gone");
    case Specifier::GoneOthersRemain:
        return Tr::tr("gone, others remain");
    case Specifier::Unstated:
        break;
    }
    return {};
}

QStringList standardChannelErrors() {
    return {{},
            Tr::tr("Short circuit"),
            Tr::tr("Undervoltage"),
            Tr::tr("Overvoltage"),
            Tr::tr("Overload"),
            Tr::tr("Overtemperature"),
            Tr::tr("Wire break"),
            Tr::tr("Upper limit exceeded"),
            Tr::tr("Lower limit exceeded"),
            Tr::tr("Error")};
}

BlockKind kindOfBlock(ByteView block) {
    return BlockKind(block[0] >> 6);
}

int lowSixBits(uint8_t byte) {
    return byte & 0x3F;
}

size_t lengthOfBlock(ByteView block) {
    constexpr size_t channelBytes = 3, revisionBytes = 1;
    return kindOfBlock(block) == BlockKind::Channel    ? channelBytes
           : kindOfBlock(block) == BlockKind::Revision ? revisionBytes
                                                       : lowSixBits(block[0]);
}

class DiagnosisDecoder {
public:
    explicit DiagnosisDecoder(const DiagnosisContext& context) : m_context(context) {}

    std::vector<Finding> decode(ByteView bytes) {
        const auto standard = standardDiagnosis(bytes);
        if (!standard) {
            add(Finding::Kind::Malformed, Tr::tr("The diagnosis is shorter than its six standard bytes"), bytes);
            return m_findings;
        }
        readStandard(bytes.first(standardBytes));
        const size_t firstExtended = m_findings.size();
        std::vector<ByteView> blocks;
        ByteView rest = bytes.subspan(standardBytes);
        while (!rest.empty() && lengthOfBlock(rest) > 0 && lengthOfBlock(rest) <= rest.size()) {
            blocks.push_back(rest.first(lengthOfBlock(rest)));
            rest = rest.subspan(blocks.back().size());
        }
        for (const ByteView block : blocks)
            for (const int identifier : identifiersIn(block))
                m_flagged.insert(positionOfIdentifier(identifier));
        for (const ByteView block : blocks)
            readBlock(block);
        judgeDeviceBlocks(std::span(m_findings).subspan(firstExtended), standard->extDiag);
        // A PLC's buffer is filled up with zeros, and no block starts with one.
        if (std::ranges::any_of(rest, [](uint8_t byte) { return byte != 0; }))
            add(Finding::Kind::Malformed,
                Tr::tr("Malformed block: its length is %1, and %n bytes are left", nullptr, rest.size(),
                       lengthOfBlock(rest)),
                rest);
        return m_findings;
    }

private:
    void readBlock(ByteView block) {
        switch (kindOfBlock(block)) {
        case BlockKind::Device:
            readDevice(block);
            break;
        case BlockKind::Identifiers:
            for (const int identifier : identifiersIn(block))
                readModuleMark(block, identifier);
            break;
        case BlockKind::Channel:
            readChannel(block);
            break;
        case BlockKind::Revision:
            add(Finding::Kind::Revision, Tr::tr("Revision %1", lowSixBits(block[0])), block).isFault = false;
            break;
        }
    }

    void readModuleMark(ByteView block, int identifier) {
        Finding& finding = add(Finding::Kind::Module, Tr::tr("The module reports a fault"), block);
        finding.detail = Finding::Detail::Summary;
        placeAtIdentifier(finding, identifier);
    }

    /// Many devices send their blocks always, so only Ext_Diag tells whether these hold a fault.
    void judgeDeviceBlocks(std::span<Finding> extended, bool extDiag) {
        using enum Finding::Kind;
        if (extDiag && std::ranges::none_of(extended, &Finding::isFault))
            for (const size_t index : m_lastResorts)
                m_findings[index].isFault = true;
        for (Finding& finding : extended)
            if (!extDiag && (finding.kind == Device || finding.kind == Status || finding.kind == Alarm))
                finding.isFault = false;
    }

    /// The latest finding is how a healthy device may look, so it is a fault only if nothing else explains Ext_Diag.
    void markAsLastResort() {
        m_findings.back().isFault = false;
        m_lastResorts.push_back(m_findings.size() - 1);
    }

    Finding& add(Finding::Kind kind, const QString& text, ByteView raw) {
        m_findings.push_back({kind, text, {raw.begin(), raw.end()}});
        return m_findings.back();
    }

    void readStandard(ByteView bytes) {
        const auto flag = [&](int byte, int bit, const QString& text, bool isFault = true) {
            if (bitSet(bytes[byte], bit))
                add(Finding::Kind::Standard, text, bytes).isFault = isFault;
        };
        const auto vague = [&](int byte, int bit, const QString& text, Finding::Detail detail) {
            if (bitSet(bytes[byte], bit))
                add(Finding::Kind::Standard, text, bytes).detail = detail;
        };
        flag(0, 0, Tr::tr("The station does not answer"));
        vague(0, 1, Tr::tr("The station is not ready for data exchange"), Finding::Detail::Passing);
        flag(0, 2, Tr::tr("Configuration fault"));
        vague(0, 3, Tr::tr("The station reports extended diagnosis"), Finding::Detail::Summary);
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

    void placeAt(Finding& finding, int position) const {
        if (!m_context.device) {
            finding.position = position;
            return;
        }
        finding.slot = m_context.device->slotNumber(position);
        if (const int module = moduleAt(position); module >= 0)
            finding.module = m_context.device->modules[module].name;
    }

    /// Identifiers are counted as they stand in Chk_Cfg, where one module may hold several.
    int positionOfIdentifier(int identifier) const {
        int position = 0;
        for (; moduleAt(position) >= 0; ++position) {
            const int count = m_context.device->modules[moduleAt(position)].identifiers;
            if (identifier < count)
                return position;
            identifier -= count;
        }
        return position + identifier;
    }

    void placeAtIdentifier(Finding& finding, int identifier) const {
        if (m_context.device)
            placeAt(finding, positionOfIdentifier(identifier));
        else
            finding.identifier = identifier;
    }

    /// The identifiers that an identifier or channel block names.
    static std::vector<int> identifiersIn(ByteView block) {
        std::vector<int> identifiers;
        if (kindOfBlock(block) == BlockKind::Channel)
            identifiers.push_back(lowSixBits(block[0]));
        if (kindOfBlock(block) == BlockKind::Identifiers)
            for (int bit = 0; bit < 8 * (std::ssize(block) - 1); ++bit)
                if (bitSet(block[1 + bit / 8], bit % 8))
                    identifiers.push_back(bit);
        return identifiers;
    }

    /// The modules that a PDU's slot may mean; none for the station itself. The standard counts from 1, but vendors
    /// also count as their GSD does, or from 0. The modules that the other blocks flag settle it where they can.
    std::set<int> positionsOfPduSlot(int slot) const {
        const int fromOne = slot - 1;
        const int asInGsd = slot - firstSlot();
        std::set<int> flagged;
        std::set<int> plugged;
        for (const int position : {fromOne, asInGsd, slot})
            if (slot > 0 && m_flagged.contains(position) && moduleAt(position) >= 0)
                flagged.insert(position);
        for (const int position : {fromOne, asInGsd})
            if (slot > 0 && moduleAt(position) >= 0)
                plugged.insert(position);
        const bool usualIsFlagged = fromOne == asInGsd && flagged.contains(fromOne);
        return flagged.empty() || usualIsFlagged ? plugged : flagged;
    }

    void placeAtPduSlot(Finding& finding, int slot) const {
        const std::set<int> positions = positionsOfPduSlot(slot);
        if (positions.size() == 1) {
            placeAt(finding, *positions.begin());
        } else if (slot > 0) {
            finding.slot = slot;
            finding.slotIsCertain = false;
            for (const int position : positions)
                finding.candidates << m_context.device->modules[moduleAt(position)].name;
        }
    }

    void readChannel(ByteView block) {
        constexpr int errorTypeByte = 2, errorTypeMask = 0x1F;
        const int error = block[errorTypeByte] & errorTypeMask;
        Finding& finding = add(Finding::Kind::Channel, standardChannelErrors().value(error), block);
        constexpr std::array bitsOfChannelType{0, 1, 2, 4, 8, 16, 32, 0};
        finding.channelBits = bitsOfChannelType[block[errorTypeByte] >> 5];
        finding.channel = lowSixBits(block[1]);
        finding.direction = Finding::Direction(block[1] >> 6);
        placeAtIdentifier(finding, lowSixBits(block[0]));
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

    /// Adds the GSD's texts that apply to the block, and returns how many of them rest on a bit that is set. `type` is
    /// -1 for DP-V0 data. A text for the head of a PDU names the event, which is no fault once it `hasGone`.
    size_t addTexts(Finding::Kind kind, ByteView block, int type, int slot, bool hasGone) {
        if (!m_context.device)
            return 0;
        constexpr int firstDataBit = 8 * (PduData - PduType);
        const std::set<int> positions = positionsOfPduSlot(slot);
        const int owner = positions.size() == 1 ? moduleAt(*positions.begin())
                          : slot == 0           ? moduleAt(-firstSlot())
                                                : -1;
        size_t count = 0;
        for (const DiagnosisText& text : m_context.device->diagnosisTexts) {
            const bool ownerFits = text.module < 0 || text.module == owner;
            if (!ownerFits || (text.type >= 0 && text.type != type) || text.text.isEmpty() ||
                bitsOf(block.subspan(1), text) != text.value)
                continue;
            Finding& finding = add(kind, text.text, block);
            finding.help = text.help;
            placeAtPduSlot(finding, slot);
            count += text.value != 0 ? 1 : 0;
            if (hasGone && (text.value == 0 || text.firstBit < firstDataBit))
                finding.isFault = false;
            else if (text.value == 0)
                markAsLastResort();
        }
        return count;
    }

    /// Devices send status PDUs also while they run as DP-V0, and some whose GSD does not mention DP-V1 do too.
    bool isPdu(ByteView block) const {
        if (block.size() < PduData)
            return false;
        const bool knowsDpv1 = m_context.device && m_context.device->dpv1;
        const bool isStandardStatus = block[PduType] == statusMessageType || block[PduType] == moduleStatusType;
        const bool hasModuleStatusHead = block[PduType] == moduleStatusType && block[PduSlot] == 0 &&
                                         block[PduSpecifier] == 0 && block.size() > PduData;
        const bool hasModules = !m_context.device || m_context.device->modular;
        return m_context.dpv1 || (knowsDpv1 && isStandardStatus) || (hasModules && hasModuleStatusHead);
    }

    void readDevice(ByteView block) {
        if (isPdu(block)) {
            readPdu(block);
            return;
        }
        const size_t before = m_findings.size();
        const bool isEmptyStatus =
            block.size() > PduData && bitSet(block[PduType], statusTypeBit) && !hasData(block.subspan(PduSlot));
        const bool saysSomething = hasData(block.subspan(1));
        const bool explained = addTexts(Finding::Kind::Device, block, -1, -1, false) > 0;
        if (explained || (m_findings.size() > before && (isEmptyStatus || !saysSomething)))
            return;
        const QString data = spacedHex(block.subspan(1));
        const bool hasIdleTexts = m_findings.size() > before;
        add(Finding::Kind::Device,
            saysSomething ? Tr::tr("Device diagnosis %1, for which the GSD has no text", data)
                          : Tr::tr("Device status %1", data),
            block)
            .isFault = saysSomething;
        if (isEmptyStatus || hasIdleTexts)
            markAsLastResort();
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
        case statusMessageType:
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
                   : bitSet(type, statusTypeBit)    ? Tr::tr("Vendor status %1", hexNumber(type, 2))
                                                    : Tr::tr("Vendor alarm %1", type);
        }
    }

    void readPdu(ByteView block) {
        const uint8_t type = block[PduType];
        const int slot = block[PduSlot];
        const auto specifier = Specifier(block[PduSpecifier] & 3);
        const ByteView data = block.subspan(PduData);
        const auto kind = bitSet(type, statusTypeBit) ? Finding::Kind::Status : Finding::Kind::Alarm;
        const QString change =
            specifier == Specifier::Unstated ? QString() : u" ("_s + specifierWords(specifier) + u')';
        const size_t heading = m_findings.size();
        placeAtPduSlot(add(kind, pduName(type) + change, block), slot);
        size_t details = addTexts(kind, block, type, slot, specifier >= Specifier::Gone);
        if (type == moduleStatusType && details == 0)
            details = readModuleStatus(block);
        const bool announcesFault = specifier == Specifier::Unstated ? kind == Finding::Kind::Alarm || hasData(data)
                                                                     : specifier != Specifier::Gone;
        m_findings[heading].isFault = announcesFault && details == 0;
        if (details == 0 && hasData(data)) {
            m_findings[heading].text += u": "_s + spacedHex(data);
            if (kind == Finding::Kind::Status)
                m_lastResorts.push_back(heading);
        }
    }

    size_t readModuleStatus(ByteView block) {
        const QStringList states{{},
                                 Tr::tr("The module is faulty"),
                                 Tr::tr("The wrong module is inserted"),
                                 Tr::tr("The module is missing")};
        const size_t before = m_findings.size();
        constexpr int modulesPerByte = 4, bitsPerModule = 2;
        const ByteView data = block.subspan(PduData);
        for (int i = 0; i < modulesPerByte * std::ssize(data); ++i)
            if (const int state = data[i / modulesPerByte] >> (i % modulesPerByte * bitsPerModule) & 3)
                placeAt(add(Finding::Kind::Status, states[state], block), i);
        return m_findings.size() - before;
    }

    const DiagnosisContext& m_context;
    std::vector<Finding> m_findings;
    std::set<int> m_flagged;           ///< Positions of the modules that identifier and channel blocks name.
    std::vector<size_t> m_lastResorts; ///< Indexes into m_findings.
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

std::map<int, QString> channelErrorTexts(const Device& device) {
    std::map<int, QString> texts;
    const QStringList standard = standardChannelErrors();
    for (int error = 1; error < standard.size(); ++error)
        texts[error] = standard[error];
    for (const ChannelText& text : device.channelTexts)
        texts.try_emplace(text.error, text.text);
    texts.erase(0);
    return texts;
}

QString identMismatch(ByteView bytes, const Device& device) {
    const std::optional<StandardDiagnosis> standard = standardDiagnosis(bytes);
    if (!standard || standard->ident == device.ident)
        return {};
    return Tr::tr("The diagnosis carries the ident number %1, but the GSD has %2.", hexNumber(standard->ident),
                  hexNumber(device.ident));
}

std::vector<Finding> decodeDiagnosis(ByteView bytes, const DiagnosisContext& context) {
    return DiagnosisDecoder(context).decode(bytes);
}

} // namespace pb::gsd
