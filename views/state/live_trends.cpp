// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/state/live_trends.h"

#include "views/parts/listen.h"

namespace pb::views {

LiveTrends::LiveTrends(Document& document, Session& session) : m_document(document), m_session(session) {
    listen(&document, &Document::changed, this, &LiveTrends::followDocument);
    listen(&document, &Document::replaced, this, [this] {
        m_trends.setTicked({});
        Q_EMIT ticksChanged();
    });
    listen(&document, &Document::trendRequested, this, [this](const QStringList& keys) {
        m_trends.tick(keys);
        askForValues();
        Q_EMIT sourcesChanged();
    });
    listen(&session, &Session::polled, this, &LiveTrends::takePoll);
    listen(&session, &Session::changed, this, [this] {
        if (!m_session.isLive())
            m_trends.noteGap();
    });
}

void LiveTrends::setTicked(const QString& key, bool isTicked) {
    std::set<QString> keys = ticked();
    if (isTicked)
        keys.insert(key);
    else
        keys.erase(key);
    if (keys == ticked())
        return;
    m_trends.setTicked(std::move(keys));
    askForValues();
    Q_EMIT ticksChanged();
}

void LiveTrends::followDocument() {
    m_trends.setConfiguration(m_document.isOpen() ? m_document.configuration() : nullptr);
    askForValues();
    Q_EMIT sourcesChanged();
}

void LiveTrends::takePoll() {
    const bool hasOtherStations = m_trends.takePoll(m_session.snapshot());
    if (!hasOtherStations)
        return;
    askForValues();
    Q_EMIT sourcesChanged();
}

void LiveTrends::askForValues() {
    m_session.need(this, m_trends.needs());
    m_session.setRecordedChannels(ticked());
}

} // namespace pb::views
