// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/protocol/profile.h"

#include "text/xml.h"

#include <QDir>

namespace pb::board {
namespace {

constexpr int dpramBytes = 0x8000;

// A profile is edited as text, so its messages name the attribute itself.
Field number(const char16_t* key, int& value, int min, int max) {
    return integerField(QString::fromUtf16(key), QString::fromUtf16(key), value, min, max);
}

Field optionalRegister(const char16_t* key, std::optional<int>& value) {
    return autoField(QString::fromUtf16(key), QString::fromUtf16(key), value, 0, 0xFFC0);
}

Field flag(const char16_t* key, bool& value) {
    return flagField(QString::fromUtf16(key), QString::fromUtf16(key), value);
}

template <class Enum>
Field oneOf(const char16_t* key, Enum& value, const char16_t* names) {
    return enumField(QString::fromUtf16(key), QString::fromUtf16(key), value,
                     plainChoices(QString::fromUtf16(names).split(u' ')));
}

Fields windowFields(Profile::Window& w) {
    return {number(u"base", w.base, 0, 0xC000),
            oneOf(u"addressing", w.addressing, u"word byte"),
            flag(u"swap-bytes", w.swapBytes),
            oneOf(u"read-function", w.readFunction, u"3 4"),
            number(u"max-read", w.maxRead, 1, 125),
            number(u"max-write", w.maxWrite, 1, 123),
            oneOf(u"write-function", w.writeFunction, u"16 6"),
            flag(u"inputs-by-function-4", w.inputsByFunction4),
            flag(u"skip-reserved", w.skipsReserved),
            number(u"copy-delay-ms", w.copyDelayMs, 0, 5000)};
}

Fields checksumFields(Profile& p) {
    return {oneOf(u"check", p.check,
                  u"none crc16 crc32 crc16-arc crc16-ccitt-false crc16-xmodem crc16-kermit crc32-zlib sum xor"),
            oneOf(u"check-over", p.checkScope, u"frame data"), flag(u"check-swapped", p.checkSwapped),
            flag(u"check-replies", p.checkReplies)};
}

QString elementText(const QString& name, const Fields& fields) {
    QString text = u'<' + name;
    for (const Field& field : fields)
        text += u" %1=\"%2\""_s.arg(field.key, field.get());
    return text + u"/>"_s;
}

/// Leaves out the attributes that the first release lacks, where they have their built-in values.
Fields withoutLaterDefaults(Fields fields, const Fields& builtIn) {
    const QStringList laterKeys{u"write-function"_s, u"inputs-by-function-4"_s, u"skip-reserved"_s, u"copy-delay-ms"_s,
                                u"mapped"_s,         u"outputs-readable"_s};
    std::erase_if(fields, [&](const Field& field) {
        return laterKeys.contains(field.key) &&
               field.get() == std::ranges::find(builtIn, field.key, &Field::key)->get();
    });
    return fields;
}

std::map<QString, Fields> valueSections(Profile& p) {
    constexpr int longestMs = 600000;
    project::MasterLimits& limits = p.limits;
    Fields pipe = checksumFields(p);
    pipe.push_back(number(u"timeout-ms", p.pipeTimeoutMs, 10, longestMs));
    return {{u"link"_s, {number(u"port", p.port, 1, 65535), number(u"unit", p.unit, 0, 255)}},
            {u"window"_s, windowFields(p.window)},
            {u"pipe"_s, pipe},
            {u"image"_s,
             {number(u"outputs", p.outputBase, 0x0B00, 0x79FE), number(u"inputs", p.inputBase, 0x0B00, 0x79FE),
              optionalRegister(u"output-register", p.outputRegister),
              optionalRegister(u"input-register", p.inputRegister), oneOf(u"input-function", p.inputFunction, u"3 4"),
              oneOf(u"packing", p.packing, u"word byte"), oneOf(u"first-byte", p.firstByte, u"low high"),
              oneOf(u"mapped", p.imageExtent, u"whole configured"), flag(u"outputs-readable", p.outputsReadable)}},
            {u"dpv1"_s,
             {number(u"class2-frame", p.class2Frame, 4, 0x7FFF),
              number(u"default-timeout", p.dpv1DefaultTimeout10ms, 1, 0xFFFF),
              number(u"answer-timeout-ms", p.dpv1AnswerTimeoutMs, 10, longestMs)}},
            {u"set-address"_s,
             {flag(u"available", p.canSetAddress), number(u"frame", p.setAddressFrame, 5, 0x7FFF),
              number(u"done-bit", p.setAddressDoneBit, 0, 15), number(u"failed-bit", p.setAddressFailedBit, 0, 15)}},
            {u"groups"_s, {oneOf(u"select", p.groupSelect, u"mask number")}},
            {u"master"_s,
             {number(u"state-timeout-ms", p.stateTimeoutMs, 10, longestMs),
              number(u"restart-timeout-ms", p.restartTimeoutMs, 10, longestMs),
              number(u"hold-ms", p.holdMs, 60, longestMs), number(u"stall-ms", p.stallMs, 10, longestMs)}},
            {u"controller"_s, {number(u"watch-ms", p.controllerWatchMs, 0, longestMs)}},
            {u"diagnosis"_s, {flag(u"acknowledge", p.acknowledgeDiagnoses)}},
            {u"layout-mark"_s, {flag(u"available", p.markLayout)}},
            {u"firmware"_s, {number(u"fragment-bytes", p.fragmentBytes, 4, 500)}},
            {u"log"_s, {number(u"address", p.logAddress, 0x0B00, 0x7FF0), number(u"entries", p.logEntries, 1, 1024)}},
            {u"clock"_s, {oneOf(u"milliseconds", p.clockSpan, u"minute second")}},
            {u"gateway-settings"_s,
             {oneOf(u"mode", p.gateway.mode, u"block registers absent"), number(u"base", p.gateway.base, 0, 0xFFC0),
              optionalRegister(u"port-mode", p.gateway.portMode), optionalRegister(u"port1", p.gateway.port1),
              optionalRegister(u"port2", p.gateway.port2), optionalRegister(u"name", p.gateway.name),
              optionalRegister(u"description", p.gateway.description)}},
            {u"limits"_s,
             {number(u"slaves", limits.slaves, 1, 126), number(u"modules", limits.modulesPerSlave, 1, 244),
              number(u"slave-io-bytes", limits.ioBytesPerSlave, 1, 244),
              number(u"input-bytes", limits.inputBytes, 2, dpramBytes),
              number(u"output-bytes", limits.outputBytes, 2, dpramBytes),
              number(u"configuration-bytes", limits.configurationBytes, 1, 0xFFFF),
              number(u"diagnosis-bytes", limits.diagnosisBytes, 1, 0xFFFF),
              enumField(u"highest-baud"_s, u"highest-baud"_s, limits.highestRate, gsd::rateChoices())}}};
}

std::map<QString, Fields> sections(Profile& profile) {
    std::map<QString, Fields> all = valueSections(profile);
    for (auto& [name, fields] : all)
        fields.push_back(flag(u"confirmed", profile.confirmed[name]));
    return all;
}

Profile readProfile(QByteArrayView content, const QString& fileName, Profile profile) {
    const XmlReader xml(content, fileName);
    const pugi::xml_node root = xml.versionedRoot("pbstudio-profile", 1);
    xml.read(root, {textField(u"name"_s, u"name"_s, profile.name)}, {u"version"_s});
    QStringList names;
    for (const auto& [name, fields] : sections(profile)) {
        names << name;
        const QByteArray element = name.toLatin1();
        for (const pugi::xml_node node : root.children(element.constData())) {
            xml.allowChildren(node, name == u"log" ? QStringList{u"event"_s} : QStringList());
            xml.read(node, fields);
            for (const pugi::xml_node event : node.children("event"))
                profile.eventNames[int(xml.integer(event, "id", 0, 0xFFFF))] = xml.required(event, "name");
        }
    }
    xml.allowChildren(root, names);
    xml.at(root, [&] { requireConsistent(profile); });
    return profile;
}

} // namespace

void requireConsistent(const Profile& p) {
    using Area = std::pair<int, int>;
    const auto overlap = [](Area a, Area b) { return a.first < b.first + b.second && b.first < a.first + a.second; };
    const std::vector<Area> areas{{p.outputBase, p.limits.outputBytes},
                                  {p.inputBase, p.limits.inputBytes},
                                  {p.logAddress, 10 * p.logEntries},
                                  {0x7FFC, 0x10000}};
    for (size_t i = 0; i < areas.size(); ++i)
        for (size_t j = 0; j < i; ++j)
            if (overlap(areas[i], areas[j]) || (areas[j].first | areas[j].second) % 2 != 0)
                throw Error(Tr::tr("Outputs, inputs and the log must each start on an even address, have an even size, "
                                   "end below 0x7FFC and not overlap."));
    const Area window{p.window.base, p.window.addressing == Profile::Addressing::Byte ? dpramBytes : dpramBytes / 2};
    if (window.first + window.second > 0x10000)
        throw Error(Tr::tr("With this base the window ends beyond register 65535."));
    if (p.outputRegister.value_or(0) + p.limits.outputBytes / 2 > 0x10000 ||
        p.inputRegister.value_or(0) + p.limits.inputBytes / 2 > 0x10000)
        throw Error(Tr::tr("With this base the window ends beyond register 65535."));
    constexpr int registersAndPipesBytes = 0x0B00;
    const Area controls{p.window.base,
                        registersAndPipesBytes / (p.window.addressing == Profile::Addressing::Byte ? 1 : 2)};
    const Area mailbox{window.first + window.second - 2, 2};
    if (const Area outputs{p.outputRegister.value_or(0), p.limits.outputBytes / 2};
        p.outputRegister && (overlap(outputs, controls) || overlap(outputs, mailbox)))
        throw Error(Tr::tr("With this output-register, outputs would land in the board's own registers."));
    const Profile::GatewayRegisters& g = p.gateway;
    if (g.mode == Profile::SettingsMode::Registers && !(g.portMode && g.port1 && g.port2 && g.name && g.description))
        throw Error(Tr::tr("mode=\"registers\" needs port-mode, port1, port2, name and description."));
    // A block is written only where its signature is read, so it needs no such check.
    if (g.mode == Profile::SettingsMode::Registers)
        for (const Area& area :
             {Area{*g.portMode, 1}, {*g.port1, 6}, {*g.port2, 6}, {*g.name, 16}, {*g.description, 32}})
            if (overlap(area, window))
                throw Error(Tr::tr("The gateway settings overlap the DPRAM window."));
    if (p.fragmentBytes % 4 != 0)
        throw Error(Tr::tr("fragment-bytes must be a multiple of 4."));
    const auto isTaken = [](int frame) { return frame == 6 || frame == 7 || frame == 9; };
    if (isTaken(p.class2Frame) ||
        (p.canSetAddress && (isTaken(p.setAddressFrame) || p.setAddressFrame == p.class2Frame)))
        throw Error(Tr::tr("The frame types of DP-V1 class 2 and of the address change must differ from each other and "
                           "from 6, 7 and 9."));
}

bool Profile::isConfirmed(QStringView element) const {
    const auto found = confirmed.find(element.toString());
    return found != confirmed.end() && found->second;
}

QByteArray builtInProfileText() {
    return readFile(u":/board/default-profile.xml"_s, mebibyte);
}

const Profile& builtInProfile() {
    static const Profile profile = readProfile(builtInProfileText(), u"default-profile.xml"_s, {});
    return profile;
}

QByteArray toXml(Profile profile) {
    pugi::xml_document document;
    pugi::xml_node root = addVersionedRoot(document, "pbstudio-profile", 1);
    setAttribute(root, "name", profile.name);
    Profile builtIn = builtInProfile();
    const std::map<QString, Fields> builtInSections = sections(builtIn);
    for (const auto& [name, fields] : sections(profile)) {
        pugi::xml_node node = root.append_child(name.toLatin1().constData());
        writeFields(node, withoutLaterDefaults(fields, builtInSections.at(name)));
        if (name != u"log")
            continue;
        for (const auto& [id, eventName] : profile.eventNames) {
            const pugi::xml_node event = node.append_child("event");
            setAttribute(event, "id", hexNumber(id));
            setAttribute(event, "name", eventName);
        }
    }
    return toXmlText(document);
}

Profile parseProfile(QByteArrayView content, const QString& fileName) {
    Profile start = builtInProfile();
    start.name = QFileInfo(fileName).completeBaseName();
    return readProfile(content, fileName, start);
}

Profile loadProfile(const QString& path) {
    if (path.isEmpty())
        return builtInProfile();
    Profile profile = parseProfile(readFile(path, mebibyte), path);
    profile.path = QFileInfo(path).absoluteFilePath();
    return profile;
}

Profile profileOf(const project::Connection& connection, const QString& projectPath) {
    const QString& named = connection.profilePath;
    const bool startsAtProject = !named.isEmpty() && !projectPath.isEmpty();
    const QString path = startsAtProject ? QFileInfo(realPath(projectPath)).dir().filePath(named) : named;
    if (!connection.profileText.isEmpty() && !QFileInfo::exists(path))
        return parseProfile(connection.profileText.toUtf8(), Tr::tr("The project's gateway profile"));
    if (startsAtProject && !QFileInfo::exists(path))
        throw Error(Tr::tr(
            "The project's gateway profile %1 is missing. Name another in the project's connection settings.", path));
    return loadProfile(path);
}

void carryProfile(project::Connection& connection, const Profile& profile) {
    static const QByteArray builtIn = toXml(builtInProfile());
    const QByteArray text = toXml(profile);
    connection.profileText = text == builtIn && connection.profilePath.isEmpty() ? QString() : QString::fromUtf8(text);
}

Profile takeInProfile(project::Connection& connection, const QString& projectPath) {
    Profile profile = profileOf(connection, projectPath);
    if (!profile.path.isEmpty() && connection.profileText.isEmpty())
        carryProfile(connection, profile);
    return profile;
}

QString windowElement(Profile::Window window) {
    Profile::Window builtIn = builtInProfile().window;
    return elementText(u"window"_s, withoutLaterDefaults(windowFields(window), windowFields(builtIn)));
}

Fields checksumChoices(Profile& profile) {
    const QStringList labels{Tr::tr("Checksum"), Tr::tr("The checksum covers"),
                             Tr::tr("Its bytes or words are swapped")};
    Fields fields = checksumFields(profile);
    fields.resize(labels.size());
    for (int i = 0; i < labels.size(); ++i)
        fields[i].label = labels[i];
    return fields;
}

QString pipeElement(Profile profile) {
    return elementText(u"pipe"_s, checksumFields(profile));
}

} // namespace pb::board
