// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "app/command_line/call.h"

namespace pb::cli {

struct Option {
    enum class Kind { Argument, Arguments, Flag, Value, Values };

    Kind kind = Kind::Value;
    QString name;
    QString help;
    bool required = false;
};

using Options = std::vector<Option>;

Options operator+(Options left, const Options& right);
Options argument(const QString& name, const QString& help, bool required = true);
Options arguments(const QString& name, const QString& help, bool required = true);
Options flag(const QString& name, const QString& help);
Options value(const QString& name, const QString& help);
Options repeated(const QString& name, const QString& help);
/// Marks the options with these names, or all, as required.
Options required(Options options, const QStringList& names = {});
/// One option for each field. Flags take on or off, unless `bareFlags`.
Options optionsOf(const Fields& fields, bool bareFlags = false);

template <class Settings>
Options optionsFor(Settings settings = {}, bool bareFlags = false) {
    return optionsOf(fieldsOf(settings), bareFlags);
}

struct Command {
    QString path; ///< Such as "project new"; empty for a program without subcommands.
    QString help;
    Options options;
    /// Failures are thrown as Error. Null for a mere group of commands.
    ExitStatus (*run)(const Call&) = nullptr;
};

using Commands = std::vector<Command>;

/// The whole of a command-line program. `commands` is called once the language is set; its first entry is the
/// program itself.
int runProgram(int argc, char** argv, const char* name, Commands (*commands)());

} // namespace pb::cli
