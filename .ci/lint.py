#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-3.0-or-later
"""Run by ./dev lint. With file names, the slow checks cover only the batches that hold those files."""
import json
import os
import re
import shlex
import shutil
import subprocess
import sys
import xml.etree.ElementTree as xml
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
BUILD = ROOT / "build-lint"
# English needs only the texts that have a singular form.
TRANSLATIONS = {ROOT / "translations/pbstudio_zh_CN.ts": [], ROOT / "translations/pbstudio_en.ts": ["-pluralonly"]}
# Each room may include only from itself and from those before it.
ROOMS = "outcome text translations gsd devices project transport board online take_over firmware_update profinet simulator views app tests".split()
BOARD_ROOMS = "protocol operations monitoring reports fitting".split()
# Older scripts with long lines. Every other Python file gets flake8.
NOT_FLAKE8_CLEAN = {".ci/lint.py", "tests/app/test_offline.py", "tests/app/test_online.py",
                    "tests/app/test_peers.py", "tests/app/test_serial.py"}
# Words that engineers do not use. After "-" they are released option and command names.
OLD_WORDS = re.compile(r"(?<![-\w])(check word|verdict|signals?|unkind|mood|plugged|unverified|line break|anew|mend|your word|"
                       r"(break|broke|broken) off)\b", re.I)
SOURCES = sorted(path for room in ROOMS for path in (ROOT / room).rglob("*") if path.suffix in (".h", ".cpp"))
PRODUCT = [path for path in SOURCES if ROOT / "tests" not in path.parents]


