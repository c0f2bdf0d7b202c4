// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/parts/field_form.h"

#include "views/parts/dialogs.h"
#include "views/parts/layout.h"
#include "views/parts/listen.h"

#include <QEvent>
#include <QFocusEvent>
#include <QFormLayout>
#include <QHideEvent>
#include <QRegularExpression>
#include <QSpinBox>
#include <QValidator>

namespace pb::views {
namespace {

/// Unlike QSpinBox it takes any digits, so that 130 is refused aloud instead of becoming 13.
class NumberBox : public QSpinBox {
public:
    NumberBox() { setKeyboardTracking(false); }

protected:
    QValidator::State validate(QString& input, int& position) const override {
        static const QRegularExpression others(u"[^-0-9]"_s),
            hexadecimal(u"^0x[0-9a-f]*$"_s, QRegularExpression::CaseInsensitiveOption);
        if (hexadecimal.match(input).hasMatch()) {
            const auto number = parseInteger(input);
            return number && *number >= minimum() && *number <= maximum() ? QValidator::Acceptable
                                                                          : QValidator::Intermediate;
        }
        if (const QString digits = QString(input).remove(others);
            !specialValueText().isEmpty() && !digits.isEmpty() &&
            input.size() - digits.size() == specialValueText().size()) {
            input = digits; // Typing into "automatic" replaces the word.
            position = int(input.size());
        }
        const QValidator::State state = QSpinBox::validate(input, position);
        return state == QValidator::Invalid && !input.contains(others) ? QValidator::Intermediate : state;
    }

    int valueFromText(const QString& text) const override {
        return text.startsWith(u"0x", Qt::CaseInsensitive) ? int(parseInteger(text).value_or(0))
                                                           : QSpinBox::valueFromText(text);
    }

    // Each keystroke was written already. These two also come while the window is destroyed, when its members are gone.
    void hideEvent(QHideEvent* event) override {
        const QSignalBlocker quiet(this);
        QSpinBox::hideEvent(event);
    }

