# SPDX-License-Identifier: GPL-3.0-or-later
"""Channels, the watch table, the loop check, drives and the C header, from a script."""
import json
import shutil
import signal
import subprocess

from harness import BUILD, DEMO, GSD, ROOT, Case, link

STRICT_C99 = ["gcc", "-std=c99", "-pedantic-errors", "-Wall", "-Wextra", "-Werror"]


class Commissioning(Case):
    def setUp(self):
        super().setUp()
        self.project = shutil.copy(DEMO, self.dir / "line.pbproj")

    def channels(self, port, slave):
        return {c["key"]: c for c in self.json("io", "read", self.project, *link(port), "--slave", slave)["channels"]}

    def test_channels_have_values_qualities_and_ranges(self):
        simulator, port = self.commission()
        self.assertEqual(self.channels(port, 5)["5/1/in/0"]["quality"], "good")
        self.tell(simulator, "input 5 0 4148000024")
        self.eventually(lambda: self.channels(port, 5)["5/1/in/0"]["quality"] == "bad")
        self.assertIsNone(self.channels(port, 5)["5/1/in/0"]["value"])
        self.assertIsNone(self.json("io", "read", self.project, *link(port), "--slave", 5)["signals"]["Pressure"])

        self.pbctl("project", "name-channel", self.project, "3/4/out/2", "Valve")
        ranged = ["project", "set-signal", self.project, "--slave", 3, "--slot", 4, "--name", "Valve"]
        self.pbctl(*ranged, "--range", "4..20", status=1)
        self.pbctl(*ranged, "--raw-range", "-27648..27648", "--range", "-10..10")
        write = ["io", "write", self.project, *link(port), "--slave", 3, "--yes"]
        self.assertIn("holds -10 to 10", self.pbctl(*write, "--signal", "Valve", "--value", 11, status=1).stderr)
        self.pbctl(*write, "--signal", "Valve", "--value", 5)
        before = self.json(*write, "--channel", "3/2/out/0.7", "--value", 1)["before"]
        self.assertEqual(before, [{"offset": 0, "value": 0, "mask": 0x80}])
        self.assertEqual(self.json("io", "read", self.project, *link(port), "--slave", 3)["outputs"], "8000003600")
        bit = self.channels(port, 3)["3/2/out/0.7"]
        self.assertEqual([bit[key] for key in "slot direction byte bit type value".split()], [2, "out", 0, 7, "bit", 1])

        self.pbctl("watch", "add", self.project, "3/out/Valve", "7/0/in/0", "4/1/in/0")
        self.pbctl("watch", "remove", self.project, "7/in/Position")
        self.pbctl("watch", "add", self.project, "9/1/in/0", status=1)
        valve, status_word = self.json("watch", "read", self.project, *link(port))["channels"]
        self.assertEqual(valve["value"], 5)
        self.assertIn("switching on inhibited", status_word["remark"])
        self.assertEqual(len(self.json("project", "channels", self.project, "--watched")["channels"]), 2)

    def test_monitor_reads_only_the_slaves_asked_for(self):
        _, port = self.commission()
        recording = self.dir / "r.pbrec"
        result = self.pbctl("monitor", self.project, *link(port), "--slave", 3, "--slave", 7, "--cycles", 3, "--json",
                            "--interval-ms", 10, "--record", recording, "--channel", "3/3/in/6")
        last = json.loads(result.stdout.splitlines()[-1])
        self.assertEqual([slave["address"] for slave in last["slaves"] if slave["inputs"]], [3, 7])
        self.assertIn("3/3/in/6", [channel["key"] for channel in self.json("recording", recording)["channels"]])
        self.pbctl("monitor", self.project, *link(port), "--slave", 9, status=1)

    def test_a_loop_check_goes_on_from_run_to_run(self):
        simulator, port = self.commission("--do", "input 3 0 00 0000 0000 0000 0000")
        walk = self.start(BUILD / "bin/pbctl", "loop-check", "inputs", self.project, *link(port), "--slave", "3",
                          "--json", stderr=subprocess.PIPE)
        self.assertIn("one input at a time", walk.stderr.readline())
        self.tell(simulator, "input 3 0 02")
        self.assertEqual(json.loads(walk.stdout.readline())["name"], "Door closed")
        pulse = self.pbctl("loop-check", "pulse", self.project, "3/out/Horn", *link(port), "--ms", 50, "--yes")
        self.assertIn("mark --simulated", pulse.stdout)
        self.assertEqual(self.channels(port, 3)["3/2/out/0.1"]["value"], 0)
        self.pbctl("loop-check", "mark", self.project, "3/out/Horn", "--result", "failed", "--note", "=silent",
                   "--simulated")
        done = [c for c in self.json("loop-check", "show", self.project)["channels"] if c["time"]]
        self.assertEqual([(c["name"], c["result"]) for c in done], [("Door closed", "passed"), ("Horn", "failed")])
        self.assertEqual([c["simulated"] for c in done], [True, True])
        self.pbctl("loop-check", "show", self.project, "--out", self.dir / "loops.csv")
        self.assertIn(",'=silent", (self.dir / "loops.csv").read_text("utf-8-sig").replace('"', ""))
        self.pbctl("loop-check", "reset", self.project, "--yes")
        self.assertIn("0 passed, 0 failed", self.pbctl("loop-check", "show", self.project).stdout)

    def test_a_closed_terminal_ends_a_pulse(self):
        _, port = self.commission()
        pulse = self.start(BUILD / "bin/pbctl", "loop-check", "pulse", self.project, "3/out/Horn", *link(port),
                           "--ms", "60000", "--yes", stderr=subprocess.PIPE)
        self.eventually(lambda: self.channels(port, 3)["3/2/out/0.1"]["value"] == 1)
        pulse.send_signal(signal.SIGHUP)
        self.assertIn("Cancelled", pulse.communicate()[1])
        self.assertEqual(self.channels(port, 3)["3/2/out/0.1"]["value"], 0)

    def test_the_demos_drive_answers(self):
        _, port = self.commission()
        ramp = [*link(port), "--slave", 4, "--parameter", 1120]
        self.assertEqual(self.json("drive", "write", *ramp, "--value", 2.5, "--yes")["values"], [2.5])
        self.assertEqual(self.json("drive", "write", *ramp, "--value", 999, "--yes", status=1)["refusal"]["error"], 2)
        self.assertEqual(self.json("drive", "read", *ramp)["values"], [2.5])
        self.assertIn("no such drive object", self.pbctl("drive", "read", *ramp, "--object", 7, status=1).stderr)

    def test_a_c_program_configures_the_board_from_the_header_alone(self):
        self.pbctl("project", "set", self.project, "--name", "*/ ??/ /* \\")
        for bit, name in enumerate(["阀 1", "泵 1", "a-b", "a b", "*/"], 2):
            self.pbctl("project", "name-channel", self.project, f"3/2/out/0.{bit}", name)
        self.pbctl("project", "export", self.project, "--format", "c", "--out", self.dir / "project.h")
        modbus = self.run_program("pkg-config", "--cflags", "--libs", "libmodbus").stdout.split()
        host = self.dir / "host"
        self.run_program(*STRICT_C99, "-I", self.dir, ROOT / "tests/app/dpram_host.c", "-o", host, *modbus)
        _, port = self.pbsim("--do", "input 7 0 01020304")
        self.assertEqual(int(self.run_program(host, port).stdout), 0x01020304)
        self.await_data_exchange(port)
        read = self.json("io", "read", self.project, *link(port), "--slave", 3)
        self.assertEqual((read["signals"]["Horn"], read["layout_verified"]), (1, True))

    def test_a_project_with_errors_or_another_format_is_not_exported(self):
        export = ["project", "export", self.project, "--out", self.dir / "project.h", "--format"]
        self.pbctl(*export, "pascal", status=2)
        self.pbctl("project", "add-slave", self.project, "--gsd", GSD / "EXA_EA01.gsd", "--address", 9)
        self.pbctl(*export, "c", status=1)
        self.assertFalse((self.dir / "project.h").exists())
