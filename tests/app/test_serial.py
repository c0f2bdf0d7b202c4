# SPDX-License-Identifier: GPL-3.0-or-later
import json
import os
import pty
import subprocess
import sys

from harness import BUILD, SAMPLES, Case

PLAN = SAMPLES / "plan-v1.pbplan"


class Serial(Case):
    def test_a_plan_runs_against_pymodbus(self):
        ours, theirs = self.dir / "a", self.dir / "b"
        self.start("socat", "pty,raw,echo=0,link=a", "pty,raw,echo=0,link=b", cwd=self.dir)
        self.eventually(lambda: ours.exists() and theirs.exists())
        server = self.start(sys.executable, "peer.py", theirs.resolve(), "0=0x001F", "19=1", "99=0x0029")
        attempt = ["profinet", "rbcm", "try", PLAN, "--serial", ours]
        self.eventually(lambda: subprocess.run([BUILD / "bin/pbctl", *attempt], capture_output=True).returncode == 0)
        slots = self.json(*attempt, "--write", "9=0050")["slots"]
        self.assertEqual([slot["data"][:4] for slot in slots], ["0100", "20", "001F", "0029", "", "", "", ""])
        self.pbctl(*attempt, "--write", "6=05", "--arm", status=1)
        self.pbctl(*attempt, "--write", "6=05", "--write", "9=0050", "--arm", "--yes")
        self.assertEqual([server.stdout.readline() for _ in range(2)], ["write 9 1 0 1 0 0 0 0 0\n", "write 0 80\n"])

    def test_mbpoll_reads_the_simulated_card(self):
        _, port = self.pbsim("--card")
        self.assertIn("0x0001", self.run_program("mbpoll", "-m", "rtu", "-b", 115200, "-P", "none", "-1", "-0", "-t", "3:hex", "-r", 0, port).stdout)

    def test_from_the_generator_to_cyclic_data(self):
        product = self.dir / "p.pbpn"
        files = self.json("profinet", "gsdml", "--vendor-id", "0xFFF0", "--device-id", 9, "--vendor", "厂商", "--name", "a/b */",
                          "--module", "输入:2:2", "--module", "输出:0:1", "--out", self.dir / "out", "--save", product)
        shown = self.json("gsd", "show", files["gsdml"])
        self.assertEqual((shown["vendor"], [(m["name"], m["input_bytes"], m["output_bytes"]) for m in shown["modules"]]),
                         ("厂商", [("输入", 2, 2), ("输出", 0, 1)]))
        self.run_program("gcc", "-Werror", "-fsyntax-only", "-x", "c", files["header"])
        _, port = self.pbsim("--product", product)
        bench = ["profinet", "card", "--serial", port, "--gsdml", files["gsdml"], "--cycles", 12, "--interval-ms", 1, "--timeout-ms", 2000, "--yes"]
        self.assertIn("never connect", self.pbctl(*bench, "--device-id", 8, status=1).stderr)
        self.assertEqual(json.loads(self.pbctl(*bench, "--inputs", "BEEF", "--json").stdout.splitlines()[-1])["outputs"][:4], "BEEF")

    def test_plans_are_edited_and_bad_ports_named(self):
        plan = self.dir / "p.pbplan"
        rbcm = ["profinet", "rbcm"]
        self.pbctl(*rbcm, "new", plan, "--mode", "slave", "--response-timeout-ms", 1000)
        self.pbctl(*rbcm, "set-slot", plan, "--slot", 2, "--remove", status=1)
        self.pbctl(*rbcm, "add-slot", plan, "--count", 4)
        self.pbctl(*rbcm, "add-slot", plan, "--direction", "out", "--count", 3)
        self.pbctl(*rbcm, "set-slot", plan, "--slot", 3, "--to", 2)
        self.assertEqual([s["modbus"] for s in self.json(*rbcm, "show", plan)["slots"]], ["40001..40003", "40004..40007"])
        self.pbctl(*rbcm, "try", plan, "--serial", self.pbsim("--plan", plan)[1])
        self.assertIn("/no/port", self.pbctl(*rbcm, "try", plan, "--serial", "/no/port", status=3).stderr)

    def test_an_endless_trial_ends_with_its_reader(self):
        trial = self.start(BUILD / "bin/pbctl", "profinet", "rbcm", "try", PLAN, "--cycles", "0",
                           "--serial", self.pbsim("--plan", PLAN)[1])
        trial.stdout.readline()
        trial.stdout.close()
        self.eventually(lambda: trial.poll() is not None)

    def test_the_monitor_port_is_stamped_and_saved(self):
        far, near = pty.openpty()
        self.addCleanup(os.close, far)
        self.addCleanup(os.close, near)
        viewer = self.start(BUILD / "bin/pbctl", "profinet", "rbcm", "monitor", "--serial", os.ttyname(near), "--lines", 2, "--out", self.dir / "log")

        def ended():
            os.write(far, "发送 01 03\r\n".encode("gbk"))
            return viewer.poll() is not None

        self.eventually(ended)
        self.assertRegex((self.dir / "log").read_text(), r"\d\d:\d\d:\d\d\.\d{3}  发送 01 03\n$")
