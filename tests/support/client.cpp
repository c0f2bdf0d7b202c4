// SPDX-License-Identifier: GPL-3.0-or-later
#include "tests/support/client.h"

#include "board/operations/download.h"
#include "online/user_folders.h"
#include "project/channel_value.h"
#include "project/channels.h"

namespace pb::test {

class Client::Listener : public online::Subscriber {
public:
    board::PollNeeds needs(const board::ConfigurationPtr&) override { return news.needs; }

    void polled(const board::SnapshotPtr& snapshot) override {
        news.snapshot = snapshot;
        news.outage.reset();
        append(news.events, snapshot->events);
        if (news.onPoll)
            news.onPoll(*snapshot);
    }

    void lost(const online::Outage& outage) override {
        news.outage = outage;
        append(news.events, outage.events);
    }

    void pulseTended(const std::optional<online::PulseEnd>& end) override { news.pulseEnd = end; }

    News news;
};

Client::Client(Rig& rig, const std::optional<transport::TcpSettings>& link)
    : m_rig(rig), m_listener(std::make_shared<Listener>()),
      m_connection({.link = link.value_or(
                        transport::TcpSettings{u"127.0.0.1"_s, rig.server.port(), rig.board.profile().unit, 20s}),
                    .profile = rig.board.profile(),
                    .interval = 50ms,
                    .gatewaySharePercent = 100,
                    .downloadFolder = online::downloadFolder(),
                    .writtenOutputFolder = online::writtenOutputFolder(),
                    .timebase = &rig.server.timebase()}) {
    m_connection.setConfiguration(rig.configuration);
    m_connection.subscribe(m_listener);
    board().link().setTap([this, &timebase = rig.server.timebase()](const transport::Exchange& exchange) {
        if (!timebase.isReal())
            timebase.sleep(1ms);
        if (afterRequest)
            afterRequest(exchange);
    });
}

Client::News& Client::news() {
    return m_listener->news;
}

void Client::serve(Milliseconds time, const std::vector<Cue>& cues) {
    const Timebase& timebase = m_rig.server.timebase();
    const Clock::time_point start = timebase.now();
    auto cue = cues.begin();
    m_connection.serve({}, [&] {
        for (; cue != cues.end() && timebase.now() >= start + cue->after; ++cue)
            cue->action();
        return cue == cues.end() && timebase.now() >= start + time;
    });
}

QString Client::run(online::Command command) {
    // It is shared, since a first contact that fails leaves the command in the queue.
    const auto failure = std::make_shared<std::optional<QString>>();
    command.onEnd = [failure](const std::optional<Error>& error) { *failure = error ? error->message() : QString(); };
    m_connection.submit(std::move(command));
    m_connection.serve({}, [&] { return failure->has_value(); });
    return failure->value();
}

void Client::enableWriting(board::ConfigurationPtr configuration) {
    m_connection.setConfiguration(configuration);
    const board::SnapshotPtr before = news().snapshot;
    news().outage.reset();
    m_connection.serve({}, [&] { return news().snapshot != before || news().outage; });
    if (news().outage)
        throw Error(news().outage->cause);
    outputs().enable({std::move(configuration), news().snapshot->run, online::WritePermit::Span::Standing});
}

online::Written Client::write(const QString& key, const QString& value) {
    const project::Channel channel = requireChannel(m_rig.configuration->project, key);
    return outputs().write(board(), online::StationAddress(channel.address), encodeChannel(channel, value),
                           channel.signal.name + u" = "_s + value);
}

board::WriteResult Client::beginPulse(const QString& key, const QString& value, Milliseconds length) {
    news().pulseEnd.reset();
    return outputs().beginPulse(board(), requireChannel(m_rig.configuration->project, key), value, length);
}

void downloadFromAnotherPc(Rig& rig, const project::Project& project) {
    rig.link.close();
    board::Board other(rig.link, rig.board.profile());
    download(other, *configure(project, other.profile()), {.withController = true});
}

qint64 writesTaken(Rig& rig, simulator::WhichBoard which) {
    return rig.server.withBoard(which, [](simulator::BoardModel& model) { return model.statistics().writes; });
}

Bytes outputArea(Rig& rig) {
    constexpr int bytes = 64; // More than the demo plant has.
    return rig.server.withBoard(simulator::WhichBoard::First,
                                [](simulator::BoardModel& model) { return model.memory().outputs(0, bytes); });
}

} // namespace pb::test
