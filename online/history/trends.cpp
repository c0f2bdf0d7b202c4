// SPDX-License-Identifier: GPL-3.0-or-later
#include "online/history/trends.h"

#include "project/channels.h"

#include <cmath>

namespace pb::online {
namespace {

/// About five hours of a value that changes with each of ten polls a second.
constexpr size_t maxLiveSamples = 200000;

} // namespace

void Trends::setConfiguration(const board::ConfigurationPtr& configuration) {
    if (configuration)
        followChannels(configuration->project);
    m_configuration = configuration;
    listSources();
}

void Trends::followChannels(const project::Project& edited) {
    // All are taken out before any is put back, since two channels may have swapped their keys.
    std::vector<decltype(m_series)::node_type> followed;
    for (const TrendSource& source : m_sources) {
        if (!source.channel)
            continue;
        m_ticked.erase(source.key);
        auto series = m_series.extract(source.key);
        const std::optional<project::Channel> channel = findChannel(edited, *source.channel);
        if (!channel || series.empty())
            continue;
        series.key() = trendSourceOf(edited, *channel).key;
        followed.push_back(std::move(series));
    }
    for (auto& series : followed) {
        m_ticked.insert(series.key());
        m_series.insert(std::move(series));
    }
}

void Trends::setTicked(std::set<QString> keys) {
    m_ticked = std::move(keys);
    listSources();
}

void Trends::listSources() {
    m_sources = trendSourcesWithKeys(m_configuration.get(), m_ticked);
    std::erase_if(m_series, [&](const auto& entry) {
        return std::ranges::find(m_sources, entry.first, &TrendSource::key) == m_sources.end();
    });
    for (const TrendSource& source : m_sources) {
        Series& series = m_series[source.key];
        series.key = source.key;
        series.label = source.label;
    }
}

board::PollNeeds Trends::needs() const {
    board::PollNeeds needs;
    for (const TrendSource& source : m_sources)
        needs.add(source.needs);
    return needs;
}

bool Trends::takePoll(const board::SnapshotPtr& snapshot) {
    const bool hasOtherStations = !m_snapshot || m_snapshot->master.registers != snapshot->master.registers;
    m_snapshot = snapshot;

    // A poll that began before an edit has the channels at their former places.
    const bool hasOurLayout =
        m_configuration && snapshot->configuration && snapshot->configuration->digest == m_configuration->digest;
    for (const TrendSource& source : m_sources) {
        const double value = source.channel && !hasOurLayout ? std::nan("") : source.value(*snapshot);
        m_series[source.key].add(snapshot->timeMs, value, maxLiveSamples);
    }
    return hasOtherStations;
}

void Trends::noteGap() {
    for (auto& [key, series] : m_series)
        series.add(series.endMs + 1, std::nan(""), maxLiveSamples);
}

} // namespace pb::online
