// SPDX-License-Identifier: GPL-3.0-or-later
#include "simulator/rtu_line.h"

namespace pb::simulator {

RtuLine::RtuLine(std::unique_ptr<RtuDevice> device)
    : m_device(std::move(device)), m_thread([this](const std::stop_token& stop) { serve(stop); }) {}

void RtuLine::control(const QString& command) {
    const QString text = command.simplified().toLower();
    const QString verb = text.section(u' ', 0, 0);
    const auto number = [&](int max) { return int(parseRanged(verb, text.section(u' ', 1), 0, max)); };
    const std::scoped_lock lock(m_mutex);
    if (verb == u"mute")
        m_muted.insert(number(255));
    else if (verb == u"garble")
        m_garbled.insert(number(255));
    else if (verb == u"late")
        m_delay = Milliseconds(number(900));
    else if (verb == u"pause")
        m_pause = Milliseconds(number(900));
    else if (verb == u"echo")
        m_echo = true;
    else if (verb == u"repair")
        std::tie(m_muted, m_garbled, m_echo, m_pause) = std::tuple(std::set<int>(), std::set<int>(), false, 0ms);
    else if (!m_device->control(text))
        throw Error(Tr::tr("\"%1\" is not a command. Use mute UNIT, garble UNIT, late MS, pause MS, echo or repair; "
                           "for the card also reset, plc off, plc on or plc slots MODULE….",
                           text));
}

Bytes RtuLine::answer(const Bytes& frame) {
    Bytes sent = m_echo ? frame : Bytes();
    const int unit = frame[0];
    if (frame.size() < 4 || transport::modbusCrc(frame) != 0 || m_muted.contains(unit) || !m_device->answersTo(unit))
        return sent;
    Bytes reply{uint8_t(unit)};
    append(reply, answerPdu(ByteView(frame).subspan(1, frame.size() - 3),
                            [&](transport::Function function, int address, Words& values) {
                                return m_device->handle(unit, function, address, values);
                            }));
    const unsigned crc = transport::modbusCrc(reply) ^ (m_garbled.contains(unit) ? 0x0100 : 0);
    append(reply, Bytes{lowByte(crc), highByte(crc)});
    append(sent, reply);
    return sent;
}

void RtuLine::serve(const std::stop_token& stop) {
    for (Bytes frame; !stop.stop_requested();) {
        const Bytes more = m_pty.read(20ms);
        append(frame, more);
        // A frame ends with its CRC, or else with silence.
        if (frame.empty() ||
            (!more.empty() && frame.size() < 300 && (frame.size() < 8 || transport::modbusCrc(frame) != 0)))
            continue;
        std::unique_lock lock(m_mutex);
        const Bytes reply = answer(std::exchange(frame, {}));
        const Milliseconds delay = std::exchange(m_delay, {});
        const Milliseconds pause = m_pause;
        lock.unlock();
        std::this_thread::sleep_for(delay);
        const size_t beforePause = pause > 0ms ? reply.size() / 2 : reply.size();
        m_pty.write(ByteView(reply).first(beforePause));
        std::this_thread::sleep_for(pause);
        m_pty.write(ByteView(reply).subspan(beforePause));
    }
}

} // namespace pb::simulator
