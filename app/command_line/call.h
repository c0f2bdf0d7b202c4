// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "outcome/job.h"
#include "text/field.h"

#include <map>

namespace pb::cli {

enum ExitStatus { Done = 0, Failed = 1, WrongUsage = 2, Unreachable = 3 };

ExitStatus exitStatusOf(const Error& error);

/// One run of a command: the values of its options, by name without dashes.
class Call {
public:
    explicit Call(std::map<QString, QStringList> values) : m_values(std::move(values)) {}

    bool has(const QString& name) const { return m_values.contains(name); }

    QStringList list(const QString& name) const { return has(name) ? m_values.at(name) : QStringList(); }

    QString text(const QString& name) const { return list(name).value(0); }

    /// Like list(), with * and ? expanded in names that do not exist as they stand. No Windows shell does that.
    QStringList paths(const QString& name) const;

    // A value that does not fit its option is thrown as Error::Kind::Usage.
    int number(const QString& name, int min, int max, int fallback = 0) const;
    Bytes bytes(const QString& name) const;
    int choice(const QString& name, const Choices& choices) const;
    Encoding encoding() const;
    /// Sets each field for which an option is given, and returns whether there was any.
    bool apply(const Fields& fields) const;

    /// Prints `json` with --json, otherwise the tables.
    void print(const QJsonObject& json, const std::vector<Table>& tables) const;
    /// A table whose JSON form is a list of rows under "rows".
    void print(const Table& table) const;
    /// Reports success in a sentence; with --json, `details` stand beside it.
    void done(const QString& message, QJsonObject details = {}) const;
    /// Asks on the terminal unless --yes is given. Throws Error unless the answer is yes.
    void confirm(const QString& question) const;
    /// Whether confirm() will put its question to somebody.
    bool willAsk() const;

private:
    std::map<QString, QStringList> m_values;
};

/// To stdout, flushed.
void printText(const QString& text);
void printJson(const QJsonObject& object);
/// A line to stderr.
void printMessage(const QString& text);
void printProblems(const Problems& problems);

/// A job that Ctrl-C cancels and that shows its progress on stderr.
Job terminalJob();

} // namespace pb::cli
