// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <QString>

#include <cstdio>

namespace pb::cli {

bool inputIsTerminal();
bool errorsGoToTerminal();
/// One byte from stdin, past stdio. False at its end.
bool readInput(char& byte);
/// Flushed. Files and pipes get UTF-8; a Windows console shows any text, whatever its code page. False if it fails.
bool writeText(std::FILE* stream, const QByteArray& utf8);
/// Keeps line feeds as they are, and a background process from being stopped when it reads its terminal.
void prepareTerminal();
/// From now on, neither a closed terminal nor a closed pipe ends the program.
void outliveTerminal();
/// For a command that runs until it is interrupted: a closed terminal then does what Ctrl-C does by now.
void takeHangUpAsInterrupt();
/// Whether the last write failed because nobody reads any more, after outliveTerminal().
bool readerIsGone();

} // namespace pb::cli