def run(*command):
    """The output if the command fails, otherwise nothing."""
    result = subprocess.run(command, cwd=ROOT, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
    return [result.stdout or f"{command[0]} failed"] if result.returncode else []


def check_format():
    return run("clang-format", "--dry-run", "--Werror", *SOURCES)


def check_scripts():
    python = [path for folder in (".ci", "packaging", "tests") for path in sorted((ROOT / folder).rglob("*.py"))]
    yield from run("flake8", *(path for path in python if str(path.relative_to(ROOT)) not in NOT_FLAKE8_CLEAN))
    yield from run("mypy", "--check-untyped-defs", f"--cache-dir={BUILD / 'mypy'}",
                   *(path for path in python if ROOT / "tests" not in path.parents))
    yield from run("shellcheck", "dev", ".ci/run", *sorted(ROOT.glob("packaging/**/*.sh")))


def check_file_names():
    names = subprocess.run(["git", "ls-files", "-z"], cwd=ROOT, stdout=subprocess.PIPE, text=True).stdout.split("\0")
    for name in filter(re.compile(r'[<>:"|?*\\]|(^|/)(con|prn|aux|nul|com\d|lpt\d)(\.|/|$)', re.I).search, names):
        yield f"{name}: Windows cannot check out a file of this name"


def check_layers():
    for path in SOURCES:
        room = path.relative_to(ROOT).parts[0]
        for other in re.findall(r'#include "(\w+)/', path.read_text()):
            if ROOMS.index(other) > ROOMS.index(room) or (room, other) in (("transport", "gsd"), ("transport", "project")):
                yield f"{path}: {room} must not depend on {other}"


def check_output_writes():
    allowed = (ROOT / "online/outputs", ROOT / "board/operations")
    for path in PRODUCT:
        if path.parent not in allowed and re.search(r"\b(writeOutputs|editOutputArea)\(", path.read_text()):
            yield f"{path}: outputs are written through online::OutputWriter only"


def check_connections():
    for path in PRODUCT:
        in_window = ROOT / "views" in path.parents or ROOT / "app/pbstudio" in path.parents
        if in_window and path.name != "listen.h" and re.search(r"(?<![\w.>])connect\(", path.read_text()):
            yield f"{path}: connect signals with views::listen(), which lets no exception into Qt"


def check_board_layers():
    for path in (path for path in SOURCES if ROOT / "board" in path.parents):
        room = path.parent.name
        if room not in BOARD_ROOMS:
            yield f"{path}: belongs in one of board/{', board/'.join(BOARD_ROOMS)}"
            continue
        for other in re.findall(r'#include "board/(\w+)/', path.read_text()):
            if BOARD_ROOMS.index(other) > BOARD_ROOMS.index(room):
                yield f"{path}: board/{room} must not depend on board/{other}"


def update_translation(target, options):
    return run("/usr/lib/qt6/bin/lupdate", *options, "-silent", "-locations", "none", "-no-obsolete", "-I", ROOT, *PRODUCT,
               *("-disable-heuristic similartext -disable-heuristic number -ts".split()), target)


def check_translation(file, options):
    fresh = shutil.copy(file, BUILD)
    yield from update_translation(fresh, options)
    messages = list(xml.parse(fresh).iter("message"))
    if len(messages) != len(list(xml.parse(file).iter("message"))):
        yield f"{file.name} is out of date. Run ./dev translate."
    for context in xml.parse(fresh).iter("context"):
        if context.findtext("name") != "Tr":
            for message in context.iter("message"):
                yield f"Move this Tr::tr() out of the arguments of another, where lupdate loses it: {message.findtext('source')}"
    for message in messages:
        source, translation = message.findtext("source", ""), message.find("translation")
        forms = [form.text or "" for form in message.findall("translation/numerusform") or message.findall("translation")]
        if translation is None or translation.get("type") or not all(forms):
            yield f"Untranslated in {file.name}: {source}"
        elif any(set(re.findall(r"%[\dn]", source)) != set(re.findall(r"%[\dn]", form)) for form in forms):
            yield f"The translation has other placeholders: {source}"
        elif OLD_WORDS.search(source):
            yield f"Use the trade's word, as CONTRIBUTING.md lists them: {source}"


def check_translations():
    for file, options in TRANSLATIONS.items():
        yield from check_translation(file, options)
    bare = re.compile(r'\b(?:Error|button|note|showError|showMessage|setText|setToolTip|setWindowTitle)\(\s*u"[A-Z][a-z]+[ "]')
    for path in PRODUCT:
        for match in bare.findall(path.read_text()):
            yield f"{path}: a text for users bypasses Tr::tr(): {match}"


def library_headers():
    """The libraries' headers without glibc's, which lie beside them in /usr/include."""
    folder = BUILD / "portable-headers"
    folder.mkdir(exist_ok=True)
    for name in "pugixml.hpp pugiconfig.hpp archive.h archive_entry.h sqlite3.h qcustomplot.h CLI gtest".split():
        if not (folder / name).exists():
            (folder / name).symlink_to(Path("/usr/include") / name)
    return folder


def batches_with(names):
    """Sources are checked in unity batches, so that Qt's headers are read once for many files."""
    wanted = {Path(name).resolve() for name in names}
    batches = []
    for entry in json.loads((BUILD / "compile_commands.json").read_text()):
        file = Path(entry["file"])
        flags = shlex.split(entry["command"])[1:-4]
        if file in SOURCES:
            batches.append((file, {file}, flags))
        elif "Unity" in file.parts:
            batches.append((file, set(map(Path, re.findall(r'#include "(.+)"', file.read_text()))), flags))
    covered = set().union(*(members for _, members, _ in batches))
    # What no target of this preset builds, such as the libFuzzer entry point, gets the tests' flags.
    test_flags = next(flags for file, _, flags in batches if "pb_test_support.dir" in file.parts)
    batches += [(path, {path}, test_flags) for path in SOURCES if path.suffix == ".cpp" and path not in covered]
    for file, members, flags in sorted(batches, key=lambda batch: -len(batch[1])):
        if members & set(SOURCES) and (not wanted or members & wanted):
            yield file, flags


def compiler_checks(names):
    headers = library_headers()
    for file, flags in batches_with(names):
        without_warnings = [word for word in flags if not word.startswith("-W")]
        yield "clang-tidy-16", "--quiet", f"--config-file={ROOT / '.clang-tidy'}", file, "--", *without_warnings
        yield "x86_64-w64-mingw32-g++-posix", "-fsyntax-only", *flags, "-isystem", headers, file


def other_qt_checks(headers, names):
    """Compiles with the Qt whose headers are in the folder `headers`, in place of the system's."""
    if not (Path(headers) / "QtCore/qglobal.h").exists():
        raise SystemExit(f"{headers} does not hold Qt's headers")
    for file, flags in batches_with(names):
        replaced = [re.sub(r"^/usr/include/.*qt6", headers, word) for word in flags]
        yield "g++", "-fsyntax-only", *replaced, file


def run_all(commands):
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        return [failure for result in pool.map(lambda command: run(*command), commands) for failure in result]


def main(arguments):
    if arguments == ["update-translations"]:
        return [failure for file, options in TRANSLATIONS.items() for failure in update_translation(file, options)]
    if arguments[:1] == ["other-qt"]:
        return run_all(other_qt_checks(arguments[1], arguments[2:]))
    return [*check_format(), *check_scripts(), *check_file_names(), *check_layers(), *check_board_layers(),
            *check_output_writes(), *check_connections(), *check_translations(), *run_all(compiler_checks(arguments))]


problems = main(sys.argv[1:])
print("\n".join(problems) or "No findings.")
sys.exit(1 if problems else 0)
