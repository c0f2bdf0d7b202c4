// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/reports/c_export.h"

#include "project/channels.h"

#include <QHash>
#include <QRegularExpression>

namespace pb::board {

namespace {

const char* const headerPreamble = R"( * A generated file: change the project and export it again.
 *
 * Addresses are byte addresses of 16-bit words in the DPRAM. To download:
 *  1. Check that PB_FIRM_IDNUM reads PB_WORKING_FIRMWARE.
 *  2. Write PB_MODE_OFFLINE to PB_MASTER_OPCTRL, and wait until PB_SELF_OPSTAT & PB_MODE_MASK shows it.
 *  3. Write each block of pb_registers, and zero PB_OUTPUT_AREA_BYTES at PB_OUTPUT_AREA.
 *  4. For each of pb_frames: write its words to PB_GENERAL_PIPE, write PB_PIPE_REQUEST to PB_MPORT_MAILBOX, and wait
 *     until the pipe's first word is PB_REPLY_TYPE. Its word PB_REPLY_CODE_WORD must then be the frame's reply.
 *  5. Write PB_START_COMMAND to PB_MASTER_CONFCTRL, and wait until PB_MASTER_CONFSTAT & PB_CONFSTAT_MASK is
 *     PB_CONFSTAT_ACCEPTED. With PB_AUTO_RUN the plant then starts; otherwise write PB_MODE_OPERATE.
 *  6. If PB_LAYOUT_MARK is defined, write it to PB_DPRM_HOSTTST. The tool then knows which project the board runs.
 * A station's inputs are live only while the master is in Clear or Operate and PB_STATE_OF() is PB_DATA_EXCHANGE.
 *
 * The checksums and the layout of the process image rest on the gateway profile, not on the board's manual.
 */
#ifndef PB_PROJECT_H
#define PB_PROJECT_H

#include <stdint.h>

typedef struct { uint16_t address, count; const uint16_t *words; } pb_block;
typedef struct { uint16_t reply, count; const uint16_t *words; } pb_frame;

/* The word of SLAVE_STATE that holds a station, and the station's state in it. */
#define PB_STATE_ADDRESS(station) (PB_SLAVE_STATE0 + (station) / 8 * 2)
#define PB_STATE_OF(word, station) ((word) >> (station) % 8 * 2 & 3)
/* The word that holds the byte at an offset of PB_INPUT_AREA or PB_OUTPUT_AREA, and that byte's shift in it. */
#define PB_WORD_ADDRESS(area, offset) ((area) + (offset) / 2 * 2)
#define PB_BYTE_SHIFT(offset) (((offset) + PB_FIRST_BYTE_IS_HIGH) % 2 * 8)
)";

/// Text that can neither end its comment, nor open another, nor form a trigraph.
QString inComment(const QString& text) {
    return oneLine(text).replace(u'*', u'x').replace(u'?', u'.').replace(u'\\', u'/').simplified();
}

class HeaderWriter {
public:
    explicit HeaderWriter(const Configuration& configuration)
        : m_configuration(configuration), m_profile(configuration.profile) {}

    QString write() {
        m_text = u"/* PROFIBUS DP configuration \"%1\", for the profile \"%2\".\n"_s.arg(
            inComment(m_configuration.project.name), inComment(m_profile.name));
        m_text += QString::fromLatin1(headerPreamble);
        writeConstants();
        writeRegisters();
        writeFrames();
        for (const PlacedSlave& slave : m_configuration.slaves)
            writeSlave(slave);
        return m_text + u"\n#endif\n"_s;
    }

private:
    void section(const QString& title) { m_text += u"\n/* "_s + inComment(title) + u" */\n"_s; }

    void define(const QString& name, const QString& value, const QString& comment = {}) {
        m_text += u"#define PB_"_s + name + u' ' + value +
                  (comment.isEmpty() ? QString() : u" /* "_s + inComment(comment) + u" */"_s) + u'\n';
    }

    void defineWord(const QString& name, int word) { define(name, hexNumber(word)); }

    void defineNumber(const QString& name, int number, const QString& comment = {}) {
        define(name, QString::number(number), comment);
    }

