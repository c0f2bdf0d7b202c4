// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "outcome/tr.h"

#include <QJsonArray>

#include <exception>
#include <vector>

namespace pb {

enum class Severity { Warning, Error };

/// Where a problem lies. Parts that do not apply are empty, 0 or -1.
struct Place {
    QString file;
    int line = 0;
    int item = -1; ///< Index of the slave in its project, or of the entry in its plan.
    int slot = -1; ///< Index of the module in that slave.
};

struct Problem {
    Severity severity = Severity::Error;
    QString message;
    Place place;
};

using Problems = std::vector<Problem>;

bool hasErrors(const Problems& problems);
/// Otherwise in the order that they had.
Problems errorsFirst(Problems problems);
/// "Errors: 1. Warnings: 0."
QString problemCounts(const Problems& problems);
QString severityText(Severity severity);
/// "file:line: message", without the parts that the place lacks.
QString placedMessage(const Problem& problem);
QJsonArray toJson(const Problems& problems);

/// A failure that ends an operation, worded for the user.
class Error : public std::exception {
public:
    enum class Kind {
        Refused, ///< Bad input, or the device said no.
        Usage,   ///< The command line is wrong.
        Link,    ///< The peer is unreachable, or the link broke.
        Cancelled
    };

    explicit Error(QString message, Kind kind = Kind::Refused);

    explicit Error(const Problem& problem) : Error(placedMessage(problem)) { m_problem = problem; }

    const QString& message() const { return m_message; }

    Kind kind() const { return m_kind; }

    /// As data, with its place if it has one.
    const Problem& problem() const { return m_problem; }

    const char* what() const noexcept override { return m_utf8.constData(); }

    /// The same failure, followed by a sentence on what state it left and what to do.
    Error followedBy(const QString& advice) const { return Error(m_message + u' ' + advice, m_kind); }

private:
    QString m_message;
    QByteArray m_utf8;
    Kind m_kind;
    Problem m_problem{Severity::Error, m_message};
};

/// For a catch block: whatever was thrown, as an Error in words.
Error currentError();

/// Throws the first error among `problems`, if there is one.
void throwFirstError(const Problems& problems);

} // namespace pb
