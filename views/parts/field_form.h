// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "text/field.h"

#include <QWidget>
#include <set>

class QFormLayout;
class QLabel;

namespace pb::views {

/// The fields with their present values fixed, so that they may outlive what they were bound to. Their `set` then
/// only tells, by being there, that they are editable.
Fields frozen(Fields fields);

template <class Settings>
Fields frozenFieldsOf(Settings settings) {
    return frozen(fieldsOf(settings));
}

// One editor for each kind of field, shared by forms and tables.
QWidget* makeEditor(const Field& field, QWidget* parent = nullptr);
void showInEditor(QWidget* editor, const QString& value);
QString valueOfEditor(const QWidget* editor);

/// A form made from fields. Each keystroke is written at once. A refusal is shown with its reason, and brings back the
/// value from before the typing, so that no part of a refused number stays in effect.
class FieldForm : public QWidget {
public:
    using Reader = std::function<Fields()>;
    /// Throws Error to refuse.
    using Writer = std::function<void(const QString& key, const QString& value)>;

    FieldForm(Reader read, Writer write);
    /// For fields bound to something that lives as long as the form.
    explicit FieldForm(const Fields& fields);

    /// Shows the values that changed elsewhere. With `discardInput`, refused input goes too.
    void refresh(bool discardInput = false);
    /// Marks the labels of the fields with these keys, as differing from their default.
    void mark(const std::set<QString>& keys);
    /// Throws the Error of any input that was refused, so that an older value is not used in its place.
    void requireValid() const;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Line {
        QString key;
        QString shape;
        QWidget* editor = nullptr;
        QLabel* label = nullptr; ///< Null for a check box.
        QString value;
        QString refusal;
        QString settled; ///< The value before the user began to type.
    };

    void rebuild(const Fields& fields);
    void commit(size_t index);
    void showRefusal();
    void placeRefusal(int row);

    Reader m_read;
    Writer m_write;
    QFormLayout* m_layout;
    QLabel* m_refusal;
    int m_refusalRow = -1;
    std::vector<Line> m_lines;
    QWidget* m_committing = nullptr;
};

} // namespace pb::views
