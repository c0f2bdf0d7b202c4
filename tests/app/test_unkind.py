# SPDX-License-Identifier: GPL-3.0-or-later
"""pbctl beside a running plant."""
import json
import signal
import subprocess

from harness import BUILD, DEMO, ROOT, Case, free_port, link

FIRMWARE = ROOT / "examples/firmware/simulator-2.1.pbfw"


class Unkind(Case):
    def demo_copy(self):
        path = self.dir / "line.pbproj"
        path.write_bytes(DEMO.read_bytes())
        return path

    def test_a_day_beside_a_plc(self):
        simulator, port = self.commission("--unkind")
        at = link(port)
        write = ["io", "write", DEMO, *at, "--slave", 6, "--data", "A5"]
        self.assertTrue(self.json(*write, "--yes")["layout_verified"])
        self.eventually(lambda: self.json("io", "read", DEMO, *at, "--slave", 6)["inputs"] == "A500")
        polls = self.pbctl("monitor", DEMO, *at, "--cycles", 3, "--interval-ms", 1500, "--json").stdout.splitlines()
        self.assertEqual([(poll["link"], poll["stalled"]) for poll in map(json.loads, polls)], 3 * [("up", False)])
        self.assertIn('max-read="64"', self.pbctl("probe", *at, status=1).stdout)
        self.assertEqual(self.json("download", DEMO, *at, "--yes")["changes"], ["No register moves."])

        self.tell(simulator, "power-cycle")
        self.eventually(lambda: subprocess.run([BUILD / "bin/pbctl", "status", *at], env=self.env,
                                               capture_output=True).returncode == 0)
        self.assertIn("configuration is not verified", self.pbctl(*write, status=1).stderr)
        result = self.json(*write, "--yes")
        self.assertFalse(result["layout_verified"])
        self.assertIn("configuration is not verified", result["message"])
        self.assertIn("Choose Stop", self.pbctl("mode", "clear", *at, "--yes", status=1).stderr)

        self.tell(simulator, "hang on")
        self.assertTrue(self.json("status", *at)["stalled"])
        self.tell(simulator, "hang off")
        self.pbctl("mode", "stop", *at, "--yes")
        self.assertEqual(self.json("status", *at)["master"]["mode"], "stop")

    def test_a_moved_layout_waits_for_with_controller(self):
        _, port = self.commission("--plc-outputs", "on")
        project = self.demo_copy()
        self.pbctl("project", "remove-slave", project, "--slave", 4)
        download = ["download", project, *link(port)]
        self.assertIn("from register 2057 to 2051", self.pbctl(*download, status=1).stderr)
        self.assertIn("--with-controller", self.pbctl(*download, "--yes", status=1).stderr)
        self.assertEqual(self.json("status", *link(port))["master"]["mode"], "offline")
        self.pbctl(*download, "--yes", "--with-controller")

    def test_without_yes_a_missing_gateway_is_still_a_refusal(self):
        self.assertIn("--yes", self.pbctl("download", DEMO, *link(free_port()), status=1).stderr)

    def test_downloads_are_offered_restored_and_forgotten(self):
        _, port = self.commission()
        at = link(port)
        self.assertIn("--project", self.pbctl("status", *at).stderr)
        self.pbctl("downloads", "restore", *at, "--out", self.dir / "back.pbproj")
        self.assertEqual(self.json("project", "diff", DEMO, self.dir / "back.pbproj")["differences"], [])
        self.assertEqual(self.json("downloads", "list", *link(self.pbsim("--serial", 2)[1]))["downloads"], [])
        self.pbctl("downloads", "forget", *at, "--yes")
        self.assertEqual(self.json("downloads", "list", *at)["downloads"], [])

    def test_a_closed_pipe_does_not_break_off_a_download(self):
        _, port = self.pbsim("--delay-ms", 5)
        download = self.start(BUILD / "bin/pbctl", "download", DEMO, *link(port), "--yes", stderr=subprocess.STDOUT)
        download.stdout.readline()
        download.stdout.close()
        self.assertEqual(download.wait(), 0)
        self.assertEqual(self.json("status", *link(port))["master"]["mode"], "operate")

    def test_a_lost_terminal_does_not_break_off_an_upgrade(self):
        _, port = self.pbsim("--delay-ms", 5)
        upgrade = self.start(BUILD / "bin/pbctl", "firmware", "upgrade", FIRMWARE, *link(port), "--yes",
                             stderr=subprocess.STDOUT)
        next(line for line in upgrade.stdout if "Sending the firmware" in line)
        upgrade.send_signal(signal.SIGHUP)
        self.assertEqual(upgrade.wait(), 0)
        self.assertEqual(self.json("status", *link(port))["device"]["firmware_version"], "2.1")

    def test_a_host_is_decimal(self):
        self.assertIn("127.0.0.1:", self.pbctl("probe", "--host", "127.0.0.001", "--port", self.pbsim()[1]).stdout)
        self.assertIn("four numbers", self.pbctl("status", "--host", "127.0.1", status=2).stderr)
