// SPDX-License-Identifier: GPL-3.0-or-later
#include "project/project_file.h"

#include "project/edits.h"
#include "project/settings.h"
#include "text/xml.h"

#include <climits>

namespace pb::project {
namespace {

constexpr const char* projectRoot = "pbstudio-project";
constexpr int projectVersion = 5;

bool fitsVersion1(const Signal& signal) {
    return signal.comment.isEmpty() && signal.oldAddress.isEmpty() && !signal.range && signal.bytes() < 8;
}

bool needsVersion3(const Project& project) {
    const auto hasImportedParts = [](const Slave& slave) {
        return slave.frame != ImportedFrame() || !slave.parameters.surplus.empty();
    };
    return !project.connection.profileText.isEmpty() || !project.leftOut.isEmpty() ||
           std::ranges::any_of(project.slaves, hasImportedParts);
}

bool hasTrends(const Project& project) {
    const auto hasTrendedChannels = [](const Slave& slave) {
        return std::ranges::any_of(slave.slots, [](const Slot& slot) { return !slot.trended.empty(); });
    };
    return !project.trendedReadings.empty() || std::ranges::any_of(project.slaves, hasTrendedChannels);
}

/// A project is saved in the lowest version that can hold it, which older releases open too.
int versionFor(const Project& project) {
    if (std::ranges::any_of(project.slaves,
                            [](const Slave& slave) { return slave.driveProfile || !slave.driveParameters.isEmpty(); }))
        return 5;
    if (hasTrends(project))
        return 4;
    if (needsVersion3(project))
        return 3;
    for (const Slave& slave : project.slaves) {
        if (slave.keepsBits())
            return 2;
        for (const Slot& slot : slave.slots)
            if (!slot.watched.empty() || !std::ranges::all_of(slot.signals, fitsVersion1))
                return 2;
    }
    return 1;
}

void writeKept(pugi::xml_node parent, const char* element, const gsd::KeptBits& kept) {
    for (const auto& [offset, bits] : kept) {
        pugi::xml_node node = parent.append_child(element);
        node.append_attribute("offset") = offset;
        setAttribute(node, "mask", hexNumber(bits.mask, 2));
        setAttribute(node, "value", hexNumber(bits.value, 2));
    }
}

Fields placeFields(ChannelPlace& place) {
    return {enumField(u"direction"_s, Tr::tr("Direction"), place.direction, plainChoices({u"in"_s, u"out"_s})),
            integerField(u"byte"_s, Tr::tr("Byte in module"), place.byteOffset, 0, gsd::maxTelegramBytes - 1),
            integerField(u"bit"_s, Tr::tr("Bit"), place.bit, -1, 7),
            integerField(u"twin"_s, u"twin"_s, place.twin, 0, INT_MAX)};
}

void writeSignal(pugi::xml_node node, Signal& signal) {
    writeFields(node, fieldsOf(signal));
    for (const char* name : {"raw-range", "range", "comment", "old-address"})
        if (attribute(node, name).isEmpty())
            node.remove_attribute(name);
}

void writeParameters(pugi::xml_node parent, const Slave& slave, int position) {
    const gsd::ParameterValues& values = slave.valuesAt(position);
    if (values.raw)
        setAttribute(parent.append_child("raw-parameters"), "hex", toHex(*values.raw));
    const auto parameters = gsd::parametersOf(slave.device(), slave.blockAt(position));
    for (const auto& [key, value] : values.chosen) {
        pugi::xml_node node = parent.append_child("parameter");
        node.append_attribute("offset") = key.offset;
        node.append_attribute("id") = key.id;
        node.append_attribute("value") = value;
        if (const auto found = std::ranges::find(parameters, key, &gsd::Parameter::key); found != parameters.end())
            setAttribute(node, "name", found->definition->name);
    }
    writeKept(parent, "kept", values.kept);
}

void writeSlave(pugi::xml_node node, Slave& slave) {
    writeFields(node, fieldsOf(slave));
    if (!slave.driveProfile)
        node.remove_attribute("drive-profile");
    if (slave.driveParameters.isEmpty())
        node.remove_attribute("drive-parameters");
    setAttribute(node, "gsd", slave.gsd.file->id);
    setAttribute(node, "gsd-file", slave.gsd.file->fileName);
    writeKept(node, "kept-set-prm", slave.kept);
    if (slave.frame != ImportedFrame())
        writeFields(node.append_child("imported-frame"), fieldsOf(slave.frame));
    writeParameters(node, slave, -1);
    if (!slave.parameters.surplus.empty())
        setAttribute(node.append_child("surplus-parameters"), "hex", toHex(slave.parameters.surplus));
    for (int i = 0; i < std::ssize(slave.slots); ++i) {
        pugi::xml_node module = node.append_child("module");
        module.append_attribute("number") = slave.slots[i].module + 1;
        setAttribute(module, "name", slave.moduleAt(i).name);
        writeParameters(module, slave, i);
        for (Signal& signal : slave.slots[i].signals)
            writeSignal(module.append_child("signal"), signal);
        for (ChannelPlace place : slave.slots[i].watched)
            writeFields(module.append_child("watch"), placeFields(place));
        for (ChannelPlace place : slave.slots[i].trended)
            writeFields(module.append_child("trend"), placeFields(place));
    }
}

class ProjectReader {
public:
    ProjectReader(QByteArrayView content, const QString& fileName) : m_xml(content, fileName) {}

