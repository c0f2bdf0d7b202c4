// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "outcome/problem.h"
#include "outcome/timebase.h"

#include <functional>
#include <memory>

struct sqlite3;
struct sqlite3_stmt;

namespace pb::online {

/// Another program reads or writes the file, so the work was not done. It may succeed later.
class DatabaseBusy : public Error {
public:
    using Error::Error;
};

/// An SQLite file. Threads may share it, each with queries of its own. All failures are thrown as Error.
class Database {
public:
    /// Without a path it is a temporary one. `shownName` serves messages.
    Database(const QString& path, QString shownName);

    enum class Access { Read, Write };

    /// How long another program is waited for before DatabaseBusy is thrown. It does not wait unless set.
    void setLockWait(Milliseconds time) const;
    void run(const char* statements) const;
    /// All or nothing, and on one state of the file. For writing, it has the file to itself before `work` begins.
    void inTransaction(Access access, const std::function<void()>& work) const;

private:
    friend class Query;

    void check(int result) const;

    QString m_shownName;
    std::unique_ptr<sqlite3, int (*)(sqlite3*)> m_handle;
};

class Query {
public:
    Query(const Database& database, const char* sql);

    /// Starts anew with these values for the placeholders.
    template <class... Value>
    Query& with(const Value&... values) {
        reset();
        int index = 0;
        (bind(++index, values), ...);
        return *this;
    }

    /// Runs up to the next row. False once there is none.
    bool next();
    /// Lets go of the file, so that a writer need not wait.
    void reset();

    qint64 integer(int column) const;
    QString text(int column) const;
    /// Valid until next() or reset().
    QByteArrayView blob(int column) const;

private:
    void bind(int index, qint64 value);
    void bind(int index, const QString& value);
    void bind(int index, const QByteArray& value);

    const Database& m_database;
    std::unique_ptr<sqlite3_stmt, int (*)(sqlite3_stmt*)> m_statement;
};

} // namespace pb::online
