// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/download_history.h"

#include "project/project_file.h"

#include <QDir>
#include <QRegularExpression>
#include <QTimeZone>

namespace pb::board {
namespace {

constexpr QStringView stampFormat = u"yyyyMMdd'T'HHmmss'Z'";

/// The running number orders the copies, since the PC's clock may be set back.
QRegularExpressionMatch matchCopyName(const QString& name) {
    static const QRegularExpression shape(uR"(^(?<number>\d{8})-(?<stamp>\d{8}T\d{6}Z)\.pbproj$)"_s);
    return shape.match(name);
}

} // namespace

std::vector<DownloadCopy> DownloadStore::copies(const QString& deviceId) const {
    if (m_folder.isEmpty())
        return {};
    const QDir folder(m_folder + u'/' + deviceId);
    std::vector<DownloadCopy> found;
    for (const QString& name : folder.entryList(QDir::Files, QDir::Name | QDir::Reversed)) {
        const QRegularExpressionMatch match = matchCopyName(name);
        if (!match.hasMatch())
            continue;
        const QString stamp = match.captured(u"stamp");
        const QDateTime time(QDate::fromString(stamp.left(8), u"yyyyMMdd"),
                             QTime::fromString(stamp.mid(9, 6), u"HHmmss"), QTimeZone::utc());
        found.push_back({folder.filePath(name), time.toUTC()});
    }
    return found;
}

void DownloadStore::remember(const QString& deviceId, const Configuration& configuration) const {
    if (m_folder.isEmpty())
        return;
    const std::vector<DownloadCopy> earlier = copies(deviceId);
    const int lastNumber =
        earlier.empty() ? 0 : matchCopyName(QFileInfo(earlier.front().path).fileName()).captured(u"number").toInt();
    const QDir folder(m_folder + u'/' + deviceId);
    folder.mkpath(u"."_s);
    project::Project copy = configuration.project;
    copy.connection.profilePath = configuration.profile.path; // A relative one would not be found from there.
    carryProfile(copy.connection, configuration.profile);
    const QString name = u"%1-%2.pbproj"_s.arg(lastNumber + 1, 8, 10, QChar(u'0'))
                             .arg(QDateTime::currentDateTimeUtc().toString(stampFormat));
    project::saveProject(folder.filePath(name), copy);
    for (size_t i = rememberedDownloadsPerBoard - 1; i < earlier.size(); ++i)
        QFile::remove(earlier[i].path);
}

std::optional<RememberedDownload> DownloadStore::last(const QString& deviceId, const Profile& profile,
                                                      const std::optional<RememberedDownload>& known) const {
    const std::vector<DownloadCopy> all = copies(deviceId);
    if (all.empty())
        return std::nullopt;
    if (known && known->path == all.front().path)
        return known;
    try {
        return RememberedDownload{all.front(), configure(project::loadProject(all.front().path), profile)};
    } catch (const Error&) {
        return std::nullopt; // Without it, the layout counts as unverified.
    }
}

void DownloadStore::forget(const QString& deviceId) const {
    for (const DownloadCopy& copy : copies(deviceId))
        if (QFile file(copy.path); !file.remove())
            throw Error(Tr::tr("Cannot write %1: %2.", copy.path, file.errorString()));
}

} // namespace pb::board
