// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/command_line/command.h"
#include "app/command_line/os_terminal.h"
#include "outcome/brand.h"
#include "text/os_startup.h"
#include "translations/language.h"

#include <QCoreApplication>

#include <CLI/CLI.hpp>
#include <sstream>

namespace pb::cli {
namespace {

std::string declaredName(const Option& option) {
    return (option.kind <= Option::Kind::Arguments ? option.name : u"--"_s + option.name).toStdString();
}

void declare(CLI::App& app, const Command& command) {
    app.allow_windows_style_options(false); // A path may start with a slash.
    for (const Option& option : command.options) {
        const std::string help = option.help.toStdString();
        CLI::Option* declared = option.kind == Option::Kind::Flag ? app.add_flag(declaredName(option), help)
                                                                  : app.add_option(declaredName(option), help);
        if (option.kind == Option::Kind::Arguments)
            declared->expected(1, -1)->allow_extra_args();
        if (option.kind == Option::Kind::Values)
            declared->take_all();
        declared->required(option.required);
    }
    if (!command.run)
        app.require_subcommand(1);
    else
        app.add_option("--lang", "auto|en|zh_CN");
}

Call callOf(const CLI::App& app, const Command& command) {
    std::map<QString, QStringList> values;
    for (const Option& option : command.options)
        for (const std::string& text : app.get_option(declaredName(option))->results())
            if (option.kind != Option::Kind::Flag || text == "true")
                values[option.name] << QString::fromStdString(text); // "--yes=no" is no yes.
    return Call(values);
}

/// The language has to be known before the help texts are made.
void chooseLanguage(const QStringList& words) {
    QString key = u"auto"_s;
    for (qsizetype i = 0; i < words.size(); ++i) {
        if (words[i] == u"--lang")
            key = words.value(i + 1);
        if (words[i].startsWith(u"--lang="))
            key = words[i].mid(7);
    }
    try {
        setLanguage(key);
    } catch (const Error& error) {
        throw Error(error.message(), Error::Kind::Usage);
    }
}

int parseAndRun(const QStringList& words, const char* name, const Commands& commands) {
    CLI::App program(commands.front().help.toStdString(), name);

    std::map<QString, CLI::App*> apps;
    for (const Command& command : commands) {
        QStringList path = command.path.split(u' ');
        const std::string word = path.takeLast().toStdString();
        CLI::App* app =
            word.empty() ? &program : apps.at(path.join(u' '))->add_subcommand(word, command.help.toStdString());
        declare(*(apps[command.path] = app), command);
    }
    program.set_version_flag("--version", std::string(name) + ' ' + brand::version);
    std::vector<std::string> reversed;
    for (auto word = words.rbegin(); word != words.rend(); ++word)
        reversed.push_back(word->toStdString());
    try {
        program.parse(reversed);
    } catch (const CLI::ParseError& error) {
        std::ostringstream help;
        std::ostringstream complaint;
        const bool askedForHelp = program.exit(error, help, complaint) == 0;
        writeText(stdout, QByteArray::fromStdString(help.str()));
        writeText(stderr, QByteArray::fromStdString(complaint.str()));
        return askedForHelp ? Done : WrongUsage;
    }
    const auto chosen = std::ranges::find_if(
        commands, [&](const Command& command) { return command.run && apps[command.path]->parsed(); });
    if (chosen == commands.end())
        return WrongUsage;
    // A command that has to ask changes a device, and must not be left half done.
    if (std::ranges::count(chosen->options, u"yes"_s, &Option::name) > 0)
        outliveTerminal();
    return chosen->run(callOf(*apps[chosen->path], *chosen));
}

} // namespace

int runProgram(int argc, char** argv, const char* name, Commands (*commands)()) {
    prepareProcess();
    // Qt warns about a locale that is not UTF-8 and reads arguments and file names as UTF-8 anyway.
    qputenv("QT_LOGGING_RULES", "default.warning=false");
    const QCoreApplication application(argc, argv);
    QCoreApplication::setApplicationName(u"pbstudio"_s); // All programs share one data folder.
    prepareTerminal();
    try {
        const QStringList words =
            QCoreApplication::arguments().mid(1); // Unlike argv, these are Unicode on Windows too.
        chooseLanguage(words);
        return parseAndRun(words, name, commands());
    } catch (const std::exception&) {
        const Error error = currentError();
        printMessage(QString::fromLatin1(name) + u": "_s + error.message());
        return exitStatusOf(error);
    }
}

} // namespace pb::cli
