// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

namespace pb::cli {

bool inputIsTerminal();
bool errorsGoToTerminal();
/// One byte from stdin, past stdio. False at its end.
bool readInput(char& byte);
/// Makes the console show UTF-8, and keeps a background process from being stopped when it reads its terminal.
void prepareTerminal();

} // namespace pb::cli