    void focusOutEvent(QFocusEvent* event) override {
        const QSignalBlocker quiet(this);
        QSpinBox::focusOutEvent(event);
    }
};

/// As many as its longest text has, within what a narrow pane can hold. Any number fits.
int lettersFor(const Field& field) {
    constexpr qsizetype longestNumber = 11, most = 22;
    qsizetype letters = field.kind == Field::Kind::Text ? longestNumber : 4;
    for (const Choice& choice : field.choices) // A Chinese character is as wide as two letters, and takes three bytes.
        letters = std::max(letters, (choice.label.size() + choice.label.toUtf8().size()) / 2);
    return int(std::min(letters, most));
}

QString shapeOf(const Field& field) {
    QString shape = u"%1 %2 %3 "_s.arg(int(field.kind)).arg(field.min).arg(field.max) + field.key + field.label;
    for (const Choice& choice : field.choices)
        shape += choice.key + choice.label;
    return shape;
}

} // namespace

Fields frozen(Fields fields) {
    for (Field& field : fields) {
        field.get = [value = field.get()] { return value; };
        if (field.set)
            field.set = [](const QString&) {};
    }
    return fields;
}

QWidget* makeEditor(const Field& field, QWidget* parent) {
    QWidget* editor = nullptr;
    if (field.kind == Field::Kind::Flag) {
        editor = new QCheckBox(field.label);
    } else if (field.kind == Field::Kind::Integer) {
        auto* spin = new NumberBox;
        spin->setRange(int(field.min) - (field.allowsAuto ? 1 : 0), int(field.max));
        if (field.allowsAuto)
            spin->setSpecialValueText(Tr::tr("automatic"));
        spin->setLocale(QLocale::c());
        spin->setToolTip(u"%1..%2"_s.arg(field.min).arg(field.max));
        editor = spin;
    } else if (!field.choices.empty()) {
        QStringList labels;
        for (const Choice& choice : field.choices)
            labels << choice.label;
        QComboBox* box = comboBox(labels);
        box->setMinimumContentsLength(lettersFor(field));
        for (int i = 0; i < box->count(); ++i)
            box->setItemData(i, field.choices[i].key);
        box->setEditable(field.kind == Field::Kind::Text);
        box->setInsertPolicy(QComboBox::NoInsert);
        editor = box;
    } else {
        editor = new QLineEdit;
        const QFontMetrics letters = editor->fontMetrics();
        editor->setMinimumWidth(letters.horizontalAdvance(u"-4294967295"_s) +
                                3 * spacing::normal); // No number is clipped.
        editor->setMaximumWidth(64 * letters.averageCharWidth());
    }
    editor->setParent(parent);
    editor->setObjectName(field.key);
    editor->setAccessibleName(field.label);
    editor->setFocusPolicy(Qt::StrongFocus);
    return editor;
}

void showInEditor(QWidget* editor, const QString& value) {
    const QSignalBlocker quiet(editor);
    if (auto* check = qobject_cast<QCheckBox*>(editor))
        check->setChecked(value == u"on");
    if (auto* spin = qobject_cast<QSpinBox*>(editor))
        spin->setValue(value == u"auto" ? spin->minimum() : value.toInt());
    if (auto* edit = qobject_cast<QLineEdit*>(editor)) {
        edit->setText(value);
        edit->setCursorPosition(0);
    }
    if (auto* box = qobject_cast<QComboBox*>(editor)) {
        box->setCurrentIndex(box->findData(value));
        if (box->currentIndex() < 0)
            box->setEditText(value);
    }
}

QString valueOfEditor(const QWidget* editor) {
    if (const auto* check = qobject_cast<const QCheckBox*>(editor))
        return check->isChecked() ? u"on"_s : u"off"_s;
    if (const auto* spin = qobject_cast<const QSpinBox*>(editor))
        return !spin->specialValueText().isEmpty() &&
                       (spin->text().isEmpty() || spin->text() == spin->specialValueText())
                   ? u"auto"_s
                   : spin->cleanText();
    if (const auto* box = qobject_cast<const QComboBox*>(editor)) {
        const int index = box->isEditable() ? box->findText(box->currentText()) : box->currentIndex();
        return index < 0 ? box->currentText() : box->itemData(index).toString();
    }
    return qobject_cast<const QLineEdit*>(editor)->text();
}

FieldForm::FieldForm(Reader read, Writer write)
    : m_read(std::move(read)), m_write(std::move(write)), m_layout(new QFormLayout), m_refusal(note()) {
    auto* outer = new QVBoxLayout(this);
    outer->setContentsMargins({});
    m_refusal->setParent(this);
    outer->addLayout(m_layout);
    m_layout->setVerticalSpacing(spacing::tight);
    m_layout->setHorizontalSpacing(spacing::wide);
    m_layout->setFieldGrowthPolicy(QFormLayout::ExpandingFieldsGrow);
    m_layout->setRowWrapPolicy(QFormLayout::WrapLongRows);
    refresh();
}

FieldForm::FieldForm(const Fields& fields)
    : FieldForm([fields] { return fields; },
                [fields](const QString& key, const QString& value) { setField(fields, key, value); }) {}

void FieldForm::rebuild(const Fields& fields) {
    placeRefusal(-1);
    while (m_layout->rowCount() > 0)
        m_layout->removeRow(0);
    m_lines.clear();
    QWidget* previous = m_refusal;
    for (const Field& field : fields) {
        QWidget* editor = makeEditor(field);
        const auto edited = [this, index = m_lines.size()] { commit(index); };
        if (auto* check = qobject_cast<QCheckBox*>(editor))
            listen(check, &QCheckBox::toggled, this, edited);
        if (auto* spin = qobject_cast<QSpinBox*>(editor)) {
            listen(spin, &QSpinBox::valueChanged, this, edited);
            listen(spin->findChild<QLineEdit*>(), &QLineEdit::textEdited, this, edited);
        }
        if (auto* edit = qobject_cast<QLineEdit*>(editor))
            listen(edit, &QLineEdit::textEdited, this, edited);
        if (auto* box = qobject_cast<QComboBox*>(editor); box && box->isEditable())
            listen(box, &QComboBox::editTextChanged, this, edited);
        else if (box)
            listen(box, &QComboBox::currentIndexChanged, this, edited);
        editor->installEventFilter(this);
        QLabel* label = nullptr;
        if (field.kind == Field::Kind::Flag) {
            m_layout->addRow(editor);
        } else {
            label = note(field.label);
            label->setWordWrap(field.label.size() > 44);
            m_layout->addRow(label, editor);
        }
        if (previous != m_refusal)
            setTabOrder(previous, editor);
        previous = editor;
        m_lines.push_back({field.key, shapeOf(field), editor, label});
    }
}

void FieldForm::refresh(bool discardInput) {
    const Fields fields = m_read();
    if (!m_committing && !std::ranges::equal(fields, m_lines, {}, shapeOf, &Line::shape)) {
        rebuild(fields);
        discardInput = true;
    }
    for (size_t i = 0; i < std::min(fields.size(), m_lines.size()); ++i) {
        Line& line = m_lines[i];
        line.editor->setEnabled(bool(fields[i].set));
        const bool changed = fields[i].get() != std::exchange(line.value, fields[i].get());
        if (line.editor == m_committing || !(changed || discardInput))
            continue;
        showInEditor(line.editor, line.settled = line.value);
        line.refusal.clear();
    }
    showRefusal();
}

void FieldForm::mark(const std::set<QString>& keys) {
    for (const Line& line : m_lines) {
        const bool isMarked = keys.contains(line.key);
        if (!line.label || line.label->font().bold() == isMarked)
            continue;
        QFont labelFont = font();
        labelFont.setBold(isMarked);
        line.label->setFont(labelFont);
        line.label->setText((isMarked ? u"● "_s : QString()) + line.editor->accessibleName());
        line.editor->setAccessibleDescription(isMarked ? Tr::tr("Differs from the default") : QString());
        line.label->setToolTip(line.editor->accessibleDescription());
    }
}

void FieldForm::commit(size_t index) {
    Line& line = m_lines[index];
    m_committing = line.editor;
    try {
        m_write(line.key, valueOfEditor(line.editor));
        line.refusal.clear();
    } catch (const Error& error) {
        line.refusal = error.message();
        if (qobject_cast<QCheckBox*>(line.editor))
            showInEditor(line.editor, line.value);
        else if (line.value != line.settled)
            guarded(this, [&] { m_write(line.key, line.settled); });
    }
    refresh();
    m_committing = nullptr;
}

void FieldForm::showRefusal() {
    const auto refused = std::ranges::find_if(m_lines, [](const Line& line) { return !line.refusal.isEmpty(); });
    placeRefusal(refused == m_lines.end() ? -1 : int(refused - m_lines.begin()) + 1);
    setNote(m_refusal, refused == m_lines.end() ? QString() : refused->refusal, Tone::Bad);
}

/// Under its field, since the top of a long form may be out of sight. -1 takes it out.
void FieldForm::placeRefusal(int row) {
    if (row == m_refusalRow)
        return;
    if (m_refusalRow >= 0)
        delete m_layout->takeRow(m_refusal).fieldItem;
    if (row >= 0)
        m_layout->insertRow(row, m_refusal);
    m_refusalRow = row;
}

void FieldForm::requireValid() const {
    if (!m_refusal->text().isEmpty())
        throw Error(m_refusal->text());
}

bool FieldForm::eventFilter(QObject* watched, QEvent* event) {
    if (const auto line = std::ranges::find(m_lines, watched, &Line::editor);
        line != m_lines.end() && event->type() == QEvent::FocusOut)
        line->settled = line->value;
    // Scrolling through a form must not change the values that pass under the pointer.
    if (event->type() != QEvent::Wheel || static_cast<QWidget*>(watched)->hasFocus())
        return false;
    event->ignore();
    return true;
}

} // namespace pb::views
