# SPDX-License-Identifier: GPL-3.0-or-later
import json
import os
import random
import resource
import shutil
import signal
import time
import zipfile

from harness import BUILD, DEMO, GSD, SAMPLES, Case


class Offline(Case):
    def setUp(self):
        super().setUp()
        self.project = self.dir / "项目.pbproj"
        self.pbctl("project", "new", self.project, "--baud", "500k", "--master", 2)

    def edit(self, verb, *words, status=0):
        return self.pbctl("project", verb, self.project, *words, status=status)

    def test_compile_keeps_its_contract(self):
        self.edit("add-slave", "--gsd", GSD / "EXA_EA01.gsd", "--address", 9, "--module", " 8 DO ", "--module", "#4", "--dpv1", "off")
        self.edit("add-slave", "--gsd", GSD / "EXA_EA04.gsd", "--address", 4)
        result = self.json("compile", self.project)
        expected = dict(baud=500000, tslot=200, min_tsdr=11, max_tsdr=100, tid1=37, tid2=100, gap=10, retries=1, hsa=126)
        self.assertEqual({key: result["bus"][key] for key in expected}, expected)
        self.assertEqual([(s["address"], s["chk_cfg"], s["input_bytes"], s["output_bytes"]) for s in result["slaves"]],
                         [(4, "31", 2, 2), (9, "2053", 8, 1)])
        self.assertEqual(result["slaves"][1]["set_prm"][6:], "0BEA0100" "40000001" "0100" "02820000")
        self.assertEqual((result["frames"][0], len(result["frames"]), result["problems"]), ("00010002000000002580", 4, []))
        self.edit("set", "--tslot", 50)
        self.assertEqual(self.json("compile", self.project, status=1)["problems"][0]["severity"], "error")

    def test_refusals_and_wrong_usage_change_nothing(self):
        before = self.project.read_bytes()
        add = ["add-slave", "--gsd", GSD / "EXA_EA01.gsd"]
        self.assertIn('Did you mean "8 DI"', self.edit(*add, "--module", "8DI", status=1).stderr)
        self.edit(*add, "--address", 2, status=1)
        self.edit("add-slave", "--gsd", GSD / "EXA_EA04.gsd", "--dpv1", "on", status=1)
        self.edit("new", status=1)
        for words in (["add-slave"], ["set", "--baud", "7M"], ["set", "--colour", "red"]):
            self.edit(*words, status=2)
        self.pbctl(status=2)
        self.assertIn("--host", self.pbctl("download", self.project, "--yes", status=2).stderr)
        self.assertEqual(self.project.read_bytes(), before)

    def test_every_edit_of_the_window(self):
        shutil.copy(DEMO, self.project)
        three = ["--slave", 3]
        self.edit("add-module", *three, "--slot", 1, "--module", "16 DI")
        self.edit("move-module", *three, "--slot", 1, "--to", 5)
        self.edit("remove-module", *three, "--slot", 4)
        self.edit("replace-module", *three, "--slot", 2, "--module", "Empty slot")
        self.edit("set-parameter", *three, "--slot", 3, "--name", "Range", "--value", "0..20 mA")
        self.edit("set-parameter", *three, "--slot", 3, "--name", "Range", "--value", 3, status=1)
        self.edit("set-signal", *three, "--slot", 1, "--name", "Tank full", "--rename", "Full")
        self.edit("remove-signal", *three, "--slot", 1, "--name", "Door closed")
        self.edit("copy-slave", *three, "--address", 30)
        self.edit("set-slave", "--slave", 30, "--watchdog-ms", 1000, "--alarms", "process,diagnostic")
        self.edit("remove-slave", "--slave", 5)
        self.assertIn("ident number changes", self.edit("replace-gsd", "--slave", 7, "--gsd", GSD / "EXA_EA06.gsd").stdout)
        shown = self.json("project", "show", self.project, "--slave", 30)
        self.assertEqual([(s["module"], s["prm"]) for s in shown["slots"]],
                         [("8 DI", "0101"), ("Empty slot", ""), ("4 AI", "03810000"), ("16 DI", "0401")])
        self.assertEqual([s["name"] for s in shown["slots"][0]["signals"]], ["Full (2)"])
        self.assertIn('Range changes from "4..20 mA" to "0..20 mA"', self.pbctl("project", "diff", DEMO, self.project).stdout)

    def test_gsd_commands(self):
        bad = self.dir / "bad.gsd"
        bad.write_bytes((GSD / "EXA_EA04.gsd").read_bytes() + b"User_Prm_Data=1,x\n")
        self.assertEqual(self.pbctl("gsd", "check", GSD).stdout, "")
        self.assertRegex(self.pbctl("gsd", "check", bad, GSD, status=1).stdout, r"^Error: .*bad\.gsd:\d+: [^\n]*\n$")
        files = [GSD / "EXA_EA04.gsd", SAMPLES / "GSDML-V2.35-Example-Valve-20260101.xml", bad]
        valve, gsdml, broken = map(json.loads, self.pbctl("gsd", "show", *files, "--json", status=1).stdout.splitlines())
        self.assertEqual((valve["ident"], valve["prm"], valve["modules"][0]["cfg"]), (0xEA04, "0001", "31"))
        self.assertEqual((gsdml["vendor_id"], len(gsdml["access_points"]), len(gsdml["modules"])), (0xFFF0, 1, 1))
        self.assertIn("line", broken["problems"][0])
        decoded = self.json("diag", "decode", "--gsd", files[0], "--data", "08 04 00 01 EA 04 02 02")
        self.assertEqual(decoded["findings"][1]["text"], "Valve supply missing")

    def test_a_zip_cannot_leave_the_catalog(self):
        with zipfile.ZipFile(self.dir / "a.zip", "w", zipfile.ZIP_DEFLATED) as archive:
            archive.writestr("../../阀.GSD", (GSD / "EXA_EA04.gsd").read_bytes())
            archive.writestr("huge.gsd", b" " * (17 << 20))
        self.assertIn("limit", self.pbctl("gsd", "import", self.dir / "a.zip", status=1).stderr)
        self.assertEqual([d["file"] for d in self.json("gsd", "list", "valve")["devices"]], [str(self.dir / "pbstudio/gsd/阀.GSD"), ":/examples/gsd/EXA_EA04.gsd"])

    def test_messages_follow_the_language(self):
        self.edit("add-slave", "--gsd", GSD / "EXA_EA01.gsd")
        self.assertIn("模块", self.pbctl("compile", self.project, "--lang", "zh_CN", status=1).stdout)
        self.env["LANGUAGE"] = "zh_CN"
        self.assertIn("模块", self.pbctl("compile", self.project, status=1).stdout)

    def test_a_full_disk_leaves_the_old_file(self):
        def limit(size):
            signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
            resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))

        shutil.copy(DEMO, self.project)
        for size in (0, 4096, DEMO.stat().st_size - 10):
            result = self.pbctl("project", "set", self.project, "--hsa", 100, status=1, preexec_fn=lambda: limit(size))
            self.assertIn("Cannot save", result.stderr)
            self.assertEqual(self.project.read_bytes(), DEMO.read_bytes())

    def test_a_kill_while_saving_leaves_a_whole_file(self):
        big = self.dir / "big.gsd"
        big.write_bytes((GSD / "EXA_EA04.gsd").read_bytes() + b"; filler\n" * 100000)
        self.edit("add-slave", "--gsd", big)
        started = time.monotonic()
        self.edit("set", "--hsa", 100)
        duration = time.monotonic() - started
        delays = random.Random(8)
        for hsa in range(60, 80):
            process = self.start(BUILD / "bin/pbctl", "project", "set", self.project, "--hsa", hsa)
            time.sleep(delays.uniform(0.5, 1) * duration)
            os.kill(process.pid, signal.SIGKILL)
            process.wait()
            self.assertEqual(len(self.json("compile", self.project)["slaves"]), 1)
