// SPDX-License-Identifier: GPL-3.0-or-later
#include "project/loop_check_file.h"

#include "project/project_file.h"
#include "project/terminals.h"
#include "text/xml.h"

#include <QDir>
#include <QFileInfo>

namespace pb::project {
namespace {

constexpr const char* loopCheckRoot = "pbstudio-loop-check";
constexpr int loopCheckVersion = 2;

/// "3/2" of "3/2/in/0.1".
QString moduleKeyIn(const QString& channelKey) {
    return channelKey.section(u'/', 0, 1);
}

/// By the start of their channels' keys. Of two slaves with one address, the first counts.
std::map<QString, ModuleId> modulesByKey(const Project& project) {
    std::map<QString, ModuleId> modules;
    for (const Slave& slave : project.slaves)
        for (int position = 0; position < std::ssize(slave.slots); ++position)
            modules.emplace(u"%1/%2"_s.arg(slave.address).arg(slave.device().slotNumber(position)),
                            slave.slots[position].id());
    return modules;
}

QString tagAt(const Project& project, const QString& channelKey) {
    const std::optional<Channel> channel = findChannel(project, channelKey);
    return channel && channel->isNamed() ? channel->signal.name : QString();
}

CheckEntry readCheckEntry(const XmlReader& xml, pugi::xml_node node) {
    CheckEntry entry{.time = QDateTime::fromString(attribute(node, "time"), Qt::ISODate)};
    if (node.attribute("time") && !entry.time.isValid())
        xml.fail(node, Tr::tr("%1: write a time as 2026-03-01 or 2026-03-01 14:30.", u"time"_s));
    Fields fields = fieldsOf(entry);
    fields.push_back(flagField(u"simulated"_s, Tr::tr("Simulated"), entry.isSimulated));
    xml.read(node, fields, {u"key"_s, u"module"_s, u"tag"_s, u"time"_s});
    return entry;
}

void writeCheckEntry(pugi::xml_node node, CheckEntry entry) {
    writeFields(node, fieldsOf(entry));
    if (entry.isSimulated)
        setAttribute(node, "simulated", u"true"_s);
    if (entry.time.isValid())
        setAttribute(node, "time", entry.time.toUTC().toString(Qt::ISODate));
}

} // namespace

std::map<LoopCheck::FiledResults::key_type, LoopCheck::Subject> LoopCheck::packedSubjects(const Project& project) {
    std::map<FiledResults::key_type, Subject> subjects;
    for (const Slave& slave : project.slaves) {
        std::set<int> carriers;
        for (int position = 0; position < std::ssize(slave.slots); ++position)
            for (const Direction direction : {Direction::Input, Direction::Output})
                if (const int carrier = carrierOf(slave, position, direction); carrier != position)
                    carriers.insert(carrier);
        for (const int carrier : carriers)
            for (const Channel& channel : channelsOf(slave, carrier))
                if (channel.terminal.position != carrier)
                    subjects.insert({{channel.key(), kindOf(slave, carrier)}, subjectOf(slave, channel)});
    }
    return subjects;
}

LoopCheck LoopCheck::parse(QByteArrayView content, const QString& fileName, const Project& saved) {
    const XmlReader xml(content, fileName);
    const pugi::xml_node root = xml.versionedRoot(loopCheckRoot, loopCheckVersion);
    xml.allowChildren(root, {u"channel"_s});
    const std::map<QString, ModuleId> modules = modulesByKey(saved);
    const auto packed = packedSubjects(saved);
    LoopCheck check;
    for (const pugi::xml_node node : root.children("channel")) {
        Result result{readCheckEntry(xml, node)};
        if (node.attribute("tag"))
            result.tag = attribute(node, "tag");
        const QString key = xml.required(node, "key");
        const QString kind = xml.required(node, "module");
        const auto module = modules.find(moduleKeyIn(key));
        if (module == modules.end()) {
            check.m_strays[{key, kind}] = result;
            continue;
        }
        if (!result.tag)
            result.tag = tagAt(saved, key);
        const auto ofPacked = packed.find({key, kind});
        check.m_results[ofPacked == packed.end() ? Subject{module->second, key.section(u'/', 2), kind}
                                                 : ofPacked->second] = result;
    }
    return check;
}

LoopCheck::FiledResults LoopCheck::filed(const Project& saved, const Project& edited) const {
    std::map<QString, ModuleId> modules = modulesByKey(saved);
    std::map<ModuleId, QString> keys;
    for (const auto& [key, id] : modules)
        keys.emplace(id, key);
    for (const auto& [key, id] : modulesByKey(edited)) {
        const bool isPlaceFree = modules.emplace(key, id).second;
        if (isPlaceFree)
            keys.emplace(id, key);
    }
    FiledResults results = m_strays;
    // A module that has come into a stray's slot must not inherit the result.
    std::erase_if(results, [&](const auto& stray) { return modules.contains(moduleKeyIn(stray.first.first)); });
    std::map<Subject, FiledResults::key_type> packed;
    for (const auto& [keyAndKind, subject] : packedSubjects(saved))
        packed.emplace(subject, keyAndKind);
    for (const auto& [subject, result] : m_results) {
        if (const auto holder = packed.find(subject); holder != packed.end())
            results[holder->second] = result;
        else if (const auto key = keys.find(subject.module); key != keys.end())
            results[{key->second + u'/' + subject.channel, subject.kind}] = result;
    }
    return results;
}

QByteArray LoopCheck::toXml(const Project& saved, const Project& edited) const {
    pugi::xml_document document;
    pugi::xml_node root = addVersionedRoot(document, loopCheckRoot, loopCheckVersion);
    for (const auto& [keyAndKind, result] : filed(saved, edited)) {
        pugi::xml_node node = root.append_child("channel");
        setAttribute(node, "key", keyAndKind.first);
        setAttribute(node, "module", keyAndKind.second);
        if (result.tag)
            setAttribute(node, "tag", *result.tag);
        writeCheckEntry(node, result.entry);
    }
    return toXmlText(document);
}

const DocumentKind& loopCheckKind() {
    static const DocumentKind kind{"pbloop", 64 * mebibyte, [](QByteArrayView content, const QString& fileName) {
                                       return LoopCheck::parse(content, fileName, {}).toXml({}, {});
                                   }};
    return kind;
}

QString loopCheckPath(const QString& projectPath) {
    const QFileInfo project(realPath(projectPath));
    return project.dir().filePath(project.completeBaseName() + u".pbloop"_s);
}

LoopCheck loadLoopCheck(const QString& path, const Project& saved) {
    if (!QFileInfo::exists(path))
        return {};
    return LoopCheck::parse(readFile(path, loopCheckKind().maxBytes), path, saved);
}

void updateLoopCheck(const QString& projectPath, const std::function<void(const Project&, LoopCheck&)>& change,
                     const Job& job) {
    DocumentFile file(loopCheckKind(), loopCheckPath(projectPath));
    const DocumentFile::Lock lock = file.lock(job);
    // Only now, since whoever held the lock may have moved modules.
    const Project project = loadProject(projectPath);
    LoopCheck check = loadLoopCheck(file.path(), project);
    change(project, check);
    saveFile(file.path(), check.toXml(project, project));
}

Problems saveWithLoopCheck(const QString& projectPath, const Project& before, const Project& after,
                           const std::function<void()>& saveProject, const Job& job) {
    if (!movesChannels(before, after)) {
        saveProject();
        return {};
    }
    DocumentFile file(loopCheckKind(), loopCheckPath(projectPath));
    const DocumentFile::Lock lock = file.lock(job);
    saveProject();
    try {
        const LoopCheck check = loadLoopCheck(file.path(), before);
        if (!check.isEmpty())
            saveFile(file.path(), check.toXml(after, after));
    } catch (const Error& error) {
        const QString outcome = Tr::tr("The project is saved, but the results of its loop check have not followed "
                                       "this change. Check the changed station again.");
        return {{Severity::Warning, error.message() + u' ' + outcome}};
    }
    return {};
}

} // namespace pb::project
