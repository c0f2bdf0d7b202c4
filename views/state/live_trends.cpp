// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/state/live_trends.h"

#include "views/parts/listen.h"
#include <QScopeGuard>

namespace pb::views {

LiveTrends::LiveTrends(Document& document, Session& session) : m_document(document), m_session(session) {
    listen(&document, &Document::changed, this, &LiveTrends::followDocument);
    listen(&document, &Document::replaced, this, [this] {
        m_unsavedTicks.clear();
        m_trends.setTicked({});
        Q_EMIT ticksChanged();
    });
    listen(&document, &Document::trendRequested, this, [this] {
        if (shownRecording)
            show({});
    });
    listen(&session, &Session::polled, this, &LiveTrends::takePoll);
    listen(&session, &Session::changed, this, [this] {
        if (!m_session.isLive())
            m_trends.noteGap();
    });
}

void LiveTrends::setTicked(const QString& key, bool isTicked) {
    if (isTicked == ticked().contains(key))
        return;
    const bool isSaved = m_document.isOpen() && !m_unsavedTicks.contains(key) && !(isTicked && shownRecording);
    if (isSaved) {
        m_isTicking = true;
        const auto done = qScopeGuard([this] { m_isTicking = false; });
        m_document.edit(Tr::tr("Change the trends"),
                        [&](project::Project& project) { online::setTrended(project, key, isTicked); });
    } else if (isTicked) {
        m_unsavedTicks.insert(key);
    } else {
        m_unsavedTicks.erase(key);
    }
    takeTicks();
    Q_EMIT ticksChanged();
}

void LiveTrends::followDocument() {
    m_trends.setConfiguration(m_document.isOpen() ? m_document.configuration() : nullptr);
    takeTicks();
    // The list that the user is ticking in must not be rebuilt under the pointer.
    if (m_isTicking)
        Q_EMIT ticksChanged();
    else
        Q_EMIT sourcesChanged();
}

void LiveTrends::takeTicks() {
    std::set<QString> keys = online::trendKeysOf(m_document.project());
    keys.insert(m_unsavedTicks.begin(), m_unsavedTicks.end());
    if (keys != ticked())
        m_trends.setTicked(std::move(keys));
    askForValues();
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

void LiveTrends::show(std::shared_ptr<const online::Recording> recording) {
    shownRecording = std::move(recording);
    const auto isTicked = [this](const online::Recording::Track& track) { return ticked().contains(track.key); };
    if (shownRecording && !shownRecording->tracks.empty() && std::ranges::none_of(shownRecording->tracks, isTicked)) {
        m_unsavedTicks.insert(shownRecording->tracks.front().key);
        takeTicks();
    }
    Q_EMIT recordingChanged();
}

} // namespace pb::views
