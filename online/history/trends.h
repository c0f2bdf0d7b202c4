// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "online/history/series.h"
#include "online/history/trend_sources.h"

namespace pb::online {

/// The values that the user has ticked, and their series. A channel's series stays with that channel when its tag is
/// renamed, its module is moved or its station gets another address; its key changes then.
class Trends {
public:
    /// After each edit. Null without a project.
    void setConfiguration(const board::ConfigurationPtr& configuration);

    /// Keys of trend sources. One that nothing live has, such as that of a recording's track, stays ticked.
    const std::set<QString>& ticked() const { return m_ticked; }

    /// The series of what is no longer ticked are dropped.
    void setTicked(std::set<QString> keys);

    /// Of the ticked sources, by key. Each stays at its address until it is dropped.
    const std::map<QString, Series>& series() const { return m_series; }

    /// Those of series().
    const std::vector<TrendSource>& sources() const { return m_sources; }

    board::PollNeeds needs() const;

    /// Returns whether the board now lists other stations, so that there may be other series.
    bool takePoll(const board::SnapshotPtr& snapshot);
    /// The values are no longer live.
    void noteGap();

private:
    void followChannels(const project::Project& edited);
    void listSources();

    board::ConfigurationPtr m_configuration;
    board::SnapshotPtr m_snapshot; ///< The last one, for the stations that the project lacks.
    std::set<QString> m_ticked;
    std::vector<TrendSource> m_sources; ///< The ticked ones.
    std::map<QString, Series> m_series;
};

} // namespace pb::online
