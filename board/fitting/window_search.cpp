// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/fitting/window_search.h"

#include "board/protocol/refusals.h"
#include "board/protocol/status.h"

// FIRM_IDNUM is the one register whose value is known beforehand. It is looked for where a firmware author would put
// it, and then wherever a long stretch of readable registers begins.
namespace pb::board {
namespace {

constexpr int highestWindowBase = 0xC000;
constexpr int firmwareIdByWord = int(reg::firmwareId) / 2, firmwareIdByByte = int(reg::firmwareId);

std::vector<int> roundBases() {
    std::vector<int> bases;
    for (const int step : {0x1000, 1000})
        for (int base = step; base <= highestWindowBase; base += step)
            append(bases, std::array{base, base + 1});
    return bases;
}

class WindowSearch {
public:
    WindowSearch(Board& board, Profile::ReadFunction function) : m_board(board), m_function(function) {}

    std::optional<Profile::Window> atBases(const std::vector<int>& bases) {
        for (const int base : bases)
            for (const int offset : {firmwareIdByWord, firmwareIdByByte})
                if (const auto window = windowAround(base + offset))
                    return window;
        return std::nullopt;
    }

    /// The pipes are 1024 words without a gap, so steps of that size meet them. FIRM_IDNUM lies before them.
    std::optional<Profile::Window> beforeReadableStretches() {
        constexpr int step = 1024, furthestBack = step + int(reg::generalPipe);
        bool wasReadable = false;
        for (int number = 0; number <= highestWindowBase + furthestBack; number += step) {
            // Byte addressing may leave every other register out.
            const bool isReadable = read(number, 1) || read(number + 1, 1);
            if (isReadable && !wasReadable)
                for (int before = std::max(0, number - furthestBack); before <= number + step; ++before)
                    if (const auto window = windowAround(before))
                        return window;
            wasReadable = isReadable;
        }
        return std::nullopt;
    }

private:
    std::optional<Words> read(int number, int count) {
        const auto function = m_function == Profile::ReadFunction::Input ? transport::Function::ReadInput
                                                                         : transport::Function::ReadHolding;
        std::optional<Words> words;
        m_board.link().open();
        gatewayTakes([&] { words = m_board.link().read(function, number, count); });
        return words;
    }

    /// Under byte addressing, the word before FIRM_IDNUM is two registers away.
    bool isByteAddressed(int number, uint16_t firmwareId) {
        const std::optional<Words> pair = read(number - 2, 2);
        return pair ? pair->back() == firmwareId : !read(number - 1, 1);
    }

    /// Process data can equal a firmware's number, so the rest of the status must be there too.
    bool showsBoard(const Profile::Window& window) {
        Profile profile = m_board.profile();
        profile.window = window;
        Board candidate = m_board.under(profile);
        try {
            return readStatus(candidate).master.mode != Mode::Unknown;
        } catch (const AnotherBoard&) {
            throw;
        } catch (const Error& error) {
            if (error.kind() != Error::Kind::Refused)
                throw;
            return false;
        }
    }

    /// The window in which this register is FIRM_IDNUM, if it is.
    std::optional<Profile::Window> windowAround(int number) {
        const std::optional<Words> found = number >= firmwareIdByWord ? read(number, 1) : std::nullopt;
        if (!found)
            return std::nullopt;
        const uint16_t id = found->front();
        if (!knownFirmware(id) && !knownFirmware(makeWord(lowByte(id), highByte(id))))
            return std::nullopt;
        const bool byByte = isByteAddressed(number, id);
        Profile::Window window = m_board.profile().window;
        window.readFunction = m_function;
        window.swapBytes = !knownFirmware(id);
        window.addressing = byByte ? Profile::Addressing::Byte : Profile::Addressing::Word;
        window.base = number - (byByte ? firmwareIdByByte : firmwareIdByWord);
        const int highestBase = byByte ? 0x8000 : highestWindowBase;
        if (window.base < 0 || window.base > highestBase || !showsBoard(window))
            return std::nullopt;
        return window;
    }

    Board& m_board;
    Profile::ReadFunction m_function;
};

} // namespace

std::optional<Profile::Window> searchWindow(Board& board) {
    using enum Profile::ReadFunction;
    const Profile::Window& own = board.profile().window;
    std::array searches{WindowSearch(board, own.readFunction),
                        WindowSearch(board, own.readFunction == Holding ? Input : Holding)};
    for (const std::vector<int>& bases : {std::vector{own.base, 0, 1}, roundBases()})
        for (WindowSearch& search : searches)
            if (const auto window = search.atBases(bases))
                return window;
    for (WindowSearch& search : searches)
        if (const auto window = search.beforeReadableStretches())
            return window;
    return std::nullopt;
}

} // namespace pb::board
