# SPDX-License-Identifier: GPL-3.0-or-later
"""Nothing of a user's files is lost."""
import shutil
import subprocess
import zipfile

from harness import BUILD, DEMO, GSD, SAMPLES, Case


class Files(Case):
    def setUp(self):
        super().setUp()
        self.project = self.dir / "line.pbproj"
        shutil.copy(DEMO, self.project)

    def test_twenty_edits_at_once_all_survive(self):
        edits = [self.start(BUILD / "bin/pbctl", "project", "set-signal", self.project, "--slave", 4, "--slot", 1,
                            "--name", f"bit-{n}", "--type", "bit", "--byte", n // 8, "--bit", n % 8,
                            stderr=subprocess.DEVNULL) for n in range(20)]
        self.assertEqual([edit.wait() for edit in edits], 20 * [0])
        self.assertEqual(self.project.read_text().count('name="bit-'), 20)

    def test_another_kind_of_file_is_never_replaced(self):
        profile = self.dir / "gateway.txt"
        profile.write_text(self.pbctl("profile").stdout)
        product = next(SAMPLES.glob("*.pbpn"))
        self.pbctl("profinet", "gsdml", "--from", product, "--save", self.project, status=2)
        self.pbctl("rbcm", "new", self.project, "--force", status=2)
        self.pbctl("project", "io-map", self.project, "--out", profile, status=2)
        self.assertEqual(self.project.read_bytes(), DEMO.read_bytes())
        self.assertIn("<pbstudio-profile", profile.read_text())

    def test_a_link_leads_to_the_real_projects_profile(self):
        (self.dir / "gateway.xml").write_text(self.pbctl("profile").stdout)
        self.pbctl("project", "set", self.project, "--profile", "gateway.xml")
        elsewhere = self.dir / "elsewhere"
        elsewhere.mkdir()
        (elsewhere / "gateway.xml").write_text("not a profile")
        (elsewhere / "link.pbproj").symlink_to(self.project)
        self.pbctl("project", "set", elsewhere / "link.pbproj", "--hsa", 100)
        self.assertEqual(self.json("compile", elsewhere / "link.pbproj")["bus"]["hsa"], 100)
        self.assertTrue((elsewhere / "link.pbproj").is_symlink())

    def test_what_saving_drops_stays_in_a_backup(self):
        self.assertNotIn(".bak", self.pbctl("project", "set", self.project, "--hsa", 100).stderr)
        for old, new, backup in (("<bus ", "<!-- ask first --><bus ", ".bak"), ("<gsd ", '<gsd note="x" ', ".2.bak")):
            annotated = self.project.read_text().replace(old, new, 1)
            self.project.write_text(annotated)
            self.assertIn(backup, self.pbctl("project", "set", self.project, "--hsa", 99).stderr)
            self.assertEqual((self.dir / ("line.pbproj" + backup)).read_text(), annotated)
