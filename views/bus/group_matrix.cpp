// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/bus/group_matrix.h"

#include "project/edits.h"
#include "project/settings.h"
#include "views/parts/dialogs.h"
#include "views/parts/field_form.h"
#include "views/parts/panel.h"
#include "views/parts/table_view.h"

#include <QHeaderView>
#include <QMouseEvent>
#include <QStandardItemModel>

namespace pb::views {

namespace {

/// Empty if it may join.
QString obstacleTo(const gsd::Device& device, project::GroupMode mode) {
    using enum project::GroupMode;
    if (mode == Off)
        return Tr::tr("group is off");
    if ((mode == Sync || mode == Both) && !device.syncSupported)
        return Tr::tr("has no Sync");
    return project::supportsGroupMode(device, mode) ? QString() : Tr::tr("has no Freeze");
}

/// The first row holds the modes, and the first column the names.
class GroupMatrix : public HintedTable {
public:
    explicit GroupMatrix(Document& document) : HintedTable(Tr::tr("Groups"), {}), m_document(document) {
        setModel(m_model);
        setSelectionBehavior(SelectItems);
        setEditTriggers(NoEditTriggers);
        verticalHeader()->hide();
        project::Project none;
        const Fields modes = groupFields(none);
        QStringList headings{Tr::tr("Station")};
        for (const Field& mode : modes)
            headings << mode.label;
        m_model->setHorizontalHeaderLabels(headings);
        m_model->setItem(0, 0, new QStandardItem(Tr::tr("Mode of the group")));
        for (int group = 0; group < project::groupCount; ++group)
            addModeBox(group, modes[group]);
        setRowHeight(0, m_modes.front()->sizeHint().height() + 2);
        horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
        horizontalHeader()->setSectionResizeMode(0, QHeaderView::Interactive);
        setColumnWidth(0, 26 * fontMetrics().averageCharWidth());
        listen(m_model, &QStandardItemModel::itemChanged, this, &GroupMatrix::takeTick);
        const auto update = whileShown(this, [this] { refresh(); });
        listen(&document, &Document::changed, this, update);
        update();
    }

protected:
    /// The whole cell is the box.
    void mouseReleaseEvent(QMouseEvent* event) override {
        QStandardItem* item = m_model->itemFromIndex(indexAt(event->pos()));
        if (event->button() == Qt::LeftButton && item && item->isCheckable() && item->isEnabled() &&
            item->index() == currentIndex())
            item->setCheckState(item->checkState() == Qt::Checked ? Qt::Unchecked : Qt::Checked);
        else
            HintedTable::mouseReleaseEvent(event);
    }

private:
    void addModeBox(int group, const Field& mode) {
        auto* box = static_cast<QComboBox*>(m_modes.emplace_back(makeEditor(mode)));
        box->setMinimumContentsLength(4);
        setIndexWidget(m_model->index(0, group + 1), box);
        listen(box, &QComboBox::activated, this, [this, box, key = mode.key] {
            m_document.edit(Tr::tr("Change setting"), [&](project::Project& project) {
                setField(groupFields(project), key, valueOfEditor(box));
            });
        });
    }

    QStandardItem* cell(int shown, int place) {
        if (!m_model->item(shown, place))
            m_model->setItem(shown, place, new QStandardItem);
        return m_model->item(shown, place);
    }

    void refresh() {
        m_isRefreshing = true;
        const project::Project& project = m_document.project();
        project::Project modes{.groups = project.groups};
        for (int group = 0; group < project::groupCount; ++group)
            showInEditor(m_modes[group], groupFields(modes)[group].get());
        m_indexes = project.indexesByAddress();
        m_model->setRowCount(int(m_indexes.size()) + 1);
        for (int shown = 1; shown < m_model->rowCount(); ++shown) {
            const project::Slave& slave = project.slaves[m_indexes[shown - 1]];
            cell(shown, 0)->setText(QString::number(slave.address) + u' ' + slave.name);
            for (int group = 0; group < project::groupCount; ++group) {
                QStandardItem* box = cell(shown, group + 1);
                const bool isMember = bitSet(slave.groups, group);
                box->setText(obstacleTo(slave.device(), project.groups[group]));
                box->setCheckable(true);
                box->setCheckState(isMember ? Qt::Checked : Qt::Unchecked);
                box->setEnabled(isMember || box->text().isEmpty()); // A member can always leave.
            }
        }
        m_isRefreshing = false;
    }

    void takeTick(const QStandardItem* box) {
        if (m_isRefreshing)
            return;
        const int index = m_indexes[box->row() - 1];
        project::Slave wanted{.groups = m_document.project().slaves[index].groups ^ 1 << (box->column() - 1)};
        const Fields fields = fieldsOf(wanted);
        const QString groups = std::ranges::find(fields, u"groups"_s, &Field::key)->get();
        guarded(this, [&] {
            m_document.edit(Tr::tr("Change setting"), [&](project::Project& project) {
                setField(checkedFields(project, index), u"groups"_s, groups);
            });
        });
        refresh();
    }

    Document& m_document;
    QStandardItemModel* m_model = new QStandardItemModel(this);
    std::vector<QWidget*> m_modes;
    std::vector<int> m_indexes;
    bool m_isRefreshing = false;
};

} // namespace

QWidget* makeGroupMatrix(Document& document) {
    return new GroupMatrix(document);
}

} // namespace pb::views
