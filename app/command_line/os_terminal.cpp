// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/command_line/os_terminal.h"

#include <cerrno>

#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#include <windows.h>
#else
#include <csignal>
#include <unistd.h>
#endif

namespace pb::cli {
namespace {

bool outlivesTerminal = false;

bool writeBytes(std::FILE* stream, const QByteArray& bytes) {
    return std::fwrite(bytes.constData(), 1, bytes.size(), stream) == size_t(bytes.size()) && std::fflush(stream) == 0;
}

#ifdef _WIN32
/// Null unless it is a console. _isatty() also says yes to NUL.
HANDLE consoleOf(DWORD standardHandle) {
    DWORD mode = 0;
    HANDLE handle = GetStdHandle(standardHandle);
    return GetConsoleMode(handle, &mode) ? handle : nullptr;
}
#endif

} // namespace

#ifdef _WIN32
bool inputIsTerminal() {
    return consoleOf(STD_INPUT_HANDLE) != nullptr;
}

bool errorsGoToTerminal() {
    return consoleOf(STD_ERROR_HANDLE) != nullptr;
}

bool writeText(std::FILE* stream, const QByteArray& utf8) {
    HANDLE console = consoleOf(stream == stdout ? STD_OUTPUT_HANDLE : STD_ERROR_HANDLE);
    if (!console)
        return writeBytes(stream, utf8);
    const QString text = QString::fromUtf8(utf8).replace(u'\n', QStringLiteral("\r\n"));
    DWORD written = 0;
    return WriteConsoleW(console, text.utf16(), DWORD(text.size()), &written, nullptr) != 0;
}

bool readInput(char& byte) {
    return _read(0, &byte, 1) == 1;
}

void prepareTerminal() {
    _setmode(_fileno(stdout), _O_BINARY);
    _setmode(_fileno(stderr), _O_BINARY);
}

/// A closed pipe ends no program here, and nothing can outlive a console whose window is closed.
void outliveTerminal() {
    outlivesTerminal = true;
}

void takeHangUpAsInterrupt() {}

bool readerIsGone() {
    return outlivesTerminal && (errno == EPIPE || errno == EINVAL);
}
#else
bool inputIsTerminal() {
    return isatty(STDIN_FILENO) != 0;
}

bool errorsGoToTerminal() {
    return isatty(STDERR_FILENO) != 0;
}

bool writeText(std::FILE* stream, const QByteArray& utf8) {
    return writeBytes(stream, utf8);
}

bool readInput(char& byte) {
    return read(STDIN_FILENO, &byte, 1) == 1;
}

void prepareTerminal() {
    std::signal(SIGTTIN, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN); // A limit on file sizes then fails the write, which is reported.
}

void outliveTerminal() {
    outlivesTerminal = true;
    std::signal(SIGHUP, SIG_IGN);
    std::signal(SIGPIPE, SIG_IGN);
}

void takeHangUpAsInterrupt() {
    const auto onInterrupt = std::signal(SIGINT, SIG_IGN);
    std::signal(SIGINT, onInterrupt);
    std::signal(SIGHUP, onInterrupt);
}

bool readerIsGone() {
    return outlivesTerminal && (errno == EPIPE || errno == EIO);
}
#endif

} // namespace pb::cli
