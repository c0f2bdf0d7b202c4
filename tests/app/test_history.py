# SPDX-License-Identifier: GPL-3.0-or-later
"""Channel keys, loop-check results and recordings through edits, outages and other programs."""
import contextlib
import fcntl
import itertools
import json
import shutil
import signal
import sqlite3
import subprocess

from harness import BUILD, DEMO, SAMPLES, Case, free_port, link


class History(Case):
    def setUp(self):
        super().setUp()
        self.project = shutil.copy(DEMO, self.dir / "line.pbproj")

    def edit(self, command, *words, **options):
        return self.pbctl("project", command, self.project, *words, **options)

    def results(self):
        channels = self.json("loop-check", "show", self.project)["channels"]
        return {c["key"]: c["result"] for c in channels if c["result"] != "open"}

    def relay(self, port, target):
        """Passes one connection on, until it is killed."""
        relay = self.start("socat", "-d", "-d", f"TCP4-LISTEN:{port},bind=127.0.0.1,reuseaddr",
                           f"TCP4:127.0.0.1:{target}", stderr=subprocess.PIPE)
        self.await_line(relay.stderr, "listening on")
        return relay

    def await_line(self, stream, text):
        self.assertTrue(any(text in line for line in stream), f"it never said: {text}")

    def test_an_ambiguous_or_overflowing_key_is_refused_by_every_command(self):
        _, port = self.commission()
        self.edit("name-channel", "3/out/Agitator", "Valve")
        self.edit("name-channel", "3/2/out/0.2", "Valve")
        for key, reason in [("3/out/Valve", "3/2/out/0.0, 3/2/out/0.2"), ("4294967299/out/Horn", "has no channel")]:
            for words in [["io", "write", self.project, *link(port), "--slave", 3, "--value", 1, "--yes",
                           "--channel", key],
                          ["loop-check", "pulse", self.project, key, *link(port), "--yes"],
                          ["loop-check", "mark", self.project, key, "--result", "passed"],
                          ["monitor", self.project, *link(port), "--cycles", 1, "--channel", key],
                          ["watch", "add", self.project, key],
                          ["project", "name-channel", self.project, key, "Lamp"]]:
                with self.subTest(words=words):
                    self.assertIn(reason, self.pbctl(*words, status=1).stderr)
        for command in ["set-signal", "remove-signal"]:
            self.assertIn("more than one tag",
                          self.edit(command, "--slave", 3, "--slot", 2, "--name", "Valve", status=1).stderr)
        self.assertEqual(self.json("io", "read", self.project, *link(port), "--slave", 3)["outputs"], "0000000000")

        recording = self.dir / "r.pbrec"
        self.pbctl("monitor", self.project, *link(port), "--cycles", 2, "--record", recording)
        keys = {channel["key"] for channel in self.json("recording", recording)["channels"]}
        self.assertLessEqual({"3/2/out/0.0", "3/2/out/0.2", "3/out/Horn"}, keys)
        self.assertIn("more than one channel",
                      self.pbctl("recording", recording, "--channel", "3/out/Valve", status=1).stderr)

    def test_a_duplicate_gets_new_tag_names(self):
        self.edit("copy-slave", "--slave", 3, "--address", 9)
        names = {c["key"]: c["name"] for c in self.json("project", "channels", self.project)["channels"]}
        self.assertEqual((names["3/2/out/0.1"], names["9/2/out/0.1"]), ("Horn", "Horn (2)"))

    def test_released_results_stay_with_their_channels(self):
        shutil.copy(SAMPLES / "loop-check-v1.pbloop", self.dir / "line.pbloop")
        self.edit("add-module", "--slave", 3, "--slot", 3, "--module", "8 DO")
        self.edit("move-module", "--slave", 3, "--slot", 2, "--to", 3)
        self.assertEqual(self.results(), {"3/1/in/0.0": "passed", "3/3/out/0.1": "failed"})
        self.edit("set-slave", "--slave", 3, "--address", 9)
        self.assertEqual(self.results(), {"9/1/in/0.0": "passed", "9/3/out/0.1": "failed"})
        self.edit("name-channel", "9/1/in/0.0", "Tank empty")
        self.edit("move-module", "--slave", 9, "--slot", 3, "--to", 2)
        self.assertEqual(self.results(), {"9/2/out/0.1": "failed"})
        self.edit("remove-module", "--slave", 9, "--slot", 2)
        self.assertEqual(self.results(), {})

    def test_a_simulated_result_does_not_replace_a_real_one(self):
        mark = ["loop-check", "mark", self.project, "3/out/Horn", "--result"]
        self.pbctl(*mark, "failed")
        self.assertIn("real plant", self.pbctl(*mark, "passed", "--simulated", status=1).stderr)
        self.assertEqual(self.results(), {"3/2/out/0.1": "failed"})

    def test_a_loop_check_goes_on_through_an_outage_and_counts_no_edge_across_it(self):
        simulator, direct = self.commission("--do", "input 3 0 00 0000 0000 0000 0000")
        port = free_port()
        relay = self.relay(port, direct)
        walk = self.start(BUILD / "bin/pbctl", "loop-check", "inputs", self.project, *link(port), "--slave", 3,
                          "--timeout-ms", 60000, "--json", stderr=subprocess.PIPE)
        self.await_line(walk.stderr, "one input at a time")
        relay.kill()
        self.await_line(walk.stderr, "The check goes on")
        self.tell(simulator, "input 3 0 01")
        read = ["io", "read", self.project, *link(direct), "--slave", 3]
        self.eventually(lambda: self.json(*read)["signals"]["Tank full"] == 1)
        self.relay(port, direct)
        self.await_line(walk.stderr, "one input at a time")
        self.tell(simulator, "input 3 0 03")
        self.assertEqual(json.loads(walk.stdout.readline())["name"], "Door closed")
        walk.send_signal(signal.SIGINT)
        self.assertEqual(walk.wait(), 0)
        self.assertEqual(self.results(), {"3/1/in/0.1": "passed"})

    def test_a_recording_goes_on_while_another_program_reads_it(self):
        simulator, port = self.commission("--do", "input 7 0 00000001")
        recording = self.dir / "r.pbrec"
        monitor = self.start(BUILD / "bin/pbctl", "monitor", self.project, *link(port), "--slave", 7,
                             "--interval-ms", 20, "--json", "--record", recording)
        positions = (slave["inputs"] for line in monitor.stdout for slave in json.loads(line)["slaves"]
                     if slave["address"] == 7)
        next(positions)
        with contextlib.closing(sqlite3.connect(recording, timeout=60, isolation_level=None)) as reader:
            reader.execute("BEGIN")
            reader.execute("SELECT * FROM recording").fetchall()
            for position in ["00000007", "00000008"]:
                self.tell(simulator, f"input 7 0 {position}")
                self.assertIn(position, positions)
                self.assertEqual(len(list(itertools.islice(positions, 60))), 60)
        monitor.send_signal(signal.SIGINT)
        monitor.communicate()
        self.assertEqual(monitor.returncode, 0)
        self.pbctl("recording", recording, "--channel", "7/in/Position", "--out", self.dir / "r.csv")
        values = [row.split(",")[-1] for row in (self.dir / "r.csv").read_text("utf-8-sig").splitlines()[1:]]
        self.assertEqual([value for value, _ in itertools.groupby(filter(None, values))], ["1", "7", "8"])

    def test_ctrl_c_ends_the_wait_for_a_lock(self):
        lock = open(self.dir / "line.pbproj.lock", "w")
        self.addCleanup(lock.close)
        fcntl.flock(lock, fcntl.LOCK_EX)
        edit = self.start(BUILD / "bin/pbctl", "project", "set", self.project, "--name", "Line 2",
                          stderr=subprocess.PIPE)
        self.await_line(edit.stderr, "Waiting for another program")
        edit.send_signal(signal.SIGINT)
        self.assertIn("Cancelled", edit.communicate()[1])
        self.assertEqual(self.project.read_bytes(), DEMO.read_bytes())
