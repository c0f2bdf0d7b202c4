// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/station/parameter_page.h"

#include "board/operations/names.h"
#include "project/edits.h"
#include "project/like_modules.h"
#include "project/module_summary.h"
#include "views/parts/field_form.h"
#include "views/parts/flow.h"
#include "views/parts/listen.h"
#include "views/station/like_dialog.h"

#include <QFontDatabase>
#include <QLayout>

namespace pb::views {
namespace {

/// A choice where the texts cover all values, a number where there are none, and both where they cover some.
Field parameterField(const gsd::Parameter& parameter, size_t index, qint64 value) {
    const gsd::ParameterDefinition& definition = *parameter.definition;
    Field field{Field::Kind::Text, QString::number(index), definition.name, [value] { return QString::number(value); }};
    if (parameter.isEditable())
        field.set = [](const QString&) {};
    for (const gsd::ValueText& text : parameter.texts)
        if (parameter.accepts(text.value))
            field.choices.push_back({QString::number(text.value), text.text});
    const gsd::AllowedValues allowed = definition.allowedOrCapacity();
    qint64 count = 0;
    for (const gsd::Range range : allowed.ranges)
        count += range.max - range.min + 1;
    if (count <= 16 || count <= std::ssize(field.choices)) {
        field.kind = Field::Kind::Choice;
        field.choices.clear();
        std::set<qint64> values{definition.defaultValue, value};
        for (const gsd::Range range : allowed.ranges)
            for (qint64 each = range.min; each <= range.max; ++each)
                values.insert(each);
        for (const qint64 each : values)
            if (!parameter.isComputed() || each == value)
                field.choices.push_back({QString::number(each), parameter.textOf(each)});
    } else if (field.choices.empty()) {
        field.label += u" ("_s + allowed.text().left(30) + u')';
    }
    return field;
}

} // namespace

std::vector<int> ParameterPage::likePositions() const {
    const project::Slave& slave = m_document.requireSlave();
    std::vector<int> positions = m_document.selectedSlots();
    std::erase_if(positions, [&](int other) { return slave.slots[other].module != slave.slots[position()].module; });
    return positions.empty() ? std::vector{position()} : positions;
}

void ParameterPage::showTitle(const project::Slave& slave) {
    std::vector<int> slots = likePositions();
    for (int& slot : slots)
        slot = slave.device().slotNumber(slot);
    const QString name = position() < 0 ? slave.device().model : project::summaryOf(slave.moduleAt(position())).name;
    const QString place = position() < 0      ? Tr::tr("Head")
                          : slots.size() == 1 ? Tr::tr("Slot %1", slots.front())
                                              : Tr::tr("Slots %1", board::numberRanges(slots));
    m_title->setText(place + u"  ·  "_s + name);
}

std::set<QString> ParameterPage::changedKeys() const {
    const project::Slave& slave = m_document.requireSlave();
    const auto parameters = parametersOf(slave.device(), slave.blockAt(position()));
    std::set<QString> keys;
    if (slave.valuesAt(position()).raw)
        keys.insert(u"hex"_s);
    for (size_t i = 0; i < parameters.size(); ++i)
        if (slave.valuesAt(position()).chosen.contains(parameters[i].key))
            keys.insert(QString::number(i));
    return keys;
}

ParameterPage::ParameterPage(Document& document)
    : m_document(document), m_title(heading({})),
      m_form(new FieldForm([this] { return isVisible() ? fields() : Fields(); },
                           [this](const QString& key, const QString& value) { write(key, value); })),
      m_bytes(note()), m_remark(note()) {
    m_title->setAccessibleName(Tr::tr("Parameters of"));
    refreshOn(document, &Document::changed, &Document::selectionChanged);
    m_bytes->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    m_bytes->setAccessibleName(Tr::tr("Resulting bytes"));
    QPushButton* reset = button(Tr::tr("Reset to defaults"), [this] {
        m_document.editSlave(Tr::tr("Reset to defaults"), [&](project::Slave& slave) {
            for (const int each : likePositions())
                slave.valuesAt(each) = {};
        });
        m_form->refresh(true);
    });
    m_apply = button(Tr::tr("Apply to like modules…"), [this] { showLikeDialog(this, m_document); });
    QLabel* bytesCaption = note();
    fill(this, {m_title, scrolled(column({m_form, bytesCaption, m_bytes, m_remark})), flow({m_apply, reset})});
    setNote(bytesCaption, Tr::tr("Resulting bytes"), Tone::Muted);
    layout()->setContentsMargins(spacing::normal, spacing::tight, 0, 0);
}

Fields ParameterPage::fields() const {
    const project::Slave* slave = m_document.slave();
    if (!slave)
        return {};
    const Bytes bytes = slave->bytesAt(position());
    const auto parameters = parametersOf(slave->device(), slave->blockAt(position()));
    if (parameters.empty())
        return {{Field::Kind::Text, u"hex"_s, Tr::tr("Hex bytes"), [bytes] { return spacedHex(bytes); },
                 [](const QString&) {}}};
    Fields list;
    for (size_t i = 0; i < parameters.size(); ++i)
        if (const gsd::Parameter& parameter = parameters[i]; parameter.definition->visible)
            list.push_back(parameterField(parameter, i,
                                          parameter.isComputed() ? parameter.valueIn(bytes)
                                                                 : parameter.valueIn(slave->valuesAt(position()))));
    return list;
}

void ParameterPage::write(const QString& key, const QString& value) {
    m_document.editSlave(
        Tr::tr("Change parameter"),
        [&](project::Slave& slave) {
            if (key == u"hex") {
                for (const int each : likePositions())
                    setRawParameters(slave, each, parseHex(value));
                return;
            }
            const gsd::Parameter parameter = parametersOf(slave.device(), slave.blockAt(position()))[key.toInt()];
            const auto number =
                parseInteger(value); // A choice arrives as its number, even if another one's text reads the same.
            for (const int each : likePositions())
                parameter.set(slave.valuesAt(each), number ? *number : parameter.parse(value));
        },
        u"parameter/"_s + key);
}

void ParameterPage::refresh() {
    if (!m_document.slave())
        return;
    const project::Slave& slave = *m_document.slave();
    showTitle(slave);
    m_apply->setEnabled(
        position() >= 0 &&
        !likeModules(m_document.project(), {m_document.selection().index, position()}, project::LikeScope::Project)
             .empty());
    m_form->refresh(m_document.selection() != std::exchange(m_shown, m_document.selection()));
    m_form->mark(changedKeys());
    Bytes bytes = slave.bytesAt(position());
    if (position() < 0) { // As sent, with the DP-V1 status bits.
        const Bytes& prm =
            std::ranges::find(m_document.configuration()->slaves, m_shown.index, &board::PlacedSlave::index)->setPrm;
        std::copy_n(prm.begin() + gsd::standardPrmBytes, bytes.size(), bytes.begin());
    }
    m_bytes->setText(bytes.empty() ? Tr::tr("None") : spacedHex(bytes));
    const gsd::ParameterBlock& block = slave.blockAt(position());
    if (block.safetyOffset >= 0)
        setNote(m_remark, Tr::tr("PROFIsafe: this tool is not safety-certified. F_Par_CRC is computed."),
                Tone::Warning);
    else
        setNote(m_remark,
                block.refs.empty()
                    ? Tr::tr("The GSD names no parameters here. The device's manual tells what the bytes mean.")
                    : QString(),
                Tone::Muted);
}

} // namespace pb::views