    Project read() {
        const pugi::xml_node root = m_xml.versionedRoot(projectRoot, projectVersion);
        m_xml.allowChildren(root,
                            u"master bus groups connection gateway-profile left-out trend slave gsd"_s.split(u' '));
        Project project;
        m_xml.read(root, {nameField(project)}, {u"version"_s});
        readSection("master", fieldsOf(project.master));
        readSection("bus", fieldsOf(project.bus));
        readSection("groups", groupFields(project));
        readSection("connection", fieldsOf(project.connection));
        project.connection.profileText = textOf(root.child("gateway-profile"));
        for (const pugi::xml_node node : root.children("left-out"))
            project.leftOut << m_xml.required(node, "text");
        for (const pugi::xml_node node : root.children("trend"))
            project.trendedReadings.insert(m_xml.required(node, "key"));
        for (const pugi::xml_node node : root.children("gsd"))
            m_gsdNodes[m_xml.required(node, "id")] = node;
        for (const pugi::xml_node node : root.children("slave")) {
            if (project.slaves.size() >= maxProjectSlaves)
                m_xml.fail(node, Tr::tr("A project holds at most %1 slaves.", maxProjectSlaves));
            project.slaves.push_back(readSlave(node));
        }
        return project;
    }

private:
    void readSection(const char* name, const Fields& fields) const {
        const pugi::xml_node node = m_xml.root().child(name);
        if (!node || node.next_sibling(name))
            m_xml.fail(node ? node : m_xml.root(),
                       Tr::tr("There must be exactly one <%1>.", QString::fromLatin1(name)));
        m_xml.allowChildren(node, {});
        m_xml.read(node, fields);
    }

    gsd::DeviceFilePtr deviceFile(pugi::xml_node slave) {
        const QString id = m_xml.required(slave, "gsd");
        const QString name = m_xml.required(slave, "gsd-file");
        if (!m_gsdNodes.contains(id))
            m_xml.fail(slave, Tr::tr("The GSD %1 is not embedded in the project.", name));
        gsd::DeviceFilePtr& file = m_files[{id, name}];
        if (file)
            return file;
        m_xml.at(m_gsdNodes[id], [&] { file = gsd::makeDeviceFile(name, textOf(m_gsdNodes[id])); });
        if (file->id != id)
            m_xml.fail(m_gsdNodes[id],
                       Tr::tr("The embedded GSD %1 is damaged: its text no longer matches its digest.", name));
        return file;
    }

    gsd::KeptBits readKept(pugi::xml_node parent, const char* element, int bytes) const {
        gsd::KeptBits kept;
        for (const pugi::xml_node node : parent.children(element))
            kept[int(m_xml.integer(node, "offset", 0, bytes - 1))] = {uint8_t(m_xml.integer(node, "mask", 1, 0xFF)),
                                                                      uint8_t(m_xml.integer(node, "value", 0, 0xFF))};
        return kept;
    }

    void readParameters(pugi::xml_node parent, Slave& slave, int position) const {
        for (const pugi::xml_node node : parent.children("raw-parameters")) {
            const QString hex = m_xml.required(node, "hex");
            m_xml.at(node, [&] { setRawParameters(slave, position, parseHex(hex)); });
        }
        const auto parameters = gsd::parametersOf(slave.device(), slave.blockAt(position));
        for (const pugi::xml_node node : parent.children("parameter")) {
            const gsd::ParameterKey key{int(m_xml.integer(node, "offset", 0, INT_MAX)),
                                        int(m_xml.integer(node, "id", 0, INT_MAX))};
            const qint64 value = m_xml.integer(node, "value", INT_MIN, UINT_MAX);
            const auto found = std::ranges::find(parameters, key, &gsd::Parameter::key);
            if (found == parameters.end())
                m_xml.fail(node, Tr::tr("The GSD has no parameter %1 at offset %2.", key.id, key.offset));
            m_xml.at(node, [&] { found->set(slave.valuesAt(position), value); });
        }
        slave.valuesAt(position).kept = readKept(parent, "kept", int(slave.blockAt(position).constants.size()));
    }

