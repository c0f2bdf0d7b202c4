// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

namespace pb::cli {

bool inputIsTerminal();
bool errorsGoToTerminal();
/// One byte from stdin, past stdio. False at its end.
bool readInput(char& byte);
/// Makes the console show UTF-8, and keeps a background process from being stopped when it reads its terminal.
void prepareTerminal();
/// From now on, neither a closed terminal nor a closed pipe ends the program.
void outliveTerminal();
/// Whether the last write failed because nobody reads any more, after outliveTerminal().
bool readerIsGone();

} // namespace pb::cli
