// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/pbctl/commands.h"

#include "firmware_update/upgrade.h"

#include <QFileInfo>
#include <QRegularExpression>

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

/// A bad line stops the run before it starts, and not when its turn comes.
QStringList readGatewayFile(const QString& path) {
    static const QRegularExpression shape(uR"(^([\w.-]+(:(\d{1,5}))?|([0-9A-Fa-f]*:){2,7}[0-9A-Fa-f.]*(%\w+)?)$)"_s);
    // Chinese input methods type full-width digits and colons.
    QString text = decodeText(readFile(path, mebibyte)).normalized(QString::NormalizationForm_KC);
    QStringList hosts;
    int number = 0;
    for (const QString& line : text.replace(u"\r\n"_s, u"\n"_s).replace(u'\r', u'\n').split(u'\n')) {
        ++number;
        const QString host = withoutControls(line.section(u'#', 0, 0)).trimmed();
        if (host.isEmpty())
            continue;
        const auto match = shape.match(host);
        if (const int port = match.hasCaptured(3) ? match.captured(3).toInt() : 1;
            !match.hasMatch() || port < 1 || port > 65535)
            throw Error({Severity::Error,
                         Tr::tr("\"%1\" is not a gateway in the form HOST or HOST:PORT.", host.left(80)),
                         {path, number}});
        hosts << host;
    }
    if (hosts.isEmpty())
        throw Error(Tr::tr("%1 names no gateway.", path));
    return hosts;
}

/// One empty entry stands for --host.
QStringList gatewayList(const Call& call) {
    QStringList hosts = call.list(u"gateway"_s);
    if (call.has(u"list"_s))
        hosts << readGatewayFile(call.text(u"list"_s));
    if (hosts.isEmpty() || call.has(u"host"_s))
        hosts.prepend(QString());
    return hosts;
}

firmware::UpgradeResult upgradeOne(const Call& call, Target& target, const firmware::Package& package) {
    const board::Status status = readStatus(target.board());
    if (status.device.firmware == board::Firmware::Boot)
        printMessage(firmware::bootFirmwareNotice(status.device));
    const Problems problems = checkUpgrade(package, status, target.board().profile());
    throwFirstError(problems);
    printProblems(problems);
    target.confirm(Tr::tr("Firmware %1 will be replaced by %2.", status.device.workingVersion.text(),
                          package.version ? package.version->text() : call.text(u"package"_s)));
    return upgrade(target.board(), package,
                   {call.has(u"switch"_s) ? firmware::Entry::Switch : firmware::Entry::Command,
                    QFileInfo(call.text(u"package"_s)).absoluteFilePath(), call.text(u"log-dir"_s)});
}

ExitStatus upgradeGateways(const Call& call) {
    const firmware::Package package = firmware::loadPackage(call.text(u"package"_s), call.has(u"raw"_s));
    std::vector<std::unique_ptr<Target>>
        targets; // All made first, so that a typing error stops the run before it starts.
    for (const QString& host : gatewayList(call))
        targets.push_back(std::make_unique<Target>(call, host));
    Table table{{}, {Tr::tr("Gateway"), Tr::tr("Result"), Tr::tr("Before"), Tr::tr("After"), Tr::tr("Remark")}};
    QJsonArray list;
    ExitStatus status = Done;
    bool stopped = false;
    for (const auto& target : targets) {
        const QString peer = target->board().link().peer();
        const auto add = [&](const QString& key, const QString& result, const QString& before, const QString& after,
                             const QString& remark) {
            table.add({peer, result, before, after, remark});
            list.append(QJsonObject{{u"gateway"_s, peer},
                                    {u"result"_s, key},
                                    {u"before"_s, before},
                                    {u"after"_s, after},
                                    {u"message"_s, remark}});
        };
        if (stopped) {
            add(u"skipped"_s, Tr::tr("skipped"), {}, {}, {});
            continue;
        }
        try {
            const firmware::UpgradeResult result = upgradeOne(call, *target, package);
            add(result.confirmed ? u"upgraded"_s : u"unconfirmed"_s,
                result.confirmed ? Tr::tr("upgraded") : Tr::tr("unconfirmed"), result.before.text(),
                result.after.text(), result.remark());
        } catch (const Error& error) {
            printMessage(error.message());
            add(u"failed"_s, Tr::tr("failed"), {}, {}, error.message());
            status = status == Done ? exitStatusOf(error) : status;
            stopped = !call.has(u"keep-going"_s) || error.kind() == Error::Kind::Cancelled;
        }
        target->board().link().close();
    }
    call.print({{u"gateways"_s, list}}, {table});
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