    /// Returns its entry in a list of blocks or frames.
    QString array(const QString& name, int head, const Words& words) {
        constexpr size_t wordsPerLine = 12;
        m_text += u"static const uint16_t pb_"_s + name + u"[] = {"_s;
        for (size_t i = 0; i < words.size(); ++i)
            m_text += (i % wordsPerLine == 0 ? u"\n    "_s : u" "_s) + hexNumber(words[i]) + u',';
        m_text += u"\n};\n"_s;
        return u"    {%1, %2, pb_%3},\n"_s.arg(hexNumber(head)).arg(words.size()).arg(name);
    }

    void writeConstants() {
        section(u"Registers and their values"_s);
        for (const Address address : {reg::firmwareId, reg::hostTest, reg::configControl, reg::operationControl,
                                      reg::configState, reg::operationState, reg::slaveStates, reg::masterMailbox})
            defineWord(addressName(address), int(address));
        constexpr int modeMask = 0x07, hostStateShift = 2, hostStateMask = 3 << hostStateShift;
        for (const auto& [name, word] : std::initializer_list<std::pair<const char*, int>>{
                 {"GENERAL_PIPE", int(reg::generalPipe)},
                 {"WORKING_FIRMWARE", int(Firmware::Working)},
                 {"MODE_MASK", modeMask},
                 {"MODE_OFFLINE", int(Mode::Offline)},
                 {"MODE_STOP", int(Mode::Stop)},
                 {"MODE_CLEAR", int(Mode::Clear)},
                 {"MODE_OPERATE", int(Mode::Operate)},
                 {"PIPE_REQUEST", gpPipeReq},
                 {"REPLY_TYPE", frame::configuration | frame::replyBit},
                 {"REPLY_CODE_WORD", int(frameHeadWords)},
                 {"CONFSTAT_MASK", hostStateMask},
                 {"CONFSTAT_ACCEPTED", int(HostConfiguration::Accepted) << hostStateShift},
                 {"CONFSTAT_REFUSED", int(HostConfiguration::Refused) << hostStateShift},
                 {"DATA_EXCHANGE", int(SlaveState::DataExchange)},
                 {"INPUT_AREA", m_profile.inputBase},
                 {"OUTPUT_AREA", m_profile.outputBase},
                 {"OUTPUT_AREA_BYTES", m_profile.limits.outputBytes}})
            defineWord(QString::fromLatin1(name), word);
        defineNumber(u"FIRST_BYTE_IS_HIGH"_s, int(m_profile.firstByte == Profile::Half::High));
        section(u"This project"_s);
        defineWord(u"START_COMMAND"_s, m_configuration.startCommand().word());
        defineNumber(u"AUTO_RUN"_s, int(m_configuration.project.master.autoRun));
        if (m_profile.markLayout)
            defineWord(u"LAYOUT_MARK"_s, m_configuration.mark.word());
        defineNumber(u"SLAVE_COUNT"_s, int(m_configuration.slaves.size()));
        defineNumber(u"INPUT_BYTES"_s, m_configuration.inputImageBytes);
        defineNumber(u"OUTPUT_BYTES"_s, m_configuration.outputImageBytes);
    }

    void writeRegisters() {
        section(u"The master's registers"_s);
        QStringList blocks;
        if (m_profile.markLayout)
            blocks << array(u"unfinished_mark"_s, int(reg::hostTest), {LayoutMark::incomplete().word()});
        blocks << array(u"bus_parameters"_s, int(reg::busParameters), m_configuration.registers.busWords());
        blocks << array(u"class2_timeout"_s, int(reg::class2Timeout), {m_configuration.class2Timeout10ms()});
        blocks << array(u"groups_and_slaves"_s, int(reg::groupConfig), m_configuration.registers.slaveWords());
        defineNumber(u"REGISTER_BLOCK_COUNT"_s, int(blocks.size()));
        m_text += u"static const pb_block pb_registers[] = {\n"_s + blocks.join(QString()) + u"};\n"_s;
    }

