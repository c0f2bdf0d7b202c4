// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/pbctl/commands.h"
#include "firmware_update/gateway_list.h"
#include "firmware_update/upgrade_series.h"

#include <QFileInfo>

#include <deque>

namespace pb::cli {
namespace {

ExitStatus packFirmware(const Call& call) {
    firmware::Package package{firmware::loadImage(call.text(u"image"_s)),
                              {},
                              firmware::parseVersion(call.text(u"version"_s)),
                              {},
                              call.text(u"notes"_s)};
    if (call.has(u"boot-params"_s))
        package.bootParameters = firmware::loadImage(call.text(u"boot-params"_s));
    if (call.has(u"hardware"_s))
        package.hardwareVersion = call.number(u"hardware"_s, 0, 255);
    requireSendable(package, board::loadProfile(call.text(u"profile"_s)));
    saveOutput(call, toXml(package));
    printText(toPlainText(packageTable(package)));
    return Done;
}

ExitStatus showPackage(const Call& call) {
    const firmware::Package package = firmware::loadPackage(call.text(u"package"_s));
    call.print({{u"version"_s, package.version.value_or(board::Version()).text()},
                {u"hardware_version"_s, package.hardwareVersion ? QJsonValue(*package.hardwareVersion) : QJsonValue()},
                {u"image_bytes"_s, qint64(package.image.size())},
                {u"boot_parameter_bytes"_s, qint64(package.bootParameters.size())},
                {u"sha256"_s, package.digest()},
                {u"notes"_s, package.notes}},
               {packageTable(package)});
    return Done;
}

/// One empty entry stands for --host.
QStringList gatewayList(const Call& call) {
    QStringList hosts = call.list(u"gateway"_s);
    if (call.has(u"list"_s))
        hosts << firmware::loadGatewayList(call.text(u"list"_s));
    if (hosts.isEmpty() || call.has(u"host"_s))
        hosts.prepend(QString());
    return hosts;
}

ExitStatus upgradeGateways(const Call& call) {
    const QString path = call.text(u"package"_s);
    const firmware::Package package = firmware::loadPackage(path, call.has(u"raw"_s));
    // All made first, so that a typing error stops the run before it starts.
    std::deque<Target> targets;
    std::vector<board::Board*> boards;
    for (const QString& host : gatewayList(call))
        boards.push_back(&targets.emplace_back(call, host).board());

    const auto askUser = [&](size_t index, const firmware::Findings& findings) {
        if (findings.device.firmware == board::Firmware::Boot)
            printMessage(firmware::bootFirmwareNotice(findings.device));
        printProblems(findings.problems);
        targets[index].confirm(Tr::tr("Firmware %1 will be replaced by %2.", findings.device.workingVersion.text(),
                                      package.version ? package.version->text() : path));
    };
    ExitStatus status = Done;
    const auto noteFailure = [&](const firmware::SeriesEntry& entry) {
        if (!entry.failure)
            return;
        printMessage(entry.failure->message());
        if (status == Done)
            status = exitStatusOf(*entry.failure);
    };
    const firmware::UpgradeOptions options{call.has(u"switch"_s) ? firmware::Entry::Switch : firmware::Entry::Command,
                                           QFileInfo(path).absoluteFilePath(), call.text(u"log-dir"_s)};
    const firmware::SeriesEntries entries =
        upgradeSeries(boards, package, {options, call.has(u"keep-going"_s), askUser, noteFailure});
    call.print(seriesJson(entries), {seriesTable(entries)});
    return status;
}

} // namespace

Commands firmwareCommands() {
    const Options package = argument(u"package"_s, Tr::tr("Firmware package"));
    return {{u"firmware"_s, Tr::tr("Make firmware packages and upgrade boards")},
            {u"firmware pack"_s, Tr::tr("Make a package from a binary, Intel HEX or S-record image"),
             argument(u"image"_s, Tr::tr("Image")) +
                 required(value(u"version"_s, u"X.Y"_s) + value(u"out"_s, Tr::tr("Firmware package"))) +
                 value(u"boot-params"_s, Tr::tr("Boot parameters")) + value(u"hardware"_s, Tr::tr("Hardware version")) +
                 value(u"notes"_s, Tr::tr("Notes")) + value(u"profile"_s, Tr::tr("Gateway profile file")),
             packFirmware},
            {u"firmware show"_s, Tr::tr("Verify and show a package"), package + jsonOption(), showPackage},
            {u"firmware upgrade"_s, Tr::tr("Upgrade one gateway or several"),
             package + linkOptions() + yesOption() + repeated(u"gateway"_s, u"HOST[:PORT]"_s) +
                 value(u"list"_s, Tr::tr("A file with one HOST[:PORT] on each line")) +
                 flag(u"keep-going"_s, Tr::tr("Go on after a failure")) +
                 flag(u"switch"_s, Tr::tr("Use switch SW3 and a power cycle")) +
                 flag(u"raw"_s, Tr::tr("Send a file that is not a package")) +
                 value(u"log-dir"_s, Tr::tr("A folder other than the user's own")),
             upgradeGateways}};
}

} // namespace pb::cli
