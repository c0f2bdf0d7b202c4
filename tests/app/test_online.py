# SPDX-License-Identifier: GPL-3.0-or-later
import json
import signal
import socket

from harness import BUILD, DEMO, ROOT, SAMPLES, Case, free_port, link

FIRMWARE = ROOT / "examples/firmware/simulator-2.1.pbfw"


class Online(Case):
    def test_the_contract(self):
        simulator, port = self.commission()
        at = link(port)
        status = self.json("status", *at)
        self.assertEqual(status["master"]["mode"], "operate")
        self.assertIsInstance(status["device"]["temperature_c"], int)
        self.assertEqual([(s["address"], s["configured"], s["online"], s["retries"], s["dropouts"]) for s in status["slaves"][-2:]],
                         [(7, True, True, 0, 0), (126, False, True, 0, 0)])
        self.pbctl("io", "write", DEMO, *at, "--slave", 6, "--offset", 1, "--data", "0xA5", "--yes")
        self.pbctl("io", "write", DEMO, *at, "--slave", 6, "--signal", "Valve 1", "--value", 1, "--yes")
        self.eventually(lambda: self.json("io", "read", DEMO, *at, "--slave", 6)["inputs"] == "01A5")
        record = ["--slave", 4, "--slot", 1, "--index", 3]
        self.assertEqual(self.json("dpv1", "read", *at, *record, status=1)["refusal"]["error_code_1"], 0xB0)
        self.pbctl("dpv1", "write", *at, *record, "--data", "01 02,03", "--class", 2, "--yes")
        self.assertEqual(self.json("dpv1", "read", *at, *record, "--length", 2)["data"], "0102")
        self.pbctl("set-address", *at, "--from", 126, "--to", 20, "--ident", "0xEA06", "--lock", "--yes")
        self.assertEqual(self.tell(simulator, "swap 4 1 #1"), "ok")
        self.eventually(lambda: self.json("why", *at, "--slave", 4)["slaves"][0]["verdict"]["kind"] == "configuration_fault")
        self.assertIsNone(self.json("io", "read", DEMO, *at, "--slave", 4, status=1)["inputs"])
        self.pbctl("report", DEMO, *at, "--out", self.dir / "r.html")
        self.assertIn("Configuration fault", (self.dir / "r.html").read_text())
        entries = self.json("syslog", *at)["entries"]
        self.assertEqual((entries[0]["critical"], entries), (True, sorted(entries, key=lambda entry: entry["time"])))
        for words in (["group", "freeze", "--group", 2], ["outputs", "off", "--slave", 3], ["counters", "clear"],
                      ["device", "set-clock"], ["mode", "offline"], ["device", "self-test"], ["registers", "write", "DPRM_HOSTTST", 5]):
            self.pbctl(*words, *at, "--yes")
        self.assertEqual(self.json("registers", "read", "HOSTTST", *at)["rows"][0][-1], "5")
        self.assertEqual(self.json("device", "settings", *at, "--name", "一号", "--yes")["name"], "一号")
        self.assertEqual(self.json("status", *at)["master"]["mode"], "offline")

    def test_nothing_changes_unasked_or_read_only(self):
        _, port = self.commission()
        self.assertIn("--yes", self.pbctl("mode", "stop", *link(port), status=1).stderr)
        self.pbctl("mode", "stop", *link(port), "--yes=no", status=1)
        self.assertIn("read-only", self.pbctl("mode", "stop", *link(port), "--yes", "--read-only", status=1).stderr)
        self.assertEqual(self.json("status", *link(port), "--read-only")["master"]["mode"], "operate")
        self.assertIn("Cannot reach", self.pbctl("status", *link(free_port()), status=3).stderr)

    def test_another_profile(self):
        profile = ["--profile", SAMPLES / "profile-v1.xml"]
        _, port = self.pbsim(*profile)
        self.assertIn('base="4096" addressing="byte"', self.pbctl("probe", *link(port), "--unit", 7, status=1).stdout)
        self.pbctl("download", DEMO, *link(port), *profile, "--yes")
        self.pbctl("probe", *link(port), *profile)

    def test_monitor_reports_a_lost_link_reconnects_and_records(self):
        simulator, port = self.commission()
        monitor = self.start(BUILD / "bin/pbctl", "monitor", DEMO, *link(port), "--interval-ms", 20, "--json", "--record", self.dir / "r.pbrec")
        polls = map(json.loads, monitor.stdout)
        self.assertEqual(len(next(polls)["slaves"][0]["inputs"]), 18)
        self.tell(simulator, "power-cycle")
        self.assertEqual(next(poll for poll in polls if poll["link"] == "down")["slaves"], [])
        self.assertEqual(next(poll for poll in polls if poll["link"] == "up")["events"][0]["change"], "went")
        monitor.send_signal(signal.SIGINT)
        monitor.communicate()
        self.assertEqual(monitor.returncode, 0)
        self.assertIn("The link is down", self.pbctl("recording", self.dir / "r.pbrec").stdout)
        self.assertEqual(len(self.pbctl("monitor", DEMO, *link(port), "--cycles", 3, "--interval-ms", 1, "--json").stdout.splitlines()), 3)

    def test_ctrl_c_ends_a_wait_of_ten_minutes(self):
        with socket.create_server(("127.0.0.1", 0)) as silent:
            process = self.start(BUILD / "bin/pbctl", "download", DEMO, *link(silent.getsockname()[1]), "--timeout-ms", 600000, "--yes")
            with silent.accept()[0]:
                process.send_signal(signal.SIGINT)
                self.assertEqual(process.wait(60), 1)

    def test_a_list_of_gateways(self):
        ports = [self.pbsim()[1], free_port(), self.pbsim()[1]]
        (self.dir / "list").write_text("# line 1\r\n" + "".join(f"127.0.0.1:{port}\r\n" for port in ports), encoding="utf-8-sig")
        upgrade = ["firmware", "upgrade", FIRMWARE, "--list", self.dir / "list", "--yes"]
        self.assertEqual([g["result"] for g in self.json(*upgrade, status=3)["gateways"]], ["upgraded", "failed", "skipped"])
        self.assertEqual([g["after"] for g in self.json(*upgrade, "--keep-going", status=3)["gateways"]], ["2.1", "", "2.1"])

    def test_a_bad_line_in_the_list_upgrades_nothing(self):
        port = self.pbsim()[1]
        for bad in ("127.0.0.1;502", "127.0.0.1:70000"):
            (self.dir / "list").write_text(f"127.0.0.1：{port}\r\n\r\n{bad}\r\n", encoding="utf-16")
            self.assertIn("list:3: ", self.pbctl("firmware", "upgrade", FIRMWARE, "--list", self.dir / "list", "--yes", status=1).stderr)
        self.assertEqual(self.json("status", *link(port))["device"]["firmware_version"], "2.0")

    def test_a_raw_image_needs_its_flag_and_survives_a_restart(self):
        simulator, port = self.pbsim("--state", self.dir / "state")
        self.run_program(BUILD / "bin/pbsim", "--make-image", self.dir / "i.bin", "--image-version", "0x0307")
        self.pbctl("firmware", "upgrade", self.dir / "i.bin", *link(port), "--yes", status=1)
        self.assertIn("unpublished", self.pbctl("firmware", "upgrade", self.dir / "i.bin", *link(port), "--yes", "--raw").stderr)
        simulator.kill()
        _, port = self.pbsim("--state", self.dir / "state")
        self.assertEqual(self.json("status", *link(port))["device"]["firmware_version"], "3.7")