    void writeFrames() {
        section(u"The pipe frames, with type, length and checksum"_s);
        const std::vector<Frame> frames = m_configuration.frames();
        QString list = array(u"start_frame"_s, frame::startAccepted, encodeFrame(frames.front(), m_profile));
        for (size_t i = 0; i < m_configuration.slaves.size(); ++i)
            list += array(u"slave_%1_frame"_s.arg(m_configuration.slaves[i].address), frame::slaveAccepted,
                          encodeFrame(frames[i + 1], m_profile));
        list += array(u"end_frame"_s, frame::endAccepted, encodeFrame(frames.back(), m_profile));
        defineNumber(u"FRAME_COUNT"_s, int(frames.size()));
        m_text += u"static const pb_frame pb_frames[] = {\n"_s + list + u"};\n"_s;
    }

    void writeSlave(const PlacedSlave& slave) {
        const project::Slave& source = m_configuration.sourceOf(slave);
        const QString station = u"S%1_"_s.arg(slave.address);
        section(u"Station %1, %2. Offsets are bytes from the start of the input or output area"_s.arg(slave.address)
                    .arg(source.name));
        defineNumber(station + u"ADDRESS"_s, slave.address);
        for (const project::Direction direction : {project::Direction::Input, project::Direction::Output}) {
            const QString side = direction == project::Direction::Input ? u"IN_"_s : u"OUT_"_s;
            defineNumber(station + side + u"OFFSET"_s, slave.offset(direction));
            defineNumber(station + side + u"BYTES"_s, slave.bytes(direction));
            for (int position = 0; position < std::ssize(slave.modules); ++position)
                if (const project::Span span = slave.modules[position].span(direction); span.bytes > 0) {
                    const QString slot = station + u"SLOT%1_"_s.arg(source.device().slotNumber(position)) + side;
                    defineNumber(slot + u"OFFSET"_s, slave.offset(direction) + span.offset,
                                 source.moduleAt(position).name);
                    defineNumber(slot + u"BYTES"_s, span.bytes);
                }
        }
        writeSignals(slave, station);
    }

    /// A name that C cannot spell, or that two signals share, gives way to the place. So no macro passes to another
    /// value when a signal is added or removed.
    void writeSignals(const PlacedSlave& slave, const QString& station) {
        static const QRegularExpression others(u"[^A-Z0-9]+"_s);
        const auto wordsOf = [](const QString& text) {
            return text.toUpper().split(others, Qt::SkipEmptyParts).join(u'_');
        };
        project::Channels signals = channelsOf(m_configuration.sourceOf(slave));
        std::erase_if(signals, [](const project::Channel& channel) { return !channel.isNamed(); });
        QHash<QString, int> uses;
        for (const project::Channel& channel : signals)
            ++uses[wordsOf(channel.signal.name)];
        for (const project::Channel& channel : signals) {
            const project::Signal& signal = channel.signal;
            const QString words = wordsOf(signal.name);
            const bool isSpelt = !words.isEmpty() && uses[words] == 1 &&
                                 std::ranges::all_of(signal.name, [](QChar c) { return c.unicode() < 0x80; });
            const QString name =
                station + (isSpelt ? u"SIG_"_s + words
                                   : u"AT_"_s + wordsOf(channel.key().section(u'/', 1).replace(u'+', u"_N"_s)));
            QString comment = signal.name + u", "_s + project::typeChoices()[int(signal.type)].key;
            if (signal.bytes() > 1)
                comment += u", highest byte at +%1"_s.arg(bytePosition(signal, 0));
            defineNumber(name + u"_OFFSET"_s, slave.offset(signal.direction) + channel.offset(),
                         (channel.isOutput() ? u"Output "_s : u"Input "_s) + comment);
            if (channel.isBit())
                define(name + u"_MASK"_s, hexNumber(1 << signal.bit, 2));
        }
    }

    const Configuration& m_configuration;
    const Profile& m_profile;
    QString m_text;
};

} // namespace

QByteArray cHeader(const Configuration& configuration) {
    throwFirstError(configuration.problems);
    return HeaderWriter(configuration).write().toUtf8();
}

} // namespace pb::board
