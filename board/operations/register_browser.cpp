// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/register_browser.h"

namespace pb::board {

std::vector<RegisterValue> readRegisters(Board& board, const QString& filter) {
    std::vector<RegisterInfo> wanted = registerMap();
    std::erase_if(wanted,
                  [&](const RegisterInfo& info) { return !info.name.contains(filter.trimmed(), Qt::CaseInsensitive); });
    const auto readable = [](const RegisterInfo& info) { return info.access <= Access::ReadWrite; };
    std::vector<RegisterValue> list;
    for (size_t first = 0, end = 1; first < wanted.size(); first = end++) {
        while (end < wanted.size() && readable(wanted[first]) && readable(wanted[end]) &&
               wanted[end].address == wordsAfter(wanted[end - 1].address, 1))
            ++end;
        const Words values = readable(wanted[first]) ? board.read(wanted[first].address, int(end - first)) : Words();
        for (size_t i = first; i < end; ++i)
            list.push_back({wanted[i], values.empty() ? std::nullopt : std::optional(values[i - first])});
    }
    return list;
}

void writeRegister(Board& board, const QString& name, uint16_t value) {
    const auto found = std::ranges::find(registerMap(), name.trimmed().toUpper(), &RegisterInfo::name);
    if (found == registerMap().end() || (found->access != Access::Write && found->access != Access::ReadWrite))
        throw Error(Tr::tr("\"%1\" is not a register that the host can write.", name));
    board.writeWord(found->address, value);
    board.awaitOwnWrites();
}

} // namespace pb::board
