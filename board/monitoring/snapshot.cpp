// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/monitoring/snapshot.h"

namespace pb::board {

std::optional<ByteView> Snapshot::data(int address, project::Direction direction) const {
    if (direction == project::Direction::Output) {
        const auto found = outputs.find(address);
        return found == outputs.end() ? std::nullopt : std::optional<ByteView>(found->second);
    }
    const PlacedSlave* slave = configuration ? configuration->slaveAt(address) : nullptr;
    if (!slave || !mismatch.isEmpty() || !master.exchangesData() || !stations[address].isRunning() ||
        slave->inputOffset + slave->inputBytes > std::ssize(inputImage))
        return std::nullopt;
    return ByteView(inputImage).subspan(slave->inputOffset, slave->inputBytes);
}

std::vector<gsd::Finding> Snapshot::findings(int address) const {
    const auto found = diagnoses.find(address);
    if (found == diagnoses.end())
        return {};
    gsd::DiagnosisContext context = configuration ? configuration->diagnosisContext(address) : gsd::DiagnosisContext();
    // Another device's bytes must not be read with this GSD's texts.
    if (const auto standard = gsd::standardDiagnosis(found->second.data);
        standard && context.device && standard->ident != context.device->ident)
        context = {};
    return gsd::decodeDiagnosis(found->second.data, context);
}

bool Snapshot::isListed(int address) const {
    return stations[address].configured || stations[address].online || slaveAt(address);
}

} // namespace pb::board
