// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/fitting/input_watch.h"

#include "board/protocol/refusals.h"

namespace pb::board {
namespace {

/// The manual's area for user I/O data.
constexpr int ioAreaStart = 0x1000, ioAreaEnd = 0x7A00;
/// A gateway that maps only part of the area is found if that part starts on such a boundary.
constexpr int watchedBlockBytes = 0x200;

Words readWatched(Board& board, InputWatch::Source source, Address start, int count) {
    const Profile& profile = board.profile();
    const Profile::Window& window = profile.window;
    const int step = window.addressing == Profile::Addressing::Byte ? 2 : 1;
    RegisterPlace place{window.base + int(start) * step / 2, window.readFunction, step};
    if (source == InputWatch::Source::Function4)
        place.readFunction = Profile::ReadFunction::Input;
    if (source == InputWatch::Source::InputRegister)
        place = registerOf(profile, start);
    const auto function = place.readFunction == Profile::ReadFunction::Input ? transport::Function::ReadInput
                                                                             : transport::Function::ReadHolding;
    Words words = board.link().read(function, place.number, count, chunkingOf(window, place.addressesPerRegister));
    if (window.swapBytes)
        for (uint16_t& word : words)
            word = makeWord(lowByte(word), highByte(word));
    return words;
}

} // namespace

InputWatch::InputWatch(Board& board) {
    const Profile& profile = board.profile();
    if (profile.inputRegister) {
        addBlocks(board, Source::InputRegister, profile.inputBase, profile.inputBase + profile.limits.inputBytes);
        return;
    }
    addBlocks(board, Source::Window, ioAreaStart, ioAreaEnd);
    if (profile.window.readFunction == Profile::ReadFunction::Holding)
        addBlocks(board, Source::Function4, ioAreaStart, ioAreaEnd);
}

void InputWatch::addBlocks(Board& board, Source source, int firstByte, int endByte) {
    for (int byte = firstByte; byte < endByte; byte += watchedBlockBytes) {
        board.job().report(Tr::tr("Reading the process image"), byte - firstByte, endByte - firstByte);
        Block block{source, Address(byte)};
        greatestTaken(std::min(watchedBlockBytes, endByte - byte) / 2, [&](int count) {
            return gatewayTakes([&] { block.atRest = readWatched(board, source, block.start, count); });
        });
        block.followers.fill(Words(block.atRest.size(), 0xFFFF));
        m_blocks.push_back(std::move(block));
    }
}

void InputWatch::look(Board& board, std::optional<size_t> operated) {
    std::erase_if(m_blocks, [](const Block& block) {
        const Words none(block.atRest.size());
        return block.followers[0] == none && block.followers[1] == none;
    });
    for (Block& block : m_blocks) {
        board.job().report(Tr::tr("Reading the process image"), &block - m_blocks.data(), std::ssize(m_blocks));
        const Words now = readWatched(board, block.source, block.start, int(block.atRest.size()));
        for (size_t input = 0; input < block.followers.size(); ++input)
            for (size_t i = 0; i < now.size(); ++i) {
                const uint16_t changed = now[i] ^ block.atRest[i];
                block.followers[input][i] &= operated == input ? changed : uint16_t(~changed);
            }
    }
}

std::set<InputWatch::Bit> InputWatch::followersOf(size_t input) const {
    std::set<Bit> bits;
    for (const Block& block : m_blocks)
        for (int i = 0; i < std::ssize(block.atRest); ++i)
            for (int bit = 0; bit < 16; ++bit)
                if (bitSet(block.followers[input][i], bit))
                    bits.insert({block.source, int(wordsAfter(block.start, i)) + bit / 8, bit % 8});
    return bits;
}

} // namespace pb::board
