// SPDX-License-Identifier: GPL-3.0-or-later
#include "take_over/generic.h"

#include "gsd/identifier.h"

#include <set>

namespace pb::take_over {
namespace {

constexpr QStringView genericMark = u"; A generic slave, made from its bytes by PB Studio.";

QString byteList(ByteView bytes) {
    QStringList numbers;
    for (const uint8_t byte : bytes)
        numbers << hexNumber(byte, 2);
    return numbers.join(u',');
}

} // namespace

gsd::DeviceFilePtr genericDeviceFile(const SlaveBytes& bytes) {
    using project::syncReqBit, project::freezeReqBit, project::dpv1EnableBit, project::failSafeBit,
        project::wdBase1msBit;
    constexpr int reservedInStatus1 = 0x1B;
    const ByteView user = ByteView(bytes.setPrm).subspan(gsd::standardPrmBytes);
    // A DP-V0 device may use these bytes as it likes, so they count as DP-V1 status only if they look like it.
    const bool dpv1 =
        user.size() >= 3 && bitSet(user[0], dpv1EnableBit) && bytes.dpv1.value_or((user[0] & reservedInStatus1) == 0);
    const bool base1ms = user.size() >= 3 && (user[0] & reservedInStatus1) == 0 && bitSet(user[0], wdBase1msBit);
    const QString ident = hexNumber(bytes.ident());
    QStringList lines{genericMark.toString(),
                      u"#Profibus_DP"_s,
                      u"Model_Name=\"Generic %1\""_s.arg(ident),
                      u"Ident_Number="_s + ident,
                      u"Modular_Station=1"_s,
                      u"Modul_Offset=1"_s,
                      u"Max_Diag_Data_Len=%1"_s.arg(gsd::maxTelegramBytes)};
    const auto flag = [&](const QString& keyword, bool on) { lines << keyword + (on ? u"=1"_s : u"=0"_s); };
    for (const Choice& rate : gsd::rateChoices())
        flag(QString(rate.key).remove(u'k') + u"_supp"_s, true);
    flag(u"Sync_Mode_supp"_s, bitSet(bytes.setPrm[project::StationStatusByte], syncReqBit));
    flag(u"Freeze_Mode_supp"_s, bitSet(bytes.setPrm[project::StationStatusByte], freezeReqBit));
    flag(u"DPV1_Slave"_s, dpv1);
    flag(u"Fail_Safe"_s, dpv1 && bitSet(user[0], failSafeBit));
    flag(u"WD_Base_1ms_supp"_s, base1ms);
    if (!user.empty())
        lines << u"User_Prm_Data="_s + byteList(user);
    std::set<QString> known;
    int offset = 0;
    for (const gsd::Identifier& identifier : gsd::splitIdentifiers(bytes.chkCfg)) {
        const auto hint = bytes.names.find(std::exchange(offset, offset + int(identifier.bytes.size())));
        const QString name = hint != bytes.names.end() ? oneLine(hint->second).remove(u'"').remove(u'\\').left(100)
                                                       : u"%1 (%2 I, %3 O)"_s.arg(toHex(identifier.bytes))
                                                             .arg(identifier.inputBytes)
                                                             .arg(identifier.outputBytes);
        if (const QString line = u"Module=\"%1\" %2"_s.arg(name, byteList(identifier.bytes)); known.insert(line).second)
            lines << line << u"EndModule"_s;
    }
    return gsd::makeDeviceFile(u"generic-%1.gsd"_s.arg(ident.mid(2)), lines.join(u'\n') + u'\n');
}

bool isGeneric(const project::Slave& slave) {
    return slave.gsd.file->text.startsWith(genericMark);
}

} // namespace pb::take_over
