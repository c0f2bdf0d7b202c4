// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/register_browser.h"

namespace pb::board {

Table readRegisters(Board& board, const QString& filter) {
    std::vector<RegisterInfo> wanted = registerMap();
    std::erase_if(wanted,
                  [&](const RegisterInfo& info) { return !info.name.contains(filter.trimmed(), Qt::CaseInsensitive); });
    const auto readable = [](const RegisterInfo& info) { return info.access <= Access::ReadWrite; };
    const QStringList accessNames{Tr::tr("read only"), Tr::tr("read and write"), Tr::tr("write only"),
                                  Tr::tr("cleared by reading")};
    Table table{Tr::tr("Registers"),
                {Tr::tr("Name"), u"DPRAM"_s, Tr::tr("Register"), Tr::tr("Access"), Tr::tr("Hex"), Tr::tr("Value")}};
    for (size_t first = 0, end = 1; first < wanted.size(); first = end++) {
        while (end < wanted.size() && readable(wanted[first]) && readable(wanted[end]) &&
               wanted[end].address == wordsAfter(wanted[end - 1].address, 1))
            ++end;
        const Words values = readable(wanted[first]) ? board.read(wanted[first].address, int(end - first)) : Words();
        for (size_t i = first; i < end; ++i)
            table.add({wanted[i].name, hexNumber(int(wanted[i].address)),
                       QString::number(modbusRegister(board.profile().window, wanted[i].address)),
                       accessNames[int(wanted[i].access)], values.empty() ? QString() : hexNumber(values[i - first]),
                       values.empty() ? QString() : QString::number(values[i - first])},
                      values.empty() ? Tone::Muted : Tone::Plain, values.empty() ? -1 : values[i - first]);
    }
    return table;
}

void writeRegister(Board& board, const QString& name, uint16_t value) {
    const auto found = std::ranges::find(registerMap(), name.trimmed().toUpper(), &RegisterInfo::name);
    if (found == registerMap().end() || (found->access != Access::Write && found->access != Access::ReadWrite))
        throw Error(Tr::tr("\"%1\" is not a register that the host can write.", name));
    board.writeWord(found->address, value);
}

QString registerWarning(const QString& name, uint16_t value) {
    return Tr::tr("%1 is written to %2 without any check. It can stop or start the bus.", hexNumber(value), name);
}

} // namespace pb::board
