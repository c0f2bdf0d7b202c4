// SPDX-License-Identifier: GPL-3.0-or-later
// The part of PlantWalk that writes, pulses and restores outputs.
#include "tests/support/plant_walk.h"

#include "project/channel_value.h"
#include "project/channels.h"

namespace pb::test {

namespace {

/// Where a byte came out, by the hardware's own account.
struct Terminal {
    int address = 0;
    int position = 0;
    QString module;
    bool operator==(const Terminal&) const = default;
};

std::vector<Terminal> terminalsShowing(const simulator::Plant& plant, uint8_t value) {
    std::vector<Terminal> found;
    for (const simulator::Station& station : plant) {
        auto byte = station.outputs().begin();
        for (int position = 0; position < std::ssize(station.hardware().slots); ++position) {
            const gsd::Module& module = station.hardware().moduleAt(position);
            if (std::count(byte, byte + module.outputBytes, value) > 0)
                found.push_back({station.address(), position, module.name});
            byte += module.outputBytes;
        }
    }
    return found;
}

} // namespace

void PlantWalk::write() {
    const board::ConfigurationPtr seen = configured(m_project);
    std::vector<std::pair<Terminal, int>> outputs;
    for (const board::PlacedSlave& slave : seen->slaves)
        for (int position = 0; position < std::ssize(slave.modules); ++position)
            if (const project::Span span = slave.modules[position].outputs; span.bytes > 0)
                outputs.push_back({{slave.address, position, seen->sourceOf(slave).moduleAt(position).name},
                                   span.offset + span.bytes - 1});
    const auto& [meant, offset] = outputs[pick(outputs.size())];

    // A value that is nowhere in the image or the plant can be followed.
    const uint8_t value = m_rig.server.withBoard(simulator::WhichBoard::First, [&](simulator::BoardModel& model) {
        const Bytes image = model.memory().outputs(0, 64);
        uint8_t unused = 0x80;
        while (std::ranges::count(image, unused) > 0 || !terminalsShowing(model.plant(), unused).empty())
            ++unused;
        return unused;
    });
    ++m_tally.writesRefused;
    board::ByteEdits edits{{offset, value}};
    const bool needsWholeRegister =
        !seen->profile.outputsReadable && (offset ^ 1) < seen->slaveAt(meant.address)->outputBytes;
    if (needsWholeRegister)
        edits.push_back({offset ^ 1, 0});
    m_client.outputs().enable({seen});
    const online::Written result =
        m_client.outputs().write(m_client.board(), online::StationAddress(meant.address), edits);
    --m_tally.writesRefused;
    if (!result.layoutVerified) {
        ++m_tally.writesUnverified;
        return;
    }
    std::vector<Terminal> reached;
    m_client.board().job().waitUntil(result.reachesSlave ? 200ms : 0ms, [&] {
        reached = m_rig.server.withBoard(simulator::WhichBoard::First, [&](simulator::BoardModel& model) {
            return terminalsShowing(model.plant(), value);
        });
        return !reached.empty();
    });
    if (reached == std::vector{meant})
        ++m_tally.writesLanded;
    else if (!reached.empty())
        m_violations << u"A write to %1 of station %2 reached %3 of station %4."_s.arg(meant.module)
                            .arg(meant.address)
                            .arg(reached.front().module)
                            .arg(reached.front().address);
}

project::Channel PlantWalk::takeHorn(const QString& value) {
    m_rig.control(u"mood plc-outputs 0"_s);
    project::Channel horn = requireChannel(m_project, u"3/out/Horn"_s);
    m_client.enableWriting(configured(m_project));
    m_client.outputs().write(m_client.board(), online::StationAddress(horn.address), encodeChannel(horn, value));
    m_client.outputs().keepChanges();
    return horn;
}

bool PlantWalk::hornIsOn(const project::Channel& horn) {
    const project::ByteEdit bit = encodeChannel(horn, u"1"_s).front();
    const int offset = configured(m_project)->slaveAt(horn.address)->outputOffset + bit.offset;
    return (outputArea(m_rig)[offset] & bit.mask) != 0;
}

bool PlantWalk::endRun(const project::Channel& horn) {
    m_stopped.reset();
    const bool hasDownloaded = pick(2) == 0 && errorOf([this] { downloadFromAnotherPc(m_rig, m_wired); }).isEmpty();
    if (!hasDownloaded)
        m_rig.control(u"power-cycle"_s);
    return !hornIsOn(horn);
}

void PlantWalk::pulse() {
    enum Trouble { None, Hang, AnotherBoard, AnotherRun, TroubleCount };

    const int trouble = pick(TroubleCount);
    const bool wasOn = trouble == AnotherRun || pick(2) == 0;
    const project::Channel horn = takeHorn(wasOn ? u"1"_s : u"0"_s);
    m_client.news().pulseEnd.reset();
    // A pulse whose start has failed may have begun all the same.
    errorOf([&] { m_client.outputs().beginPulse(m_client.board(), horn, wasOn ? u"0"_s : u"1"_s, 200ms); });
    if (!m_client.outputs().pulseDueAt())
        return;

    bool isOffInAnotherRun = false;
    const auto control = [this](const QString& text) { return [this, text] { m_rig.control(text); }; };
    const std::array<std::vector<Client::Cue>, TroubleCount> cues{
        {{},
         {{50ms, control(u"hang on"_s)}, {500ms, control(u"hang off"_s)}},
         {{50ms, control(u"board other"_s)}, {500ms, control(u"board first"_s)}},
         {{0ms, [&] { isOffInAnotherRun = endRun(horn); }}}}};
    const qint64 bootsBefore = plantNow().boots;
    m_client.serve(600ms, cues[trouble]);

    const std::optional<online::PulseEnd>& end = m_client.news().pulseEnd;
    const bool isSameRun = trouble != AnotherRun && plantNow().boots == bootsBefore;
    if (isOffInAnotherRun && hornIsOn(horn))
        m_violations << u"The end of a pulse has switched an output on in another run."_s;
    else if (!end)
        m_violations << u"A pulse has not reported its end."_s;
    else if (isSameRun && !end->failure && hornIsOn(horn) != wasOn)
        m_violations << u"A pulse has reported its end, and the output is not as before."_s;
    m_tally.restoresInAnotherRun += int(isOffInAnotherRun);
    m_tally.pulsesEnded += int(isSameRun && end && !end->failure);
}

void PlantWalk::restore() {
    const project::Channel horn = takeHorn(u"1"_s);
    m_client.outputs().write(m_client.board(), online::StationAddress(horn.address), encodeChannel(horn, u"0"_s));
    if (!endRun(horn))
        return;
    wait(150ms);
    if (pick(2) == 0)
        m_client.serve(100ms); // With polls, or before the connection could notice anything.
    m_client.board().link().close();
    errorOf([this] { m_client.outputs().restore(m_client.board()); });
    errorOf([this] { m_client.outputs().restoreLeftOutputs(m_client.board()); });
    if (hornIsOn(horn))
        m_violations << u"A restore has switched an output on in another run."_s;
    ++m_tally.restoresInAnotherRun;
}

} // namespace pb::test
