# SPDX-License-Identifier: GPL-3.0-or-later
"""Runs the built programs as a script would."""
import json
import os
import socket
import subprocess
import tempfile
import time
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("PBSTUDIO_BUILD", ROOT / "build"))
GSD = ROOT / "examples/gsd"
DEMO = ROOT / "examples/demo.pbproj"
SAMPLES = ROOT / "tests/samples"


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def link(port):
    return ["--host", "127.0.0.1", "--port", port]


class Case(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory(suffix=" 目录")
        self.addCleanup(folder.cleanup)
        self.dir = Path(folder.name)
        self.env = dict(os.environ, LANGUAGE="en", XDG_DATA_HOME=folder.name, XDG_CONFIG_HOME=folder.name)

    def start(self, *words, **options):
        process = subprocess.Popen([str(word) for word in words], env=self.env, encoding="utf-8",
                                   stdin=subprocess.PIPE, stdout=subprocess.PIPE, **options)
        self.addCleanup(process.__exit__, None, None, None)
        self.addCleanup(process.kill)
        return process

    def run_program(self, *words, status=0, timeout=540, **options):
        result = subprocess.run([str(word) for word in words], env=self.env, encoding="utf-8", errors="replace",
                                stdin=subprocess.DEVNULL, capture_output=True, timeout=timeout, **options)
        self.assertEqual(result.returncode, status, result.stdout[-3000:] + result.stderr[-3000:])
        return result

    def pbctl(self, *words, **options):
        return self.run_program(BUILD / "bin/pbctl", *words, **options)

    def json(self, *words, status=0):
        return json.loads(self.pbctl(*words, "--json", status=status).stdout)

    def pbsim(self, *words):
        """Returns the process and where it listens: a port, or the path of a pty."""
        process = self.start(BUILD / "bin/pbsim", "--port", 0, *words)
        line = process.stdout.readline()
        self.assertRegex(line, r"^listening on (127\.0\.0\.1:\d+|/dev/.+)\n$")
        return process, line.split()[-1].split(":")[-1]

    def tell(self, simulator, command):
        print(command, file=simulator.stdin, flush=True)
        return simulator.stdout.readline().strip()

    def eventually(self, condition):
        deadline = time.monotonic() + 60
        while not condition():
            self.assertLess(time.monotonic(), deadline, "the awaited state never came")
            time.sleep(0.05)

    def running_slaves(self, port):
        return sum(slave["state"] == "data_exchange" for slave in self.json("status", *link(port))["slaves"])

    def await_data_exchange(self, port):
        """The demo's five slaves take a few bus cycles after each start of the master."""
        self.eventually(lambda: self.running_slaves(port) == 5)

    def commission(self, *words):
        simulator, port = self.pbsim(*words)
        self.pbctl("download", DEMO, *link(port), "--yes")
        self.await_data_exchange(port)
        return simulator, port
