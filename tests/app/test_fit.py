# SPDX-License-Identifier: GPL-3.0-or-later
"""First contact with a gateway from the command line."""
import os
import subprocess
import unittest
from pathlib import Path

from harness import BUILD, DEMO, SAMPLES, Case, link

CORPUS = os.environ.get("PBSTUDIO_CORPUS")


class Fit(Case):
    def test_a_narrow_gateway_is_fitted_downloaded_and_confirmed(self):
        first, second = self.dir / "first.xml", self.dir / "second.xml"
        simulator, port = self.pbsim("--profile", SAMPLES / "profile-v1-narrow.xml", "--copy-delay-ms", 20)
        at = link(port)
        self.assertIn("gateway check", self.pbctl("download", DEMO, *at, "--yes", status=1).stderr)
        found = self.json("probe", *at, "--fit", "--profile-out", first, "--yes")
        self.assertLessEqual({"link", "pipe"}, set(found["confirmed"]))
        # A small image is not mapped before the download, so the function that reads it is unknown.
        self.assertFalse({"window", "image"} & set(found["confirmed"]))
        self.pbctl("download", DEMO, *at, "--profile", first, "--yes")
        self.eventually(lambda: self.json("io", "read", DEMO, *at, "--profile", first, "--slave", 6)["inputs"])

        guided = [BUILD / "bin/pbctl", "probe", *at, "--fit", "--yes", "--project", DEMO, "--profile-out", second,
                  "--input", "3/in/Tank full", "--input", "6/in/Valve 1 open",
                  "--input", "3/in/Tank full", "--input", "6/0/in/0.1"]
        with subprocess.Popen(list(map(str, guided)), env=self.env, text=True, stdin=subprocess.PIPE,
                              stdout=subprocess.PIPE, stderr=subprocess.PIPE) as check:
            for at_three, at_six in ((0, 0), (1, 0), (0, 1), (0, 0), (0, 0), (1, 0), (0, 2), (0, 0)):
                self.assertTrue(any(line.startswith("Step") for line in check.stderr))
                self.tell(simulator, f"input 3 0 0{at_three}")
                self.tell(simulator, f"input 6 0 0{at_six}")
                print(file=check.stdin, flush=True)
            report, errors = check.communicate()
        self.assertEqual(check.returncode, 0, errors)
        self.assertNotIn("127.0.0.1", report)
        self.assertRegex(second.read_text(), '<image .*packing="byte" first-byte="high".* confirmed="on"')
        self.assertRegex(second.read_text(), '<window .* confirmed="on"')

    def test_a_checksum_that_a_new_board_hides_can_be_chosen(self):
        truth, out = self.dir / "truth.xml", self.dir / "gateway.xml"
        truth.write_text('<pbstudio-profile version="1"><pipe check="crc32"/></pbstudio-profile>')
        at = link(self.pbsim("--profile", truth, "--one-error-code", "on", "--unknown-slave-error", "on")[1])
        found = self.json("probe", *at, "--fit", "--check", "crc32", "--profile-out", out, "--yes")
        self.assertNotIn("pipe", found["confirmed"])
        self.pbctl("download", DEMO, *at, "--profile", out, "--yes")

    def test_the_worst_case_simulation_is_fitted_and_downloaded(self):
        at = link(self.pbsim("--unkind", "--copy-delay-ms", 20)[1])
        out = self.dir / "gateway.xml"
        for _ in ("new", "running"):
            self.assertTrue(self.json("probe", *at, "--fit", "--profile-out", out, "--force", "--yes")["fits"])
            self.pbctl("download", DEMO, *at, "--profile", out, "--with-controller", "--yes")
        self.assertRegex(out.read_text(), '<pipe check="crc16".* confirmed="on"')
        self.assertIn('max-read="64"', out.read_text())

    @unittest.skipUnless(CORPUS, "PBSTUDIO_CORPUS is not set")
    def test_real_devices_are_fitted_downloaded_watched_pulsed_and_stopped_in_the_worst_case(self):
        project, out = self.dir / "real.pbproj", self.dir / "gateway.xml"
        self.pbctl("project", "new", project)
        self.pbctl("project", "add-slave", project, "--gsd", Path(CORPUS, "gsd/SI0180fd.gse"), "--address", 4,
                   "--module", "#1")
        self.pbctl("project", "add-slave", project, "--gsd", Path(CORPUS, "gsd/SIEM000A.GSE"), "--address", 5)
        self.pbctl("project", "add-slave", project, "--gsd", Path(CORPUS, "gsd/wagob757.gsd"), "--address", 6,
                   "--module", "750-343 No PI Channel", "--module", "750-530  8 DO/24 V DC/0.5 A")
        simulator, port = self.pbsim("--plant", project, "--unkind", "--copy-delay-ms", 20)
        self.tell(simulator, "mood plc-outputs 0")
        self.pbctl("probe", *link(port), "--fit", "--profile-out", out, "--yes")
        self.pbctl("project", "set", project, *link(port), "--profile", out)
        self.pbctl("download", project, "--yes")
        self.eventually(lambda: [slave["state"] for slave in self.json("status", "--project", project)["slaves"]]
                        == ["data_exchange"] * 3)
        bit = next(channel["key"] for channel in self.json("project", "channels", project, "--slave", 6)["channels"]
                   if channel["direction"] == "out" and channel["type"] == "bit")
        self.pbctl("watch", "add", project, bit)
        self.assertIn("has ended", self.pbctl("loop-check", "pulse", project, bit, "--ms", 100, "--yes").stdout)
        self.assertEqual(self.json("watch", "read", project)["channels"][0]["value"], 0)
        self.pbctl("mode", "stop", "--project", project, "--yes")
        self.pbctl("watch", "read", project, status=1)

    def test_no_file_is_written_without_a_fit_or_without_consent(self):
        at = link(self.pbsim()[1])
        out = self.dir / "gateway.xml"
        self.pbctl("probe", *at, "--unit", 9, "--fit", "--profile-out", out, "--yes", status=1)
        self.assertIn("--yes", self.pbctl("probe", *at, "--fit", "--profile-out", out, status=1).stderr)
        self.pbctl("probe", *at, "--profile-out", out, status=2)
        self.assertFalse(out.exists())
        out.write_text("mine")
        self.assertIn("--force", self.pbctl("probe", *at, "--fit", "--profile-out", out, "--yes", status=1).stderr)
        self.assertEqual(out.read_text(), "mine")
