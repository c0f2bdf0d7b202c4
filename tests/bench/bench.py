#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-3.0-or-later
"""Prints each figure beside its baseline from the same run. It needs a display; ./dev bench provides one."""
import os
import statistics
import subprocess
import tempfile
import time
from pathlib import Path

BIN = Path(__file__).resolve().parents[2] / "build/bin"


def show(name, value, baseline, unit, target):
    measured = value / baseline if target.endswith("x") else value
    verdict = "" if not target else "met" if measured <= float(target.rstrip("x")) else "MISSED"
    against = f"{baseline:10.2f} {value / baseline:6.2f}x" if baseline else " " * 18
    print(f"{name:50} {value:10.2f} {against}  {unit:9} {target:6} {verdict}", flush=True)


def timed(command, env=None):
    """Milliseconds until each line of output and until the end, and the peak memory in MB."""
    started = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.PIPE, env=env) as process:
        lines = [1000 * (time.perf_counter() - started) for _ in process.stdout]
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"{command[0]} failed")
    return lines, 1000 * (time.perf_counter() - started), usage.ru_maxrss / 1024


def in_turns(commands, rounds, env=None):
    return list(zip(*[[timed(command, env) for command in commands] for _ in range(rounds + 1)][1:]))


def corpus_figures(folder):
    files = sorted(folder.iterdir())
    check = [BIN / "pbctl", "gsd", "check"]
    runs = in_turns([["md5sum", *files], check + files, check + 10 * files], 9)
    md5, once, tenfold = (statistics.median(run[1] for run in kind) for kind in runs)
    show(f"Checking {len(files)} GSD files, against md5sum", once, md5, "ms", "3x")
    show("Its peak memory", max(run[2] for run in runs[1]), 0, "MB", "150")
    show("Ten times the files, against once", tenfold, once, "ms", "10x")
    with tempfile.TemporaryDirectory() as home:
        (Path(home) / "pbstudio").mkdir()
        (Path(home) / "pbstudio/gsd").symlink_to(folder)
        env = dict(os.environ, XDG_DATA_HOME=home, XDG_CONFIG_HOME=home, XDG_RUNTIME_DIR=home)
        empty, studio = in_turns([[BIN / "pb_start_empty"], [BIN / "pb_start_studio"]], 15, env)
    baseline = statistics.median(run[0][0] for run in empty)
    usable = statistics.median(run[0][0] for run in studio)
    show("Start to a usable window, against an empty one", usable, baseline, "ms", "2x")
    show("Start until the catalog is complete", statistics.median(run[0][1] for run in studio), baseline, "ms", "")


print(f"{'Figure':50} {'Value':>10} {'Baseline':>10} {'Ratio':>7}  {'Unit':9} Target")
if os.environ.get("PBSTUDIO_CORPUS"):
    corpus_figures(Path(os.environ["PBSTUDIO_CORPUS"]).resolve() / "gsd")
else:
    print("Reading and start-up are skipped: set PBSTUDIO_CORPUS to a folder whose gsd/ holds GSD files.")
sizes = [[BIN / "pb_sizes", name] for name in ("typing", "catalog", "csv", "recording")]
for command in [[BIN / "pb_bench"], [BIN / "pb_pages"], *sizes]:
    for line in subprocess.run(command, stdout=subprocess.PIPE, text=True, check=True).stdout.splitlines():
        name, value, baseline, unit, target = line.split("\t")
        show(name, float(value), float(baseline), unit, target)
