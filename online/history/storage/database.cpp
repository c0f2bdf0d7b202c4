// SPDX-License-Identifier: GPL-3.0-or-later
#include "online/history/storage/database.h"

#include <QFileInfo>

#include <sqlite3.h>

namespace pb::online {

Database::Database(const QString& path, QString shownName)
    : m_shownName(std::move(shownName)), m_handle(nullptr, sqlite3_close_v2) {
    sqlite3* handle = nullptr;
    // An absolute name is never taken for a URI. A write-protected file is opened for reading.
    const QByteArray name = path.isEmpty() ? QByteArray("") : QFileInfo(path).absoluteFilePath().toUtf8();
    const int flags = SQLITE_OPEN_READWRITE | SQLITE_OPEN_FULLMUTEX | (path.isEmpty() ? SQLITE_OPEN_CREATE : 0);
    const int result = sqlite3_open_v2(name.constData(), &handle, flags, nullptr);
    m_handle.reset(handle);
    check(result);
    // A file from elsewhere gets no say in what is run.
    for (const int option :
         {SQLITE_DBCONFIG_ENABLE_VIEW, SQLITE_DBCONFIG_ENABLE_TRIGGER, SQLITE_DBCONFIG_TRUSTED_SCHEMA})
        sqlite3_db_config(handle, option, 0, nullptr);
}

void Database::check(int result) const {
    switch (result) {
    case SQLITE_OK:
    case SQLITE_ROW:
    case SQLITE_DONE:
        return;
    case SQLITE_BUSY:
        throw DatabaseBusy(Tr::tr("Another program is using %1.", m_shownName));
    case SQLITE_FULL:
        throw Error(Tr::tr("%1: the disk is full.", m_shownName));
    case SQLITE_IOERR:
        throw Error(
            Tr::tr("%1: the disk failed, or the file has reached the largest size that it allows.", m_shownName));
    case SQLITE_ERROR:
    case SQLITE_CORRUPT:
    case SQLITE_NOTADB:
        throw Error(Tr::tr("%1 is damaged, or was not copied whole.", m_shownName));
    default:
        throw Error(m_shownName + u": "_s + QString::fromUtf8(sqlite3_errstr(result)) + u'.');
    }
}

void Database::setLockWait(Milliseconds time) const {
    sqlite3_busy_timeout(m_handle.get(), int(time.count()));
}

void Database::run(const char* statements) const {
    check(sqlite3_exec(m_handle.get(), statements, nullptr, nullptr, nullptr));
}

void Database::inTransaction(Access access, const std::function<void()>& work) const {
    run(access == Access::Write ? "BEGIN EXCLUSIVE" : "BEGIN");
    try {
        work();
        run("COMMIT");
    } catch (...) {
        sqlite3_exec(m_handle.get(), "ROLLBACK", nullptr, nullptr, nullptr);
        throw;
    }
}

Query::Query(const Database& database, const char* sql) : m_database(database), m_statement(nullptr, sqlite3_finalize) {
    sqlite3_stmt* statement = nullptr;
    database.check(sqlite3_prepare_v2(database.m_handle.get(), sql, -1, &statement, nullptr));
    m_statement.reset(statement);
}

bool Query::next() {
    const int result = sqlite3_step(m_statement.get());
    m_database.check(result);
    return result == SQLITE_ROW;
}

void Query::reset() {
    sqlite3_reset(m_statement.get());
}

qint64 Query::integer(int column) const {
    return sqlite3_column_int64(m_statement.get(), column);
}

QString Query::text(int column) const {
    return QString::fromUtf8(blob(column));
}

QByteArrayView Query::blob(int column) const {
    const auto* bytes = static_cast<const char*>(sqlite3_column_blob(m_statement.get(), column));
    return {bytes, sqlite3_column_bytes(m_statement.get(), column)};
}

void Query::bind(int index, qint64 value) {
    m_database.check(sqlite3_bind_int64(m_statement.get(), index, value));
}

// NOLINTBEGIN(performance-no-int-to-ptr): SQLITE_TRANSIENT is such a cast.
void Query::bind(int index, const QString& value) {
    m_database.check(sqlite3_bind_text(m_statement.get(), index, value.toUtf8().constData(), -1, SQLITE_TRANSIENT));
}

void Query::bind(int index, const QByteArray& value) {
    m_database.check(
        sqlite3_bind_blob(m_statement.get(), index, value.constData(), int(value.size()), SQLITE_TRANSIENT));
}

// NOLINTEND(performance-no-int-to-ptr)

} // namespace pb::online
