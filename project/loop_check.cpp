// SPDX-License-Identifier: GPL-3.0-or-later
#include "project/loop_check.h"

#include "project/derived_channels.h"
#include "text/xml.h"

#include <QDir>
#include <QFileInfo>

namespace pb::project {

namespace {

constexpr const char* loopCheckRoot = "pbstudio-loop-check";
constexpr int loopCheckVersion = 1;

const DocumentKind& loopCheckKind() {
    static const DocumentKind kind{"pbloop", 64 * mebibyte, [](QByteArrayView content, const QString& fileName) {
                                       return LoopCheck::parse(content, fileName).toXml();
                                   }};
    return kind;
}

bool hasPackedModuleAfter(const Slave& slave, const Channel& channel) {
    for (int position = channel.position + 1; position < std::ssize(slave.slots); ++position)
        if (const gsd::Module& module = slave.moduleAt(position);
            (channel.isOutput() ? module.outputBytes : module.inputBytes) == 0 &&
            !digitalPointsNamed(module, channel.signal.direction).empty())
            return true;
    return false;
}

} // namespace

void CheckEntry::decide(CheckResult newResult, bool inSimulation) {
    result = newResult;
    isSimulated = inSimulation && result != CheckResult::Open;
    time = result == CheckResult::Open ? QDateTime() : QDateTime::currentDateTime();
}

Fields fieldsOf(CheckEntry& entry) {
    return {enumField(
                u"result"_s, Tr::tr("Result"), entry.result,
                {{u"open"_s, Tr::tr("still open")}, {u"passed"_s, Tr::tr("passed")}, {u"failed"_s, Tr::tr("failed")}}),
            textField(u"note"_s, Tr::tr("Note"), entry.note)};
}

LoopCheck LoopCheck::load(const QString& path) {
    return QFileInfo::exists(path) ? parse(readFile(path, loopCheckKind().maxBytes), path) : LoopCheck();
}

LoopCheck LoopCheck::update(const QString& path, const std::function<void(LoopCheck&)>& change) {
    DocumentFile file(loopCheckKind(), path);
    const DocumentFile::Lock lock = file.lock();
    LoopCheck check = load(path);
    change(check);
    saveFile(file.path(), check.toXml());
    return check;
}

LoopCheck::Subject LoopCheck::subjectOf(const Project& project, const Channel& channel) {
    const Slave& slave = project.slaves[project.indexOfAddress(channel.address)];
    return {channel.key(), hexNumber(slave.device().ident) + u' ' + slave.moduleAt(channel.position).name.simplified()};
}

CheckEntry LoopCheck::entryOf(const Project& project, const Channel& channel) const {
    const auto found = m_entries.empty() ? m_entries.end() : m_entries.find(subjectOf(project, channel));
    return found == m_entries.end() ? CheckEntry() : found->second;
}

void LoopCheck::set(const Project& project, const Channel& channel, const CheckEntry& entry) {
    m_entries[subjectOf(project, channel)] = entry;
}

LoopCheck LoopCheck::parse(QByteArrayView content, const QString& fileName) {
    const XmlReader xml(content, fileName);
    const pugi::xml_node root = xml.versionedRoot(loopCheckRoot, loopCheckVersion);
    xml.allowChildren(root, {u"channel"_s});
    LoopCheck check;
    for (const pugi::xml_node node : root.children("channel")) {
        CheckEntry entry{.time = QDateTime::fromString(attribute(node, "time"), Qt::ISODate)};
        if (node.attribute("time") && !entry.time.isValid())
            xml.fail(node, Tr::tr("%1: write a time as 2026-03-01 or 2026-03-01 14:30.", u"time"_s));
        Fields fields = fieldsOf(entry);
        fields.push_back(flagField(u"simulated"_s, Tr::tr("Simulated"), entry.isSimulated));
        xml.read(node, fields, {u"key"_s, u"module"_s, u"time"_s});
        check.m_entries[{xml.required(node, "key"), xml.required(node, "module")}] = entry;
    }
    return check;
}

QByteArray LoopCheck::toXml() const {
    pugi::xml_document document;
    pugi::xml_node root = addVersionedRoot(document, loopCheckRoot, loopCheckVersion);
    for (const auto& [subject, stored] : m_entries) {
        pugi::xml_node node = root.append_child("channel");
        setAttribute(node, "key", subject.first);
        setAttribute(node, "module", subject.second);
        CheckEntry entry = stored;
        writeFields(node, fieldsOf(entry));
        if (entry.isSimulated)
            setAttribute(node, "simulated", u"true"_s);
        if (entry.time.isValid())
            setAttribute(node, "time", entry.time.toUTC().toString(Qt::ISODate));
    }
    return toXmlText(document);
}

QString loopCheckPath(const QString& projectPath) {
    const QFileInfo project(realPath(projectPath));
    return project.dir().filePath(project.completeBaseName() + u".pbloop"_s);
}

Channels channelsToCheck(const Project& project, int address) {
    Channels wired;
    for (const int index : project.indexesByAddress()) {
        const Slave& slave = project.slaves[index];
        if (address >= 0 && slave.address != address)
            continue;
        bool isInBareByte = false;
        for (const Channel& channel : channelsOf(slave, Details::With)) {
            const bool isBareByte = channel.meaning == Channel::Meaning::Byte && !channel.isNamed();
            if (channel.isDetail ? isInBareByte
                                 : !isBareByte && (!channel.isSpare || hasPackedModuleAfter(slave, channel)))
                wired.push_back(channel);
            if (!channel.isBit())
                isInBareByte = isBareByte;
        }
    }
    return wired;
}

} // namespace pb::project
