// SPDX-License-Identifier: GPL-3.0-or-later
#include "project/module_summary.h"

#include "devices/derived_channels.h"
#include "outcome/tr.h"
#include "project/channels.h"
#include "project/terminals.h"

#include <QRegularExpression>

namespace pb::project {

namespace {

void splitOrderNumber(const QString& fullName, ModuleSummary& summary) {
    // The forms of Siemens and of WAGO. A star before or after one marks a packed module, and stays with it.
    static const QRegularExpression orderNumber(
        uR"(\*?(?:\b\d[A-Z]{2}\d ?[\dx*]{3}-[\dA-Zx*.]{5}(?:-[\dA-Zx*]{4})?|\b75[\dx]-[\da-z]{3,4}(?:/[\d-]{7})?)\*?)"_s);
    summary.orderNumber = orderNumber.match(fullName).captured();
    summary.name = QString(fullName).remove(summary.orderNumber).simplified();
    if (summary.name.isEmpty())
        summary.name = fullName;
}

QString badgeOfData(const gsd::Module& module) {
    if (module.inputBytes > 0 && module.outputBytes > 0)
        return u"I/O"_s;
    return module.inputBytes > 0 ? u"IN"_s : module.outputBytes > 0 ? u"OUT"_s : QString();
}

/// Whether a parameter of the module is set to a text that matches.
bool hasSetting(const Slave& slave, int position, const QRegularExpression& text) {
    return std::ranges::any_of(parametersOf(slave.device(), slave.blockAt(position)),
                               [&](const gsd::Parameter& parameter) {
                                   return parameter.textOf(parameter.valueIn(slave.valuesAt(position))).contains(text);
                               });
}

/// Whether the channel is set to a ± range. Empty if the module has both kinds, and we cannot tell which is its own.
std::optional<bool> isBipolar(const Slave& slave, int position, int channelNumber) {
    static const QRegularExpression sign(uR"(±|\+/-|\+-)"_s);
    std::vector<bool> settings;
    for (const gsd::Parameter& parameter : parametersOf(slave.device(), slave.blockAt(position)))
        if (std::ranges::any_of(parameter.texts,
                                [](const gsd::ValueText& choice) { return choice.text.contains(sign); }))
            settings.push_back(parameter.textOf(parameter.valueIn(slave.valuesAt(position))).contains(sign));
    const auto signedCount = std::ranges::count(settings, true);
    if (signedCount == 0 || signedCount == std::ssize(settings))
        return signedCount > 0;
    const bool hasOneForEach = std::ssize(settings) == summaryOf(slave.moduleAt(position)).analogPoints;
    if (!hasOneForEach || channelNumber < 0 || channelNumber >= std::ssize(settings))
        return std::nullopt;
    return settings[channelNumber];
}

std::optional<RawRangeProposal> rangeOfLikeChannel(const Slave& slave, const Channel& channel) {
    const Slot& own = slave.slots[channel.position];
    const std::optional<bool> hasSign = isBipolar(slave, channel.position, channel.terminal.number);
    for (int position = 0; position < std::ssize(slave.slots); ++position) {
        if (slave.slots[position].module != own.module || slave.slots[position].parameters != own.parameters)
            continue;
        for (const Channel& other : channelsOf(slave, position)) {
            const bool isSetAlike = other.place == channel.place ||
                                    (hasSign && hasSign == isBipolar(slave, position, other.terminal.number));
            if (other.signal.rawRange && other.isOutput() == channel.isOutput() && isSetAlike)
                return RawRangeProposal{*other.signal.rawRange,
                                        Tr::tr("This is the raw range of the tag \"%1\".", other.signal.name)};
        }
    }
    return std::nullopt;
}

std::optional<RawRangeProposal> rangeOfVendor(const Slave& slave, const Channel& channel) {
    const int position = channel.position;
    static const QRegularExpression temperature(u"RTD|TC\\b|Pt ?100|Thermo"_s), s5Format(u"SIMATIC S5"_s),
        wago(uR"(^\*?75)"_s), wagoCurrent(uR"(75[0x3]-45[345]\b)"_s);
    const QString& name = slave.moduleAt(position).name;
    if (name.contains(temperature) || hasSetting(slave, position, temperature))
        return std::nullopt; // Those send tenths of a degree.
    if (name.contains(wagoCurrent))
        return RawRangeProposal{{0, 0x7FF8}, Tr::tr("This is WAGO's range for these modules.")};
    if (hasSetting(slave, position, s5Format) || hasSetting(slave, -1, s5Format))
        return std::nullopt;
    const QString guess = Tr::tr("The GSD does not tell the raw range, so this is only a common one.");
    if (summaryOf(slave.moduleAt(position)).orderNumber.contains(wago))
        return RawRangeProposal{{0, 0x7FFF}, guess, true};
    constexpr double nominal = 27648;
    if (!name.contains(u"6ES7"))
        return RawRangeProposal{{0, nominal}, guess, true};
    const std::optional<bool> hasSign = isBipolar(slave, position, channel.terminal.number);
    if (!hasSign)
        return RawRangeProposal{
            {0, nominal}, Tr::tr("This module has ranges with and without a sign. A ± range has -27648..27648."), true};
    if (*hasSign)
        return RawRangeProposal{{-nominal, nominal},
                                Tr::tr("This is the S7 format for a ± range. A range without a sign has 0..27648.")};
    return RawRangeProposal{{0, nominal}, Tr::tr("This is the S7 format.")};
}

} // namespace

ModuleSummary summaryOf(const gsd::Module& module) {
    using enum ModuleFamily;
    static const QRegularExpression powerModule(uR"((?<![A-Za-z])PM(?![A-Za-z])|Power)"_s);
    ModuleSummary summary;
    splitOrderNumber(module.name.simplified(), summary);
    const std::vector<int> inputs = digitalPointsNamed(module, Direction::Input);
    const std::vector<int> outputs = digitalPointsNamed(module, Direction::Output);
    const devices::AnalogPoints analog = devices::analogPointsNamed(module.name);
    const auto set = [&](ModuleFamily family, const QString& badge) {
        summary.family = family;
        summary.badge = badge;
    };
    if (!inputs.empty() && !outputs.empty())
        set(DigitalMixed, u"DIO"_s);
    else if (!inputs.empty())
        set(DigitalInputs, u"%1DI"_s.arg(inputs.front()));
    else if (!outputs.empty())
        set(DigitalOutputs, u"%1DO"_s.arg(outputs.front()));
    else if (analog.count > 0)
        set(analog.areOutputs ? AnalogOutputs : AnalogInputs,
            (analog.areOutputs ? u"%1AO"_s : u"%1AI"_s).arg(analog.count));
    else if (module.name.contains(powerModule))
        set(Special, u"PM"_s);
    else
        set(module.inputBytes + module.outputBytes > 0 ? Data : Special, badgeOfData(module));
    summary.analogPoints = analog.count;
    summary.isPacked = module.inputBytes + module.outputBytes == 0 &&
                       packedPoints(module, Direction::Input) + packedPoints(module, Direction::Output) > 0;
    // The end of an order number is easily cut off, and its star is all that tells the variants apart.
    if (summary.isPacked && !summary.name.startsWith(u'*'))
        summary.name.prepend(u"* "_s);
    return summary;
}

QString familyTitle(ModuleFamily family) {
    return QStringList{Tr::tr("Digital inputs"),   Tr::tr("Digital outputs"), Tr::tr("Digital inputs and outputs"),
                       Tr::tr("Analog inputs"),    Tr::tr("Analog outputs"),  Tr::tr("Modules with data"),
                       Tr::tr("Power and special")}[int(family)];
}

std::optional<RawRangeProposal> proposeRawRange(const Slave& slave, const Channel& channel) {
    if (std::optional<RawRangeProposal> known = rangeOfLikeChannel(slave, channel))
        return known;
    if (summaryOf(slave.moduleAt(channel.position)).analogPoints == 0)
        return std::nullopt;
    return rangeOfVendor(slave, channel);
}

} // namespace pb::project
