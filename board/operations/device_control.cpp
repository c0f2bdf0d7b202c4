// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/device_control.h"

#include "board/operations/process_image.h"
#include "board/protocol/pipe.h"
#include "board/protocol/refusals.h"

namespace pb::board {

void setClock(Board& board, const QDateTime& time) {
    board.requireWorking();
    repeatIfOverwritten(board, [&](Pipe& pipe) { pipe.run(clockFrame(time, board.profile().clockSpan)); });
}

bool awaitBoard(Board& board, Milliseconds limit, const std::function<bool(const DeviceStatus&)>& wanted) {
    return board.job().waitUntil(limit, [&] {
        try {
            return wanted(readStatus(board).device);
        } catch (const AnotherBoard&) {
            throw;
        } catch (const Error& error) {
            if (error.kind() == Error::Kind::Cancelled)
                throw;
            board.job().sleep(50ms);
            return false;
        }
    });
}

Firmware restart(Board& board, std::optional<Firmware> target) {
    const DeviceStatus before = readStatus(board).device;
    std::optional<Error> lostReply;
    try {
        const SysCtrl command{.sysReset = true,
                              .workFirmMod = target && target != Firmware::Boot,
                              .factFirmMod = target == Firmware::Boot};
        board.writeWord(reg::systemControl, command.word());
    } catch (const transport::LinkFailure& failure) {
        lostReply = failure; // A board may restart before its gateway has answered.
    }
    Firmware running = before.firmware;
    bool answered = false;
    const bool restarted =
        awaitBoard(board, Milliseconds(board.profile().restartTimeoutMs), [&](const DeviceStatus& now) {
            answered = true;
            running = now.firmware;
            return now.id == before.id && (now.firmware != before.firmware || now.restarts != before.restarts);
        });
    if (restarted)
        return running;
    if (lostReply)
        throw lostReply->followedBy(Tr::tr("The board shows no sign of a restart."));
    if (answered)
        throw Error(Tr::tr("The board shows no sign of a restart."));
    throw Error(Tr::tr("The board did not come back after its restart. Check its power and its address."),
                Error::Kind::Link);
}

const Words& selfTestAddresses() {
    static const Words addresses{0x1000, 0x2000, 0x2002, 0x2004, 0x2008, 0x2010, 0x2020,
                                 0x2040, 0x2080, 0x2100, 0x2200, 0x2400, 0x2800, 0x3000};
    return addresses;
}

void runSelfTest(Board& board) {
    board.requireWorking();
    if (readOpStat(board).mode != Mode::Offline)
        throw Error(Tr::tr("The self-test writes into the process image. Set the master to Offline first."));
    const Words dataLines{0x0000, 0xFFFF, 0x5555, 0xAAAA};
    const Words& addresses = selfTestAddresses();
    requireReadableOutputs(board.profile());
    // Patterns that cannot be read back are not written.
    for (const uint16_t address : addresses)
        board.readWord(Address(address));
    const auto exchange = [&](const Frame& frame) {
        Words reply;
        repeatIfOverwritten(board, [&](Pipe& pipe) { reply = pipe.exchange(frame); });
        return reply;
    };
    QStringList faults;
    const auto expect = [&](const QString& where, uint16_t found, uint16_t wanted) {
        if (found != wanted)
            faults << Tr::tr("%1 reads %2 instead of %3.", where, hexNumber(found), hexNumber(wanted));
    };
    const auto expectAt = [&](const QString& where, Address address, uint16_t wanted) {
        uint16_t found = 0;
        board.awaitCopy([&] {
            found = board.readWord(address);
            return found == wanted;
        });
        expect(where, found, wanted);
    };
    board.awaitOwnWrites();
    const uint16_t mark = board.readWord(reg::hostTest);
    // Some gateways keep this register to themselves. The frame tests the data lines too.
    if (gatewayTakes([&] { board.writeWord(reg::hostTest, mark); })) {
        for (const uint16_t pattern : dataLines) {
            board.writeWord(reg::hostTest, pattern);
            expectAt(addressName(reg::hostTest), reg::hostTest, pattern);
        }
        board.writeWord(reg::hostTest, mark);
    }
    try {
        Frame test{frame::selfTest, dataLines};
        append(test.data, addresses);
        const Words reply = exchange(test);
        if (reply.size() != dataLines.size())
            faults << Tr::tr("The board's reply has an impossible length of %1 words.", reply.size());
        for (size_t i = 0; i < std::min(reply.size(), dataLines.size()); ++i)
            expect(Tr::tr("Test word %1", i + 1), reply[i], uint16_t(~dataLines[i]));
        for (const uint16_t address : addresses)
            expectAt(hexNumber(address), Address(address), address);
        std::fill(test.data.begin() + std::ssize(dataLines), test.data.end(),
                  0); // Zeros make the board clear those cells again.
        exchange(test);
        for (const uint16_t address : addresses)
            expectAt(hexNumber(address), Address(address), 0);
    } catch (const Error& error) {
        throw error.followedBy(
            Tr::tr("Test patterns may remain in the outputs. Download the project before you start the master."));
    }
    if (!faults.isEmpty())
        throw Error(Tr::tr("The DPRAM self-test failed. %1", faults.join(u' ')));
}

} // namespace pb::board
