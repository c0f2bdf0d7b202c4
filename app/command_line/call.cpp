// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/command_line/call.h"

#include "app/command_line/os_terminal.h"

#include <QJsonDocument>

#include <QDir>
#include <atomic>
#include <csignal>
#include <iostream>
#include <thread>

namespace pb::cli {
namespace {

std::atomic<bool> interrupted = false;

template <class Parse>
auto asUsage(const Parse& parse) {
    try {
        return parse();
    } catch (const Error& error) {
        throw Error(error.message(), Error::Kind::Usage);
    }
}

void writeTo(std::FILE* stream, const QByteArray& bytes) {
    if (!writeText(stream, bytes) && stream == stdout && !readerIsGone())
        throw Error(Tr::tr("Cannot write the output."));
}

/// Writes over the line of progress, if there is one. It uses blanks, since the classic Windows console knows no
/// escapes.
void replaceProgress(const QString& text) {
    static std::atomic<qsizetype> shownBytes = 0; // UTF-8 has at least a byte for each column.
    constexpr qsizetype widestLine = 79;
    const QByteArray bytes = text.toUtf8();
    const qsizetype old = shownBytes.exchange(text.endsWith(u'\n') ? 0 : std::min(bytes.size(), widestLine));
    writeTo(stderr, (old > 0 ? '\r' + QByteArray(old, ' ') + '\r' : QByteArray()) + bytes);
}

void noteInterrupt(int) {
    interrupted = true;
}

} // namespace

ExitStatus exitStatusOf(const Error& error) {
    return error.kind() == Error::Kind::Usage ? WrongUsage : error.kind() == Error::Kind::Link ? Unreachable : Failed;
}

QStringList Call::paths(const QString& name) const {
    QStringList expanded;
    for (const QString& word : list(name)) {
        const QFileInfo pattern(word);
        const bool isPattern = (word.contains(u'*') || word.contains(u'?')) && !pattern.exists();
        const QStringList found =
            isPattern ? pattern.dir().entryList({pattern.fileName()}, QDir::AllEntries | QDir::NoDotAndDotDot)
                      : QStringList();
        for (const QString& file : found)
            expanded << word.chopped(pattern.fileName().size()) + file;
        if (found.isEmpty())
            expanded << word;
    }
    return expanded;
}

int Call::number(const QString& name, int min, int max, int fallback) const {
    return has(name) ? asUsage([&] { return int(parseRanged(u"--"_s + name, text(name), min, max)); }) : fallback;
}

Bytes Call::bytes(const QString& name) const {
    return asUsage([&] { return parseHex(text(name)); });
}

int Call::choice(const QString& name, const Choices& choices) const {
    int index = 0;
    apply({enumField(name, name, index, choices)});
    return index;
}

Encoding Call::encoding() const {
    Encoding value = Encoding::Auto;
    apply({encodingField(value)});
    return value;
}

bool Call::apply(const Fields& fields) const {
    bool any = false;
    for (const Field& field : fields) {
        if (!has(field.key))
            continue;
        asUsage([&] { field.set(text(field.key)); });
        any = true;
    }
    return any;
}

void Call::print(const QJsonObject& json, const std::vector<Table>& tables) const {
    if (has(u"json"_s)) {
        printJson(json);
        return;
    }
    QStringList parts;
    for (const Table& table : tables)
        if (!table.rows.empty() || tables.size() == 1)
            parts << toPlainText(table);
    printText(parts.join(u'\n'));
}

void Call::print(const Table& table) const {
    QJsonArray rows;
    for (const Row& row : table.rows)
        rows.append(QJsonArray::fromStringList(row.cells));
    print({{u"columns"_s, QJsonArray::fromStringList(table.columns)}, {u"rows"_s, rows}}, {table});
}

void Call::done(const QString& message, QJsonObject details) const {
    details[u"ok"] = true;
    details[u"message"] = message;
    if (has(u"json"_s))
        printJson(details);
    else
        printText(message + u'\n');
}

bool Call::willAsk() const {
    return !has(u"yes"_s) && inputIsTerminal();
}

void Call::confirm(const QString& question) const {
    if (has(u"yes"_s))
        return;
    if (!inputIsTerminal())
        throw Error(question).followedBy(
            Tr::tr("Nothing was done, because there is no terminal to ask on. Add --yes to go ahead."));
    writeTo(stderr, (printable(question) + u' ' + Tr::tr("Go ahead?") + u" [y/N] "_s).toUtf8());
    const auto handler = std::signal(SIGINT, SIG_DFL); // Ctrl-C must end the wait for an answer.
    std::string answer;
    std::getline(std::cin, answer);
    std::signal(SIGINT, handler);
    if (const QString word = QString::fromStdString(answer).trimmed().toLower(); word != u"y" && word != u"yes")
        throw Error(Tr::tr("Cancelled."), Error::Kind::Cancelled);
}

void printText(const QString& text) {
    writeTo(stdout, printable(text).toUtf8());
}

void printJson(const QJsonObject& object) {
    // JSON leaves the C1 controls as they are, and terminals obey them.
    QByteArray text = QJsonDocument(object).toJson(QJsonDocument::Compact);
    if (text.contains('\xC2'))
        for (int code = 0x80; code < 0xA0; ++code)
            text.replace(QString(QChar(code)).toUtf8(), "\\u00" + QByteArray::number(code, 16));
    writeTo(stdout, text + '\n');
}

void printMessage(const QString& text) {
    replaceProgress(printable(text) + u'\n');
}

void printProblems(const Problems& problems) {
    for (const Problem& problem : problems)
        printMessage(severityText(problem.severity) + u": "_s + oneLine(placedMessage(problem)));
}

Job terminalJob() {
    // A signal handler may do next to nothing, so a thread turns its flag into a stop request.
    static std::stop_source source;
    static const std::jthread watcher([](const std::stop_token& quit) {
        while (!quit.stop_requested() && !interrupted)
            std::this_thread::sleep_for(10ms);
        source.request_stop();
    });
    std::signal(SIGINT, noteInterrupt);
    std::signal(SIGTERM, noteInterrupt);
    return {source.get_token(), [last = QString()](const Progress& progress) mutable {
                if (errorsGoToTerminal() && progress.total > 0)
                    replaceProgress(oneLine(progress.step) + u" %1 %"_s.arg(100 * progress.done / progress.total) +
                                    (progress.done < progress.total ? QString() : u"\n"_s));
                else if (progress.step != std::exchange(last, progress.step))
                    printMessage(progress.step);
            }};
}

} // namespace pb::cli
