// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "online/history/recording.h"
#include "online/history/trends.h"
#include "views/state/session.h"

namespace pb::views {

/// Feeds the trends with the session's polls, whether or not a panel shows them. What is ticked is also recorded.
class LiveTrends : public QObject {
    Q_OBJECT

public:
    LiveTrends(Document& document, Session& session);

    const std::set<QString>& ticked() const { return m_trends.ticked(); }

    const std::map<QString, online::Series>& series() const { return m_trends.series(); }

    const std::vector<online::TrendSource>& sources() const { return m_trends.sources(); }

    /// An edit of the project, if one is open and no recording is shown.
    void setTicked(const QString& key, bool isTicked);

    /// The recording that the user looks at in place of the live bus, or null.
    std::shared_ptr<const online::Recording> shownRecording;
    void show(std::shared_ptr<const online::Recording> recording);

Q_SIGNALS:
    /// Other series exist than before, so pointers to the old ones are void.
    void ticksChanged();
    /// The same, and there may also be other sources to choose from.
    void sourcesChanged();
    /// shownRecording is another.
    void recordingChanged();

private:
    void followDocument();
    void takeTicks();
    void takePoll();
    void askForValues();

    Document& m_document;
    Session& m_session;
    online::Trends m_trends;
    std::set<QString> m_unsavedTicks;
    bool m_isTicking = false;
};

} // namespace pb::views
