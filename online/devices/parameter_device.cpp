// SPDX-License-Identifier: GPL-3.0-or-later
#include "online/devices/parameter_device.h"

#include <QJsonArray>

namespace pb::online {

namespace {

using Outcome = ParameterDifference::Outcome;

Choice outcomeWords(Outcome outcome) {
    return Choices{{u"differs"_s, Tr::tr("Differs")},
                   {u"left_alone"_s, Tr::tr("Never restored: a command or a bus setting")},
                   {u"missing"_s, Tr::tr("The device lacks it")},
                   {u"unfit"_s, Tr::tr("Cannot be written")},
                   {u"restored"_s, Tr::tr("Restored and read back")},
                   {u"failed"_s, Tr::tr("Not restored")}}[size_t(outcome)];
}

/// Empty if the device has the saved value. `present` was read just now.
std::optional<ParameterDifference> differenceOf(ParameterDevice& device, const devices::SavedParameter& saved,
                                                const devices::SavedParameter& present) {
    if (!present.refusal.isEmpty())
        return ParameterDifference{saved, {}, Outcome::Missing, present.refusal};
    if (present.value == saved.value && present.format == saved.format)
        return std::nullopt;
    try {
        const std::optional<QString> text = device.textToRestore(saved);
        if (!text)
            return std::nullopt;
        return ParameterDifference{
            saved, present.value, device.isCommand(saved.key) ? Outcome::LeftAlone : Outcome::ToWrite,
            {},    *text,         present.shown};
    } catch (const Error& error) {
        return ParameterDifference{saved, present.value, Outcome::Unfit, error.message()};
    }
}

void restoreOne(ParameterDevice& device, ParameterDifference& difference) {
    const devices::SavedParameter now = device.change(difference.saved.key, difference.toWrite);
    const bool isRestored = !differenceOf(device, difference.saved, now);
    difference.outcome = isRestored ? Outcome::Restored : Outcome::Failed;
    difference.remark = isRestored || !now.refusal.isEmpty() ? now.refusal : Tr::tr("It reads back as %1.", now.value);
}

/// One value can change another, as a unit changes its limits.
void recheck(ParameterDevice& device, ParameterComparison& restore) {
    std::vector<ParameterDifference*> restored;
    QStringList keys;
    for (ParameterDifference& difference : restore.differences)
        if (difference.outcome == Outcome::Restored) {
            restored.push_back(&difference);
            keys << difference.saved.key;
        }
    const devices::SavedParameters now = device.read(keys);
    for (size_t i = 0; i < now.size(); ++i)
        if (differenceOf(device, restored[i]->saved, now[i])) {
            restored[i]->outcome = Outcome::Failed;
            restored[i]->remark = Tr::tr("A later parameter has changed it to %1. Restore again.", now[i].value);
        }
}

} // namespace

int ParameterComparison::count(Outcome outcome) const {
    return int(std::ranges::count(differences, outcome, &ParameterDifference::outcome));
}

QString ParameterComparison::summary() const {
    const int failed = count(Outcome::Failed);
    if (failed + count(Outcome::Restored) == 0 && !interruption)
        return Tr::tr("Parameters compared: %1. Differences: %2.", compared, differences.size());
    const QString counts = Tr::tr("Restored: %1. Not restored: %2.", count(Outcome::Restored),
                                  std::ssize(differences) - count(Outcome::Restored));
    return interruption ? interruption->message() + u' ' + counts : counts;
}

ParameterComparison compareParameters(ParameterDevice& device, const devices::ParameterSet& backup) {
    const devices::ParameterSet head = device.identify();
    if (head.kind != backup.kind)
        throw Error(backup.kind == devices::ParameterSet::Kind::Drive
                        ? Tr::tr("That is the backup of a drive, and not of an instrument.")
                        : Tr::tr("That is the backup of an instrument, and not of a drive."));
    ParameterComparison comparison;
    if (head.device.contradicts(backup.device))
        comparison.typeWarning = Tr::tr("The backup is of another type of device (%1) than this one (%2). The same "
                                        "parameter may mean something else here.",
                                        backup.device.text(), head.device.text());
    devices::SavedParameters settings = backup.parameters;
    std::erase_if(settings, std::mem_fn(&devices::SavedParameter::isReadOnly));
    QStringList keys;
    for (const devices::SavedParameter& saved : settings)
        keys << saved.key;
    const devices::SavedParameters present = device.read(keys);
    comparison.compared = int(settings.size());
    for (size_t i = 0; i < settings.size(); ++i)
        if (const std::optional<ParameterDifference> difference = differenceOf(device, settings[i], present[i]))
            comparison.differences.push_back(*difference);
    return comparison;
}

ParameterComparison restoreParameters(ParameterDevice& device, ParameterComparison preview) {
    try {
        // A limit may be refused until the one that it depends on is there, so the refused ones get a second turn.
        for (const Outcome turn : {Outcome::ToWrite, Outcome::Failed}) {
            if (turn == Outcome::Failed && preview.count(Outcome::Restored) == 0)
                break;
            for (ParameterDifference& difference : preview.differences)
                if (difference.outcome == turn && !device.isCommand(difference.saved.key))
                    restoreOne(device, difference);
        }
        recheck(device, preview);
    } catch (const Error& error) {
        preview.interruption = error;
    }
    return preview;
}

QString restoreQuestion(const ParameterComparison& preview, devices::ParameterSet::Kind kind) {
    const QString effect =
        kind == devices::ParameterSet::Kind::Drive
            ? Tr::tr("The drive may change its behaviour at once, so stop it first. Look through the list: a vendor's "
                     "own command parameter cannot always be told from a setting.")
            : Tr::tr("The instrument's value or its valve may jump, and a controller acts on that.");
    return QStringList{preview.typeWarning, Tr::tr("Write %n parameters?", nullptr, preview.count(Outcome::ToWrite)),
                       effect}
        .join(u' ')
        .trimmed();
}

Table parameterTable(const devices::SavedParameters& parameters) {
    Table table{{}, {Tr::tr("Parameter"), Tr::tr("Name"), Tr::tr("Value"), Tr::tr("Limits")}};
    for (const devices::SavedParameter& parameter : parameters) {
        const QString limits = parameter.isReadOnly      ? Tr::tr("read-only")
                               : parameter.low.isEmpty() ? QString()
                                                         : parameter.low + u".."_s + parameter.high;
        table.add(
            {parameter.key, parameter.name, parameter.refusal.isEmpty() ? parameter.shown : parameter.refusal, limits},
            parameter.refusal.isEmpty() ? Tone::Plain : Tone::Bad, int(table.rows.size()));
    }
    return table;
}

Table differenceTable(const ParameterComparison& comparison) {
    constexpr std::array tones{Tone::Plain, Tone::Muted, Tone::Warning, Tone::Bad, Tone::Good, Tone::Bad};
    Table table{Tr::tr("Differences"),
                {Tr::tr("Parameter"), Tr::tr("Name"), Tr::tr("Found in the device"), Tr::tr("In the backup"),
                 Tr::tr("Result")}};
    for (const ParameterDifference& difference : comparison.differences) {
        const QString outcome = outcomeWords(difference.outcome).label;
        table.add({difference.saved.key, difference.saved.name,
                   difference.presentInWords.isEmpty() ? difference.present : difference.presentInWords,
                   difference.saved.value,
                   difference.remark.isEmpty() ? outcome : outcome + u". "_s + difference.remark},
                  tones[size_t(difference.outcome)]);
    }
    return table;
}

QJsonObject toJson(const ParameterComparison& comparison) {
    QJsonArray differences;
    for (const ParameterDifference& difference : comparison.differences)
        differences.append(
            QJsonObject{{u"parameter"_s, difference.saved.key},
                        {u"name"_s, difference.saved.name},
                        {u"saved"_s, difference.saved.value},
                        {u"found"_s, difference.outcome == Outcome::Missing ? QJsonValue() : difference.present},
                        {u"result"_s, outcomeWords(difference.outcome).key},
                        {u"message"_s, difference.remark}});
    return {{u"differences"_s, differences},
            {u"compared"_s, comparison.compared},
            {u"same_type"_s, comparison.typeWarning.isEmpty()}};
}

QJsonObject toJson(const devices::SavedParameter& parameter) {
    return {{u"parameter"_s, parameter.key}, {u"name"_s, parameter.name}, {u"value"_s, parameter.value},
            {u"low"_s, parameter.low},       {u"high"_s, parameter.high}, {u"read_only"_s, parameter.isReadOnly}};
}

} // namespace pb::online
