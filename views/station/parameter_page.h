// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/parts/layout.h"
#include "views/parts/panel.h"
#include "views/state/document.h"

namespace pb::views {

class FieldForm;

/// The parameters of the selected slot or station: a form generated from the GSD's definitions, with the resulting
/// bytes; or plain hex where there are none.
class ParameterPage : public Panel {
public:
    explicit ParameterPage(Document& document);

protected:
    void refresh() override;

private:
    int position() const { return m_document.selection().slot; }

    /// The selected slots that have the current one's module. They are edited together.
    std::vector<int> likePositions() const;
    void showTitle(const project::Slave& slave);
    Fields fields() const;
    std::set<QString> changedKeys() const;
    void write(const QString& key, const QString& value);

    Document& m_document;
    QLabel* m_title;
    QPushButton* m_apply = nullptr;
    FieldForm* m_form;
    QLabel* m_bytes;
    QLabel* m_remark;
    Selection m_shown;
};

} // namespace pb::views
