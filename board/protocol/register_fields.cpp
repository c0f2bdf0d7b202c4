// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/protocol/register_fields.h"

namespace pb::board {

MasterRegisters MasterRegisters::fromWords(WordView bus, WordView slaves) {
    enum BusWord { TsaHsa, BaudRate, GapRetryTimes, Tsl, Tid1, Tid2, TtrHigh, TtrLow, AutoMode };

    return {.tsa = highByte(bus[TsaHsa]),
            .hsa = lowByte(bus[TsaHsa]),
            .baudRateCode = bitField(bus[BaudRate], 0, 4),
            .gapFactor = highByte(bus[GapRetryTimes]),
            .retryTimes = lowByte(bus[GapRetryTimes]),
            .tslBits = bus[Tsl],
            .tid1Bits = bus[Tid1],
            .tid2Bits = bus[Tid2],
            .ttrBits = qint64(bus[TtrHigh]) << 16 | bus[TtrLow],
            .autoMod = AutoMod::fromWord(bus[AutoMode]),
            .groups = SynFrzGrpConf::fromWord(slaves.front()),
            .configured = AddressBits::fromWords(slaves.subspan(1))};
}

Words MasterRegisters::busWords() const {
    return {makeWord(tsa, hsa),      uint16_t(baudRateCode), makeWord(gapFactor, retryTimes),
            uint16_t(tslBits),       uint16_t(tid1Bits),     uint16_t(tid2Bits),
            uint16_t(ttrBits >> 16), uint16_t(ttrBits),      autoMod.word()};
}

Words MasterRegisters::slaveWords() const {
    Words words{groups.word()};
    append(words, configured.words);
    return words;
}

std::optional<gsd::Rate> MasterRegisters::rate() const {
    const bool isDefined = baudRateCode >= 1 && baudRateCode <= gsd::rateCount;
    return isDefined ? std::optional(gsd::Rate(baudRateCode - 1)) : std::nullopt;
}

} // namespace pb::board
