// SPDX-License-Identifier: GPL-3.0-or-later
#include "profinet/plan.h"

#include "text/files.h"
#include "text/xml.h"

#include <array>

namespace pb::profinet {
namespace {

constexpr const char* planRoot = "pbstudio-rbcm-plan";
constexpr int planVersion = 2;

} // namespace

QString plcBitText(char16_t area, int first, int bit) {
    return QChar(area) + u"%1.%2"_s.arg(first + bit / 8).arg(bit % 8);
}

bool isListedBaudRate(int baud) {
    constexpr std::array rates{2400, 4800, 9600, 19200, 38400, 57600, 115200};
    return std::ranges::find(rates, baud) != rates.end();
}

Fields fieldsOf(Plan& plan) {
    return {
        textField(u"station-name"_s, Tr::tr("Station name"), plan.stationName, 240),
        enumField(
            u"model"_s, Tr::tr("Model"), plan.model,
            {{u"sx03"_s, u"SX03 (RS-232)"_s}, {u"sx05"_s, u"SX05 (RS-485)"_s}, {u"sx08"_s, u"SX08 (2 × RS-485)"_s}}),
        enumField(u"mode"_s, Tr::tr("Modbus role"), plan.mode,
                  {{u"master"_s, Tr::tr("Master")}, {u"slave"_s, Tr::tr("Slave")}}),
        integerField(u"unit"_s, Tr::tr("Own unit (slave mode)"), plan.unit, 1, 247),
        integerField(u"head-input"_s, Tr::tr("I address of the head"), plan.headInput, 0, highestPlcAddress),
        integerField(u"head-output"_s, Tr::tr("Q address of the head"), plan.headOutput, 0, highestPlcAddress)};
}

Fields fieldsOf(PlanPort& port) {
    Fields fields = fieldsOf(port.format);
    append(fields,
           Fields{realField(u"gap"_s, Tr::tr("Frame gap (characters)"), port.gapCharacters),
                  integerField(u"response-timeout-ms"_s, Tr::tr("Response time-out (ms)"), port.responseTimeoutMs, 0,
                               1000),
                  integerField(u"poll-delay-ms"_s, Tr::tr("Delay between polls (ms)"), port.pollDelayMs, 0, 1500),
                  integerField(u"response-delay-ms"_s, Tr::tr("Response delay (ms)"), port.responseDelayMs, 0, 65535)});
    return fields;
}

Fields fieldsOf(PlanEntry& entry) {
    return {textField(u"name"_s, Tr::tr("Name"), entry.name, 200),
            enumField(u"area"_s, Tr::tr("Area"), entry.area,
                      {{u"coils"_s, Tr::tr("0x coils")},
                       {u"discrete"_s, Tr::tr("1x discrete inputs")},
                       {u"input"_s, Tr::tr("3x input registers")},
                       {u"holding"_s, Tr::tr("4x holding registers")}}),
            enumField(u"direction"_s, Tr::tr("Direction"), entry.flow,
                      {{u"in"_s, Tr::tr("To the PLC")},
                       {u"out"_s, Tr::tr("From the PLC")},
                       {u"single"_s, Tr::tr("From the PLC, single")}}),
            integerField(u"count"_s, Tr::tr("Count"), entry.count, 1, 2000),
            autoField(u"plc-address"_s, Tr::tr("PLC address"), entry.plcAddress, 0, highestPlcAddress),
            integerField(u"com"_s, u"COM"_s, entry.port, 1, 2),
            integerField(u"unit"_s, Tr::tr("Modbus unit"), entry.unit, 1, 255),
            integerField(u"start"_s, Tr::tr("Start (from 1)"), entry.start, 1, 65535),
            enumField(
                u"trigger"_s, Tr::tr("Trigger"), entry.trigger,
                {{u"cyclic"_s, Tr::tr("Cyclic")}, {u"edge"_s, Tr::tr("Rising edge")}, {u"level"_s, Tr::tr("Level")}})};
}

int entryFieldCount(Plan::Mode mode) {
    return mode == Plan::Mode::Master ? 9 : 5;
}

QByteArray toXml(const Plan& plan) {
    Plan copy = plan;
    pugi::xml_document document;
    pugi::xml_node root = addVersionedRoot(document, planRoot, planVersion);
    writeFields(root, fieldsOf(copy));
    writeFields(root.append_child("com1"), fieldsOf(copy.ports[0]));
    writeFields(root.append_child("com2"), fieldsOf(copy.ports[1]));
    for (PlanEntry& entry : copy.entries)
        writeFields(root.append_child("slot"), fieldsOf(entry));
    return toXmlText(document);
}

Plan parsePlan(QByteArrayView content, const QString& fileName) {
    const XmlReader xml(content, fileName);
    const pugi::xml_node root = xml.versionedRoot(planRoot, planVersion);
    Plan plan;
    xml.allowChildren(root, {u"com1"_s, u"com2"_s, u"slot"_s});
    xml.read(root, fieldsOf(plan), {u"version"_s});
    xml.read(root.child("com1"), fieldsOf(plan.ports[0]));
    xml.read(root.child("com2"), fieldsOf(plan.ports[1]));
    for (const pugi::xml_node node : root.children("slot")) {
        if (plan.entries.size() >= 1000)
            xml.fail(node, Tr::tr("The file has more than %1 blocks of this kind, which is the limit.", 1000));
        xml.read(node, fieldsOf(plan.entries.emplace_back()));
    }
    return plan;
}

const DocumentKind& planKind() {
    static const DocumentKind kind{"pbplan", mebibyte, [](QByteArrayView content, const QString& fileName) {
                                       return toXml(parsePlan(content, fileName));
                                   }};
    return kind;
}

Plan loadPlan(const QString& path) {
    return parsePlan(readFile(path, planKind().maxBytes), path);
}

} // namespace pb::profinet
