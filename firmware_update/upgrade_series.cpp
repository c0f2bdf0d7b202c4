// SPDX-License-Identifier: GPL-3.0-or-later
#include "firmware_update/upgrade_series.h"

#include <QJsonArray>

namespace pb::firmware {
namespace {

struct EntryWords {
    QString key, outcome;
    Tone tone = Tone::Plain;
    QString before, after, remark;
};

EntryWords wordsOf(const SeriesEntry& entry) {
    if (entry.failure)
        return {u"failed"_s, Tr::tr("failed"), Tone::Bad, {}, {}, entry.failure->message()};
    if (!entry.result)
        return {u"skipped"_s, Tr::tr("skipped"), Tone::Muted};
    const UpgradeResult& result = *entry.result;
    EntryWords words = result.confirmed ? EntryWords{u"upgraded"_s, Tr::tr("upgraded"), Tone::Good}
                                        : EntryWords{u"unconfirmed"_s, Tr::tr("unconfirmed"), Tone::Warning};
    words.before = result.before.text();
    words.after = result.after.text();
    words.remark = result.remark();
    return words;
}

} // namespace

bool Findings::areCoveredBy(const Findings& earlier) const {
    const auto wasShown = [&](const Problem& problem) {
        return std::ranges::find(earlier.problems, problem.message, &Problem::message) != earlier.problems.end();
    };
    return device.id == earlier.device.id && std::ranges::all_of(problems, wasShown);
}

Findings examine(board::Board& board, const Package& package) {
    const board::Status status = readStatus(board);
    return {status.device, checkUpgrade(package, status, board.profile())};
}

SeriesEntries upgradeSeries(const std::vector<board::Board*>& boards, const Package& package,
                            const SeriesOptions& options) {
    SeriesEntries entries;
    bool hasStopped = false;
    for (board::Board* board : boards) {
        SeriesEntry entry{board->link().peer()};
        try {
            if (!hasStopped) {
                const Findings findings = examine(*board, package);
                throwFirstError(findings.problems);
                options.approve(entries.size(), findings);
                entry.result = upgrade(*board, package, options.upgrade);
            }
        } catch (const Error& error) {
            entry.failure = error;
            hasStopped = !options.keepGoing || error.kind() == Error::Kind::Cancelled;
        }
        board->link().close();
        options.onEntry(entry);
        entries.push_back(std::move(entry));
    }
    return entries;
}

Table seriesTable(const SeriesEntries& entries) {
    Table table{{}, {Tr::tr("Gateway"), Tr::tr("Result"), Tr::tr("Before"), Tr::tr("After"), Tr::tr("Remark")}};
    for (const SeriesEntry& entry : entries) {
        const EntryWords words = wordsOf(entry);
        table.add({entry.gateway, words.outcome, words.before, words.after, words.remark}, words.tone);
    }
    return table;
}

QJsonObject seriesJson(const SeriesEntries& entries) {
    QJsonArray gateways;
    for (const SeriesEntry& entry : entries) {
        const EntryWords words = wordsOf(entry);
        gateways.append(QJsonObject{{u"gateway"_s, entry.gateway},
                                    {u"result"_s, words.key},
                                    {u"before"_s, words.before},
                                    {u"after"_s, words.after},
                                    {u"message"_s, words.remark}});
    }
    return {{u"gateways"_s, gateways}};
}

} // namespace pb::firmware
