// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/channels/scale_dialog.h"

#include "project/channels.h"
#include "project/module_summary.h"
#include "views/parts/dialogs.h"
#include "views/parts/field_form.h"

#include <QRegularExpression>

namespace pb::views {

namespace {

struct Scale {
    QString rawRange, rangeWithUnit;
};

void applyScale(const Scale& scale, project::Signal& signal) {
    // The unit is whatever follows the second number.
    static const QRegularExpression form(
        uR"(^(?<range>.*?\d\s*(?:\.{2,}|[-–—~〜]|to\b)\s*[-+−]?[.,]?\d+(?:[.,]\d+)?(?:e[-+]?\d+)?)\s*(?<unit>.*)$)"_s);
    const QRegularExpressionMatch parts = form.match(scale.rangeWithUnit.trimmed());
    const Fields fields = fieldsOf(signal);
    setField(fields, u"range"_s, parts.hasMatch() ? parts.captured(u"range") : scale.rangeWithUnit);
    setField(fields, u"raw-range"_s, signal.range ? scale.rawRange : QString());
    if (!parts.captured(u"unit").isEmpty())
        setField(fields, u"unit"_s, parts.captured(u"unit"));
}

Field frozenField(const project::Signal& signal, const QString& key) {
    const Fields fields = frozenFieldsOf(signal);
    return *std::ranges::find(fields, key, &Field::key);
}

} // namespace

void showScaleDialog(QWidget* parent, Document& document, const project::Channels& channels) {
    if (std::ranges::any_of(channels, &project::Channel::isBit))
        throw Error(Tr::tr("A bit has no scale. Select an analog channel."));
    const project::Channel first = channels.front();
    project::Signal start = first.signal;
    QString origin;
    bool isGuess = false;
    if (!start.rawRange) {
        const auto proposalFor = [&](const project::Channel& channel) {
            return proposeRawRange(*document.project().slaveAt(channel.address), channel);
        };
        const auto proposal = proposalFor(first);
        for (const project::Channel& other : channels)
            if (const auto its = proposalFor(other); proposal && its && its->range != proposal->range)
                throw Error(Tr::tr("\"%1\" and \"%2\" are set to different raw ranges. Scale them one by one.",
                                   first.signal.name, other.signal.name));
        origin = proposal ? proposal->origin + u' ' + Tr::tr("Check it against the module's manual.")
                          : Tr::tr("The GSD does not tell the raw range. Take it from the module's manual.");
        if (proposal)
            start.rawRange = proposal->range;
        isGuess = proposal && proposal->isGuess;
    }
    const auto scale = std::make_shared<Scale>(
        Scale{frozenField(start, u"raw-range"_s).get(),
              start.range ? (frozenField(start, u"range"_s).get() + u' ' + start.unit).trimmed() : QString()});
    Field rawRange = textField(u"raw-range"_s, Tr::tr("Raw range"), scale->rawRange);
    rawRange.choices = frozenField(start, rawRange.key).choices;
    auto* form =
        new FieldForm({textField(u"range"_s, Tr::tr("Engineering range and unit"), scale->rangeWithUnit), rawRange});
    auto* range = form->findChild<QLineEdit*>(u"range"_s);
    range->setPlaceholderText(u"0..10 bar"_s);
    const QString subject = channels.size() == 1 ? first.signal.name : Tr::tr("%n channels", nullptr, channels.size());
    QLabel* originNote = note();
    QWidget* content = column({heading(subject), form, originNote});
    setNote(originNote, isGuess ? withSymbol(Tone::Warning, origin) : origin, isGuess ? Tone::Warning : Tone::Muted);
    showDialog(parent, Tr::tr("Set the scale"), content, Tr::tr("Apply"), [=, &document] {
        form->requireValid();
        if (scale->rangeWithUnit.trimmed().isEmpty() && !first.signal.range)
            throw Error(Tr::tr("Enter the engineering range, such as 0..10 bar."));
        document.edit(Tr::tr("Set the scale"), [&](project::Project& project) {
            for (const project::Channel& channel : channels) {
                project::Signal signal = channel.signal;
                applyScale(*scale, signal);
                putChannel(project, channel, signal);
            }
        });
    });
    range->setFocus();
}

} // namespace pb::views