    std::set<ChannelPlace> readPlaces(pugi::xml_node module, const char* element) const {
        std::set<ChannelPlace> places;
        for (const pugi::xml_node entry : module.children(element)) {
            ChannelPlace place;
            m_xml.read(entry, placeFields(place));
            places.insert(place);
        }
        return places;
    }

    Slave readSlave(pugi::xml_node node) {
        Slave slave{{deviceFile(node)}};
        m_xml.required(node, "address");
        m_xml.allowChildren(
            node, u"module kept kept-set-prm imported-frame parameter raw-parameters surplus-parameters"_s.split(u' '));
        m_xml.read(node, fieldsOf(slave), {u"gsd"_s, u"gsd-file"_s});
        slave.kept = readKept(node, "kept-set-prm", Dpv1Status3Byte + 1);
        for (const pugi::xml_node frame : node.children("imported-frame"))
            m_xml.read(frame, fieldsOf(slave.frame));
        readParameters(node, slave, -1);
        for (const pugi::xml_node surplus : node.children("surplus-parameters")) {
            const QString hex = m_xml.required(surplus, "hex");
            m_xml.at(surplus, [&] { slave.parameters.surplus = parseHex(hex); });
        }
        for (const pugi::xml_node module : node.children("module")) {
            const int position = int(slave.slots.size());
            if (position >= maxSlotsPerSlave)
                m_xml.fail(module, Tr::tr("A slave holds at most %1 modules.", maxSlotsPerSlave));
            m_xml.allowChildren(module,
                                {u"signal"_s, u"watch"_s, u"trend"_s, u"kept"_s, u"parameter"_s, u"raw-parameters"_s});
            m_xml.read(module, {}, {u"number"_s, u"name"_s});
            slave.slots.push_back({int(m_xml.integer(module, "number", 1, std::ssize(slave.device().modules))) - 1});
            if (const QString& name = slave.moduleAt(position).name; m_xml.required(module, "name") != name)
                m_xml.fail(module, Tr::tr("The module with this number is named \"%1\" in the GSD.", name));
            readParameters(module, slave, position);
            for (const pugi::xml_node entry : module.children("signal")) {
                Signal signal;
                m_xml.read(entry, fieldsOf(signal));
                m_xml.at(entry, [&] { putSignal(slave, position, -1, signal); });
            }
            slave.slots[position].watched = readPlaces(module, "watch");
            slave.slots[position].trended = readPlaces(module, "trend");
        }
        return slave;
    }

    XmlReader m_xml;
    std::map<QString, pugi::xml_node> m_gsdNodes;
    std::map<std::pair<QString, QString>, gsd::DeviceFilePtr> m_files;
};

} // namespace

QByteArray toXml(const Project& project) {
    Project copy = project; // Fields bind to a mutable value.
    pugi::xml_document document;
    pugi::xml_node root = addVersionedRoot(document, projectRoot, versionFor(project));
    writeFields(root, {nameField(copy)});
    writeFields(root.append_child("master"), fieldsOf(copy.master));
    writeFields(root.append_child("bus"), fieldsOf(copy.bus));
    writeFields(root.append_child("groups"), groupFields(copy));
    writeFields(root.append_child("connection"), fieldsOf(copy.connection));
    if (const QString& profile = project.connection.profileText; !profile.isEmpty())
        root.append_child("gateway-profile").append_child(pugi::node_cdata).set_value(profile.toUtf8().constData());
    for (const QString& text : project.leftOut)
        setAttribute(root.append_child("left-out"), "text", text);
    for (const QString& key : project.trendedReadings)
        setAttribute(root.append_child("trend"), "key", key);
    std::map<QString, gsd::DeviceFilePtr> files;
    for (Slave& slave : copy.slaves) {
        writeSlave(root.append_child("slave"), slave);
        files[slave.gsd.file->id] = slave.gsd.file;
    }
    for (const auto& [id, file] : files) {
        pugi::xml_node node = root.append_child("gsd");
        setAttribute(node, "id", id);
        node.append_child(pugi::node_cdata).set_value(file->text.toUtf8().constData());
    }
    return toXmlText(document);
}

Project parseProject(QByteArrayView content, const QString& fileName) {
    return ProjectReader(content, fileName).read();
}

const DocumentKind& projectKind() {
    static const DocumentKind kind{"pbproj", maxProjectBytes, [](QByteArrayView content, const QString& fileName) {
                                       return toXml(parseProject(content, fileName));
                                   }};
    return kind;
}

Project loadProject(const QString& path) {
    return parseProject(readFile(path, maxProjectBytes), path);
}

void saveProject(const QString& path, const Project& project) {
    const QByteArray content = toXml(project);
    if (content.size() > maxProjectBytes)
        throw Error(Tr::tr("%1 is larger than the limit of %2 MB.", path, maxProjectBytes / mebibyte));
    saveFile(path, content);
}

} // namespace pb::project
