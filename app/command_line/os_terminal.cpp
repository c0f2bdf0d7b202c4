// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/command_line/os_terminal.h"

#ifdef _WIN32
#include <io.h>
#include <windows.h>
#else
#include <csignal>
#include <unistd.h>
#endif

namespace pb::cli {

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
}
#endif

} // namespace pb::cli
