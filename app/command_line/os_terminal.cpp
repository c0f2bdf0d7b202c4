// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/command_line/os_terminal.h"

#include <cerrno>

#ifdef _WIN32
#include <io.h>
#include <windows.h>
#else
#include <csignal>
#include <unistd.h>
#endif

namespace pb::cli {
namespace {

bool outlivesTerminal = false;

} // namespace

#ifdef _WIN32
bool inputIsTerminal() {
    DWORD mode = 0;
    return GetConsoleMode(GetStdHandle(STD_INPUT_HANDLE), &mode) != 0; // _isatty() also says yes to NUL.
}

bool errorsGoToTerminal() {
    return _isatty(2) != 0;
}

bool readInput(char& byte) {
    return _read(0, &byte, 1) == 1;
}

void prepareTerminal() {
    SetConsoleOutputCP(CP_UTF8);
}

/// A closed pipe ends no program here, and nothing can outlive a console whose window is closed.
void outliveTerminal() {
    outlivesTerminal = true;
}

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

bool readerIsGone() {
    return outlivesTerminal && (errno == EPIPE || errno == EIO);
}
#endif

} // namespace pb::cli
