#!/usr/bin/env bash
# SPDX-License-Identifier: GPL-3.0-or-later
# Usage: with-wine.sh COMMAND...
# Runs the command with a Wine installation of its own in build-windows/wine. It needs a display.
set -euo pipefail

WINEPREFIX=$(realpath "$(dirname "$0")/../../build-windows")/wine
# Without the overrides, Wine offers to download .NET and a browser engine, and adds menus to the desktop.
# Its debugger would keep a crashed test waiting, and then let it pass.
export WINEPREFIX WINEDEBUG=-all WINEDLLOVERRIDES="mscoree,mshtml,winemenubuilder.exe,winedbg.exe=" LC_ALL=C.UTF-8
# Qt's offscreen platform does not ask the system for fonts. Wine hands on QT_ variables only under this prefix.
export WINEQT_QPA_FONTDIR=$WINEPREFIX/fonts
mkdir -p "$WINEQT_QPA_FONTDIR"
ln -sf /usr/share/fonts/truetype/dejavu/DejaVuSans.ttf /usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc \
    "$WINEQT_QPA_FONTDIR"

# One server for all programs. Its helpers must not inherit a test's pipes, which would then never close.
wineserver --persistent >/dev/null 2>&1
trap 'wineserver --kill' EXIT
wine wineboot --init >/dev/null 2>&1
"$@"
