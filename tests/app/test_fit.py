# SPDX-License-Identifier: GPL-3.0-or-later
"""First contact with a gateway from the command line."""
import subprocess

from harness import BUILD, DEMO, SAMPLES, Case, link


class Fit(Case):
    def test_a_narrow_gateway_is_fitted_downloaded_and_confirmed(self):
        first, second = self.dir / "first.xml", self.dir / "second.xml"
        simulator, port = self.pbsim("--profile", SAMPLES / "profile-v1-narrow.xml", "--copy-delay-ms", 20)
        at = link(port)
        self.assertIn("probe --fit", self.pbctl("download", DEMO, *at, "--yes", status=1).stderr)
        found = self.json("probe", *at, "--fit", "--profile-out", first, "--yes")
        self.assertLessEqual({"link", "window", "pipe"}, set(found["confirmed"]))
        self.assertNotIn("image", found["confirmed"])
        self.pbctl("download", DEMO, *at, "--profile", first, "--yes")
        self.eventually(lambda: self.json("io", "read", DEMO, *at, "--profile", first, "--slave", 6)["inputs"])

        guided = [BUILD / "bin/pbctl", "probe", *at, "--fit", "--yes", "--project", DEMO, "--profile-out", second,
                  "--input", "3/in/Tank full", "--input", "6/in/Valve 1 open"]
        with subprocess.Popen(list(map(str, guided)), env=self.env, text=True, stdin=subprocess.PIPE,
                              stdout=subprocess.PIPE, stderr=subprocess.PIPE) as check:
            for at_three, at_six in ((0, 0), (1, 0), (0, 1), (0, 0)):
                self.assertTrue(any(line.startswith("Step") for line in check.stderr))
                self.tell(simulator, f"input 3 0 0{at_three}")
                self.tell(simulator, f"input 6 0 0{at_six}")
                print(file=check.stdin, flush=True)
            report, errors = check.communicate()
        self.assertEqual(check.returncode, 0, errors)
        self.assertNotIn("127.0.0.1", report)
        self.assertRegex(second.read_text(), '<image .*packing="byte" first-byte="high".* confirmed="on"')

    def test_the_worst_case_simulation_is_fitted_and_downloaded(self):
        at = link(self.pbsim("--unkind", "--copy-delay-ms", 20)[1])
        out = self.dir / "gateway.xml"
        for _ in ("new", "running"):
            self.assertTrue(self.json("probe", *at, "--fit", "--profile-out", out, "--force", "--yes")["fits"])
            self.pbctl("download", DEMO, *at, "--profile", out, "--with-controller", "--yes")
        self.assertRegex(out.read_text(), '<pipe check="crc16".* confirmed="on"')
        self.assertIn('max-read="64"', out.read_text())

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
