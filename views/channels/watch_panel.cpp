// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/channels/watch_panel.h"

#include "project/watch_table.h"
#include "views/channels/channel_commands.h"
#include "views/parts/dialogs.h"
#include "views/parts/listen.h"
#include "views/parts/table_buttons.h"

#include <QDragEnterEvent>
#include <QDropEvent>
#include <QHeaderView>

namespace pb::views {

namespace {

class WatchPanel : public QWidget {
public:
    explicit WatchPanel(Workbench& workbench) : m_document(workbench.document) {
        auto* table = new ChannelTable(
            workbench, Tr::tr("Watch table"), Tr::tr("Search for a channel below, or drag channels or a station here."),
            ChannelTable::Kind::Mixed, [this] { return watchedChannels(m_document.project()); });
        m_search->setClearButtonEnabled(true);
        m_matches->setMaximumHeight(170);
        m_matches->horizontalHeader()->hide();
        m_matches->onActivated(
            [this](int index) { watchChannels(m_document, {requireChannel(m_document.project(), m_found[index])}); });
        listen(m_search, &QLineEdit::textChanged, this, [this] { search(); });
        listen(m_search, &QLineEdit::returnPressed, this,
               [this] { guarded(this, [&] { addFound(m_matches->currentKey(), 1); }); });
        QLineEdit* filter = filterBox([table](const QString& words) { table->setFilter(words); });
        fill(this, {table, m_matches, row({m_search, m_addAll}),
                    row({unwatchButton(table, m_document), trendButton(table, m_document),
                         scaleButton(table, m_document), signalButton(table, m_document), nullptr, filter})});
        setAcceptDrops(true);
        setFocusProxy(m_search);
        search();
    }

protected:
    void dragEnterEvent(QDragEnterEvent* event) override {
        event->setAccepted(event->mimeData()->hasFormat(channelMimeType()));
    }

    void dropEvent(QDropEvent* event) override {
        guarded(this, [&] {
            add(QString::fromUtf8(event->mimeData()->data(channelMimeType())).split(u'\n', Qt::SkipEmptyParts));
        });
        event->setDropAction(Qt::CopyAction);
        event->accept();
    }

private:
    static constexpr int mostMatches = 200;

    void search() {
        const bool searches = !m_search->text().trimmed().isEmpty();
        Table table{{}, {Tr::tr("Station"), Tr::tr("Place"), Tr::tr("Name")}};
        m_found.clear();
        for (const project::Channel& channel :
             searches ? searchChannels(m_document.project(), m_search->text(), mostMatches) : project::Channels()) {
            table.add(
                {m_document.project().slaveAt(channel.address)->label(), channel.placeText(), channel.signal.name},
                Tone::Plain, int(m_found.size()));
            m_found << channel.key();
        }
        m_matches->setTable(table);
        m_matches->selectKey(0);
        m_matches->setVisible(searches);
        m_addAll->setEnabled(!m_found.isEmpty());
    }

    void addFound(int first, int count) {
        add(m_found.mid(std::max(first, 0), count));
        m_search->clear();
    }

    void add(const QStringList& keys) {
        project::Channels channels;
        for (const QString& key : keys)
            channels.push_back(requireChannel(m_document.project(), key));
        watchChannels(m_document, channels);
    }

    Document& m_document;
    QStringList m_found;
    QLineEdit* m_search = lineEdit(Tr::tr("Search a channel, and add it with Enter"));
    QPushButton* m_addAll = button(Tr::tr("Add all found"), [this] { addFound(0, mostMatches); });
    TableView* m_matches = new TableView(Tr::tr("Channels found"), Tr::tr("No channel matches."));
};

} // namespace

QWidget* makeWatchPanel(Workbench& workbench) {
    return new WatchPanel(workbench);
}

} // namespace pb::views
