// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/pbctl/commands.h"
#include "board/operations/names.h"
#include "board/reports/explanation.h"
#include "board/reports/history_report.h"
#include "board/reports/status_report.h"
#include "online/history/recording_feed.h"
#include "project/channels.h"

namespace pb::cli {
namespace {

void printEvents(const std::vector<board::Event>& events) {
    for (const board::Event& event : events)
        printText(oneLine(eventRow(event).cells.join(u"  ")) + u'\n');
}

void printPoll(const board::Snapshot& snapshot, const std::set<int>& chosen) {
    QString line = localTimeText(snapshot.timeMs) + u"  "_s +
                   (snapshot.stalled ? Tr::tr("Board hangs") : modeName(snapshot.master.mode));
    for (int address = 0; address < board::stationCount; ++address) {
        if (!snapshot.stations[address].configured || !chosen.contains(address))
            continue;
        const auto inputs = snapshot.data(address, project::Direction::Input);
        line += u"  %1:%2"_s.arg(QString::number(address), inputs ? toHex(*inputs) : u"-"_s);
    }
    printEvents(snapshot.events);
    printText(line + u'\n');
}

/// The slaves of --slave, or else all.
board::PollNeeds needsOf(const Call& call, const project::Project& project) {
    board::PollNeeds needs = call.has(u"slave"_s) ? board::PollNeeds() : board::PollNeeds::everything();
    for (const QString& text : call.list(u"slave"_s)) {
        const int address =
            Call(std::map<QString, QStringList>{{u"slave"_s, {text}}}).number(u"slave"_s, 0, project::deliveryAddress);
        project.indexOfAddress(address); // Throws if there is none.
        needs.inputs.insert(address);
    }
    return needs;
}

class PollPrinter : public online::Subscriber {
public:
    PollPrinter(const Call& call, board::PollNeeds needs)
        : m_needs(std::move(needs)), m_catalog(loadCatalog(call)), m_printsJson(call.has(u"json"_s)),
          m_eventsOnly(call.has(u"events-only"_s)) {}

    board::PollNeeds needs(const board::ConfigurationPtr&) override { return m_needs; }

    void polled(const board::SnapshotPtr& snapshot) override {
        const QStringList earlier = std::exchange(m_caveats, snapshot->mismatch + caveatsOf(*snapshot));
        for (const QString& caveat : m_caveats)
            if (!earlier.contains(caveat))
                printMessage(caveat);

        if (m_eventsOnly && snapshot->events.empty())
            return;
        if (m_printsJson)
            printJson(statusJson(*snapshot, m_catalog, true));
        else if (m_eventsOnly)
            printEvents(snapshot->events);
        else
            printPoll(*snapshot, m_needs.inputs);
    }

    void lost(const online::Outage& outage) override {
        if (!m_printsJson)
            printEvents(outage.events);
        else if (!m_eventsOnly || !outage.events.empty())
            printJson({{u"link"_s, u"down"_s},
                       {u"error"_s, outage.cause.message()},
                       {u"another_board"_s, outage.isAnotherBoard},
                       {u"stalled"_s, false},
                       {u"slaves"_s, QJsonArray()},
                       {u"events"_s, toJson(outage.events)}});
    }

private:
    const board::PollNeeds m_needs;
    const gsd::Catalog m_catalog;
    const bool m_printsJson, m_eventsOnly;
    QStringList m_caveats;
};

ExitStatus monitorBus(const Call& call) {
    Target target(call, {}, Target::Diagnoses::AcknowledgeByProfile);
    const project::Project& project = target.configuration()->project;
    std::set<QString> channels;
    for (const QString& key : call.list(u"channel"_s)) {
        requireChannel(project, key);
        channels.insert(key);
    }
    const board::PollNeeds needs = needsOf(call, project);
    std::vector<std::shared_ptr<online::Subscriber>> subscribers{std::make_shared<PollPrinter>(call, needs)};

    target.board().requireIdentified(); // A gateway that cannot be reached must not leave an empty recording.
    std::shared_ptr<online::RecordingFeed> recording;
    if (call.has(u"record"_s)) {
        const online::RecordingFeed::Handlers handlers{printMessage, [](const Error& error) { throw Error(error); }};
        recording = std::make_shared<online::RecordingFeed>(call.text(u"record"_s), project.name, cycleInterval(call),
                                                            handlers, needs.inputs);
        recording->setChannels(channels);
        subscribers.insert(subscribers.begin(), recording);
    }
    const bool isLinkUp = target.follow(subscribers);
    if (const QString remark = recording ? recording->finish(terminalJob()) : QString(); !remark.isEmpty())
        printMessage(remark);
    return isLinkUp ? Done : Unreachable;
}

} // namespace

Commands pollCommands() {
    return {{u"monitor"_s, Tr::tr("Poll states, inputs and events, reconnecting by itself"),
             projectArgument() + linkOptions() + catalogOption() + cycleOptions() +
                 repeated(u"slave"_s, Tr::tr("Read only this slave's inputs, and slow things seldom")) +
                 value(u"share"_s, Tr::tr("The most of the gateway's time to take, in percent; 50 unless given")) +
                 value(u"record"_s, Tr::tr("Also write a recording")) +
                 repeated(u"channel"_s, Tr::tr("Record this channel too")) +
                 flag(u"events-only"_s, Tr::tr("Print only when something happens")),
             monitorBus}};
}

} // namespace pb::cli
