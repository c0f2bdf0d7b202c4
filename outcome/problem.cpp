// SPDX-License-Identifier: GPL-3.0-or-later
#include "outcome/problem.h"

#include <QJsonObject>

#include <algorithm>

namespace pb {

bool hasErrors(const Problems& problems) {
    return std::ranges::any_of(problems, [](const Problem& problem) { return problem.severity == Severity::Error; });
}

Problems errorsFirst(Problems problems) {
    std::ranges::stable_partition(problems, [](const Problem& problem) { return problem.severity == Severity::Error; });
    return problems;
}

QString problemCounts(const Problems& problems) {
    const ptrdiff_t errors = std::ranges::count(problems, Severity::Error, &Problem::severity);
    return Tr::tr("Errors: %1. Warnings: %2.", errors, std::ssize(problems) - errors);
}

QString severityText(Severity severity) {
    return severity == Severity::Error ? Tr::tr("Error") : Tr::tr("Warning");
}

QString placedMessage(const Problem& problem) {
    const Place& place = problem.place;
    if (place.file.isEmpty())
        return place.line > 0 ? Tr::tr("Line %1: %2", place.line, problem.message) : problem.message;
    return place.file + (place.line > 0 ? u':' + QString::number(place.line) : QString()) + u": "_s + problem.message;
}

QJsonArray toJson(const Problems& problems) {
    QJsonArray list;
    for (const Problem& problem : problems) {
        QJsonObject entry{{u"severity"_s, problem.severity == Severity::Error ? u"error"_s : u"warning"_s},
                          {u"message"_s, problem.message}};
        if (problem.place.line > 0)
            entry[u"line"] = problem.place.line;
        if (!problem.place.file.isEmpty())
            entry[u"file"] = problem.place.file;
        list.append(entry);
    }
    return list;
}

Error::Error(QString message, Kind kind) : m_message(std::move(message)), m_utf8(m_message.toUtf8()), m_kind(kind) {}

Error currentError() {
    try {
        throw;
    } catch (const Error& error) {
        return error;
    } catch (const std::bad_alloc&) {
        return Error(Tr::tr("There is not enough memory."));
    } catch (const std::exception& exception) {
        return Error(Tr::tr("An unexpected failure ended the work: %1", QString::fromUtf8(exception.what())));
    }
}

void throwFirstError(const Problems& problems) {
    for (const Problem& problem : problems)
        if (problem.severity == Severity::Error)
            throw Error(problem);
}

} // namespace pb
