// SPDX-License-Identifier: GPL-3.0-or-later
#include "devices/derived_channels.h"

#include "devices/channel_draft.h"
#include "devices/drive_vendor.h"
#include "devices/profile_channels.h"
#include "gsd/identifier.h"

#include <QRegularExpression>
#include <QRegularExpressionMatch>
#include <map>
#include <set>

namespace pb::devices {

namespace {

/// The DP-V1 data type numbers.
enum DataType {
    Boolean = 1,
    Integer8,
    Integer16,
    Integer32,
    Unsigned8,
    Unsigned16,
    Unsigned32,
    Float32,
    VisibleString,
    OctetString,
    Float64 = 15,
    Integer64 = 55,
    Unsigned64,
    Float32WithStatus = 101,
    NormalisedN2 = 113,
    BitSequenceV2 = 115
};

/// One direction of one module.
struct Evidence {
    const gsd::Device& device;
    const gsd::Module& module;
    std::vector<gsd::Identifier> identifiers; ///< Those with data of this direction.
    Direction direction;

    bool isOutput() const { return direction == Direction::Output; }

    int bytes() const { return isOutput() ? module.outputBytes : module.inputBytes; }

    int bytesOf(const gsd::Identifier& identifier) const {
        return isOutput() ? identifier.outputBytes : identifier.inputBytes;
    }
};

std::optional<SignalType> signalTypeOf(int dataType) {
    using Type = SignalType;
    static const std::map<int, Type> types{
        {Boolean, Type::UInt8},       {Integer8, Type::Int8},     {Integer16, Type::Int16},
        {Integer32, Type::Int32},     {Unsigned8, Type::UInt8},   {Unsigned16, Type::UInt16},
        {Unsigned32, Type::UInt32},   {Float32, Type::Float32},   {Float64, Type::Float64},
        {Integer64, Type::Int64},     {Unsigned64, Type::UInt64}, {Float32WithStatus, Type::Float32},
        {BitSequenceV2, Type::UInt16}};
    const auto found = types.find(dataType);
    return found == types.end() ? std::nullopt : std::optional(found->second);
}

/// In an identifier, the types are PA's way to spell a value with its status. In a data area, they can be anything.
enum class TypeSource { Identifier, DataArea };

/// Adds values of these types. False unless they end exactly at `end`.
bool addTypes(ChannelDraft& draft, const gsd::Device& device, TypeSource source, std::span<const int> types, int end,
              const QString& name = {}) {
    const int start = draft.bytes();
    bool hasPaValue = device.family == gsd::paFamily;
    for (size_t i = 0; i < types.size(); ++i) {
        const int type = types[i];
        if (draft.bytes() >= end)
            return false;
        if (type == OctetString || type == VisibleString)
            draft.fillWithBytes(end);
        else if (type == BitSequenceV2 && device.family == gsd::driveFamily && draft.bytes() == 0)
            draft.addDriveWord();
        else if (type == NormalisedN2)
            draft.addDriveValue();
        else if (const auto plain = signalTypeOf(type))
            draft.add(*plain, draft.bytes() == start ? name : QString());
        else
            return false;
        const bool isPaFloat = type == Float32 && (hasPaValue || source == TypeSource::Identifier);
        const bool mayHaveStatus = isPaFloat || (type == Unsigned8 && hasPaValue);
        const bool statusFollows = mayHaveStatus && i + 1 < types.size() && types[i + 1] == Unsigned8;
        if (statusFollows || type == Float32WithStatus) {
            draft.addStatus();
            hasPaValue = true;
        }
        i += statusFollows ? 1 : 0;
    }
    return draft.bytes() == end;
}

bool byDataAreas(ChannelDraft& draft, const Evidence& evidence) {
    return std::ranges::all_of(evidence.module.dataAreas, [&](const gsd::DataArea& area) {
        return area.isOutput != evidence.isOutput() ||
               addTypes(draft, evidence.device, TypeSource::DataArea, area.types, draft.bytes() + area.bytes,
                        area.name.simplified().left(200));
    });
}

/// Takes the types of so many bytes off the front. Empty unless they fill them exactly.
std::optional<std::vector<int>> takeTypes(ByteView& types, int bytes) {
    std::vector<int> taken;
    for (; bytes > 0 && !types.empty(); types = types.subspan(1)) {
        const int type = taken.emplace_back(types[0]);
        if (type != Unsigned8 && type != Float32 && type != OctetString)
            return std::nullopt;
        bytes -= type == Unsigned8 ? 1 : type == Float32 ? 4 : bytes;
    }
    return bytes == 0 ? std::optional(taken) : std::nullopt;
}

bool byIdentifierTypes(ChannelDraft& draft, const Evidence& evidence) {
    return std::ranges::all_of(evidence.identifiers, [&](const gsd::Identifier& identifier) {
        ByteView types = identifier.vendorBytes();
        const auto outputs = takeTypes(types, identifier.outputBytes);
        const auto inputs = takeTypes(types, identifier.inputBytes);
        return outputs && inputs && types.empty() &&
               addTypes(draft, evidence.device, TypeSource::Identifier, evidence.isOutput() ? *outputs : *inputs,
                        draft.bytes() + evidence.bytesOf(identifier));
    });
}

bool byPaFamily(ChannelDraft& draft, const Evidence& evidence) {
    constexpr int floatWithStatusBytes = 5;
    return evidence.device.family == gsd::paFamily &&
           std::ranges::all_of(evidence.identifiers, [&](const gsd::Identifier& identifier) {
               draft.add(SignalType::Float32);
               draft.addStatus();
               return evidence.bytesOf(identifier) == floatWithStatusBytes;
           });
}

void addEncoderTelegram(ChannelDraft& draft, int telegram) {
    using enum SignalType;
    draft.add(UInt16, draft.isOutput() ? u"STW2_ENC"_s : u"ZSW2_ENC"_s);
    draft.add(UInt16, draft.isOutput() ? u"G1_STW"_s : u"G1_ZSW"_s);
    if (draft.isOutput())
        return;
    const bool hasLongPosition = telegram == 84;
    draft.add(hasLongPosition ? UInt64 : UInt32, hasLongPosition ? u"G1_XIST3"_s : u"G1_XIST1"_s);
    draft.add(UInt32, u"G1_XIST2"_s);
    if (telegram == 82)
        draft.add(Int16, u"NIST_A"_s);
    if (telegram >= 83)
        draft.add(Int32, u"NIST_B"_s);
}

bool byTelegram(ChannelDraft& draft, const Evidence& evidence) {
    constexpr std::array<uint8_t, 2> telegramMark{0xFD, 0x00};
    // Their second word selects a traversing block, or is another control word.
    const std::set positioningTelegrams{7, 9, 110, 111};
    return std::ranges::all_of(evidence.identifiers, [&](const gsd::Identifier& identifier) {
        const ByteView tail = identifier.vendorBytes();
        if (tail.size() < 3 || !std::ranges::equal(tail.last(3).first(2), telegramMark))
            return false;
        const int telegram = tail.back();
        const int end = draft.bytes() + evidence.bytesOf(identifier);
        if (telegram >= 81 && telegram <= 84) {
            addEncoderTelegram(draft, telegram);
            return draft.bytes() == end;
        }
        draft.addDriveWord();
        if (draft.bytes() < end && !positioningTelegrams.contains(telegram))
            draft.addDriveValue();
        draft.fillWithWords(end);
        return draft.bytes() == end;
    });
}

bool byPpoName(ChannelDraft& draft, const Evidence& evidence) {
    static const QRegularExpression ppo(uR"(PPO[\s_-]*(?:Typ[eo]?[\s_-]*)?0?([1-5])(?!\d))"_s,
                                        QRegularExpression::CaseInsensitiveOption);

    struct Ppo {
        bool hasPkw;
        int pzdWords;
    };

    constexpr std::array<Ppo, 5> types{{{true, 2}, {true, 6}, {false, 2}, {false, 6}, {true, 10}}};
    const QRegularExpressionMatch match = ppo.match(evidence.module.name);
    if (evidence.device.family != gsd::driveFamily || !match.hasMatch())
        return false;
    const Ppo type = types[match.captured(1).toInt() - 1];
    if (type.hasPkw)
        draft.addPkw();
    const int end = draft.bytes() + 2 * type.pzdWords;
    draft.addDriveWord();
    draft.addDriveValue();
    draft.fillWithWords(end);
    return true;
}

bool byDigitalName(ChannelDraft& draft, const Evidence& evidence) {
    for (const int points : digitalPointsNamed(evidence.module, evidence.direction))
        if ((points + 7) / 8 == evidence.bytes()) {
            draft.addBits(points);
            return true;
        }
    return false;
}

bool byIdentifierUnit(ChannelDraft& draft, const Evidence& evidence) {
    for (const gsd::Identifier& identifier : evidence.identifiers) {
        const int end = draft.bytes() + evidence.bytesOf(identifier);
        if (identifier.countsWords(evidence.isOutput()))
            draft.fillWithWords(end);
        else
            draft.fillWithBytes(end);
    }
    return true;
}

ChannelDraft draftFor(const gsd::Device& device, Direction direction, const ModuleContext& context) {
    return {direction, context.drive, device.family != gsd::driveFamily || vendorOf(&device).hasSetPoint};
}

ModuleValues byGeneralRules(const gsd::Device& device, const gsd::Module& module, Direction direction,
                            const ModuleContext& context) {
    Evidence evidence{device, module, {}, direction};
    if (evidence.bytes() == 0)
        return {};
    evidence.identifiers = gsd::splitIdentifiers(module.cfg);
    std::erase_if(evidence.identifiers,
                  [&](const gsd::Identifier& identifier) { return evidence.bytesOf(identifier) == 0; });
    // The first rule that fits decides, and one whose lengths do not add up does not fit.
    for (const auto rule :
         {byDataAreas, byIdentifierTypes, byPaFamily, byTelegram, byPpoName, byDigitalName, byIdentifierUnit})
        if (ChannelDraft draft = draftFor(device, direction, context);
            rule(draft, evidence) && draft.bytes() == evidence.bytes())
            return draft.channels();
    ChannelDraft draft = draftFor(device, direction, context);
    draft.fillWithBytes(evidence.bytes());
    return draft.channels();
}

ModuleValues inAnalogCoding(ModuleValues values, const AnalogCoding& coding) {
    for (ModuleValue& value : values) {
        if (value.signal.type != SignalType::Int16)
            continue;
        value.signal.order = coding.order;
        value.analog = value.isOutput() ? AnalogFormat::Unknown : coding.format;
    }
    return values;
}

/// Empty unless a device's profile knows more than the general rules, which gave `plain`.
ModuleValues byProfile(const gsd::Device& device, const gsd::Module& module, Direction direction,
                       const ModuleContext& context, const ModuleValues& plain) {
    if (context.analog.format != AnalogFormat::Unknown || context.analog.order != ByteOrder::Big)
        return inAnalogCoding(plain, context.analog);
    if (plain.empty() || !module.dataAreas.empty())
        return {};
    ChannelDraft draft = draftFor(device, direction, context);
    const bool fits = addProfileChannels(draft, device, module, context) &&
                      draft.bytes() == (draft.isOutput() ? module.outputBytes : module.inputBytes);
    return fits ? draft.channels() : ModuleValues();
}

/// Whether one number means the same bytes for both, apart from a sign.
bool countsAlike(const ModuleValue& a, const ModuleValue& b) {
    return a.signal.bytes() == b.signal.bytes() && a.signal.isFloat() == b.signal.isFloat() &&
           a.signal.scale == b.signal.scale && a.signal.order == b.signal.order;
}

} // namespace

std::vector<int> digitalPointsNamed(const gsd::Module& module, Direction direction) {
    // DI, DO, DQ, the German DE and DA, and DIO or DX for both. Digits at the end of an order number do not count.
    static const QRegularExpression countFirst(
        uR"((?<![A-Za-z\d.])(?<count>\d{1,3})\s*x?\s*(?:F-)?D(?<kind>IO|[IEOAQX])(?![A-Za-z]))"_s);
    static const QRegularExpression countLast(
        uR"((?<![A-Za-z])D(?<kind>IO|[IEOAQX])\s*(?<count>\d{1,3})(?![\d.]|\s?V))"_s);
    const QStringList otherKinds =
        direction == Direction::Input ? QStringList{u"O"_s, u"A"_s, u"Q"_s} : QStringList{u"I"_s, u"E"_s};
    std::vector<int> counts;
    for (const QRegularExpression& form : {countFirst, countLast})
        for (const QRegularExpressionMatch& match : form.globalMatch(module.name))
            if (!otherKinds.contains(match.captured(u"kind")))
                counts.push_back(match.captured(u"count").toInt());
    return counts;
}

ModuleValues deriveChannels(const gsd::Device& device, const gsd::Module& module, Direction direction,
                            const ModuleContext& context) {
    ModuleValues plain = byGeneralRules(device, module, direction, context);
    ModuleValues values = byProfile(device, module, direction, context, plain);
    if (values.empty())
        return plain;
    for (ModuleValue& value : values)
        value.yieldsKey = value.isOutput() && std::ranges::any_of(plain, [&](const ModuleValue& part) {
                              return part.signal.byteOffset == value.signal.byteOffset && !countsAlike(part, value);
                          });
    return values;
}

ModuleValues rawPartsOf(const gsd::Device& device, const gsd::Module& module, Direction direction,
                        const ModuleContext& context) {
    ModuleValues parts = byGeneralRules(device, module, direction, context);
    const ModuleValues values = byProfile(device, module, direction, context, parts);
    if (values.empty())
        return {};
    std::erase_if(parts, [&](const ModuleValue& part) {
        return std::ranges::any_of(values, [&](const ModuleValue& value) {
            const bool hasSameBits = value.opensIntoBits() || !part.opensIntoBits();
            return value.signal.byteOffset == part.signal.byteOffset && countsAlike(part, value) && hasSameBits;
        });
    });
    for (ModuleValue& part : parts) {
        part.isRawPart = part.isDetail = true;
        part.triggerOffset = values.front().triggerOffset;
    }
    return parts;
}

} // namespace pb::devices
