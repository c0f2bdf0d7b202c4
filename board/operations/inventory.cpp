// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/inventory.h"

#include "board/operations/dpv1.h"
#include "board/protocol/status.h"

namespace pb::board {
namespace {

QString paddedText(ByteView bytes) {
    return withoutControls(QString::fromLatin1(toByteArray(bytes))).trimmed();
}

} // namespace

Identification readIdentification(Board& board, int address, int dpv1Class) {
    const Bytes call{0x08, 0x00, 0xFD, 0xE8};
    constexpr int recordBytes = 64;
    Dpv1Request request{address, 0, 255, dpv1Class, 4 + recordBytes, Dpv1Operation::Write, call};
    Dpv1Result result = transferDpv1(board, request);
    request.operation = Dpv1Operation::Read;
    if (result.ok())
        result = transferDpv1(board, request);
    if (!result.ok())
        return {address, result.text()};
    if (result.data.size() < 4 + recordBytes || result.data[2] != call[2] || result.data[3] != call[3])
        return {address, Tr::tr("The answer is not an I&M0 record.")};
    const ByteView r = ByteView(result.data).subspan(4);
    const auto word = [&](int offset) { return int(makeWord(r[offset], r[offset + 1])); };
    return {address,
            {},
            word(10),
            paddedText(r.subspan(12, 20)),
            paddedText(r.subspan(32, 16)),
            paddedText(r.subspan(50, 1)) + u"%1.%2.%3"_s.arg(r[51]).arg(r[52]).arg(r[53]),
            word(48),
            word(54),
            word(56)};
}

std::vector<Identification> readInventory(Board& board, const Configuration* configuration, int dpv1Class) {
    std::vector<Identification> inventory;
    const Status status = readStatus(board);
    for (int address = 0; address < stationCount; ++address) {
        if (!status.stations[address].online || address == status.master.registers.tsa)
            continue;
        board.job().report(Tr::tr("Reading I&M0 of station %1", address), address, stationCount);
        const project::Slave* slave = configuration ? configuration->project.slaveAt(address) : nullptr;
        if (slave && !slave->device().identMaintenance)
            inventory.push_back({address, Tr::tr("Its GSD does not offer I&M.")});
        else
            inventory.push_back(readIdentification(board, address, dpv1Class));
    }
    return inventory;
}

} // namespace pb::board
