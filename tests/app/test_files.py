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
        self.assertIn("another kind", self.pbctl("profinet", "rbcm", "new", self.project, "--force", status=2).stderr)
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

    def test_archives_are_read_inside_and_refused_whole(self):
        inner, outer, bomb, catalog = (self.dir / name for name in ("in.zip", "out.zip", "bomb.zip", "catalog"))
        with zipfile.ZipFile(inner, "w") as archive:
            archive.write(GSD / "EXA_EA04.gsd", "阀" * 100 + ".gsd")
        with zipfile.ZipFile(outer, "w") as archive:
            archive.write(inner, "in.zip")
            for n in range(50):
                archive.writestr(f"{n}/same.gsd", (GSD / "EXA_EA06.gsd").read_bytes() + b"; %d" % (n % 40))
        with zipfile.ZipFile(bomb, "w") as archive:
            archive.write(GSD / "EXA_EA04.gsd", "first.gsd")
            archive.writestr("huge.gsd", "")
            archive.getinfo("huge.gsd").file_size = 2 ** 30
        self.assertIn("limit", self.pbctl("gsd", "import", bomb, "--into", catalog, status=1).stderr)
        self.assertFalse(catalog.exists())
        self.pbctl("gsd", "import", outer, "--into", catalog)
        self.assertEqual(len(list(catalog.rglob("*.gsd"))), 41)

    def test_the_catalog_lists_the_examples_and_keeps_each_files_encoding(self):
        self.assertEqual(len(self.json("gsd", "list")["devices"]), len(list(GSD.glob("*.gsd"))))
        path = self.dir / "pump.gsd"
        path.write_bytes((GSD / "EXA_EA06.gsd").read_bytes() + 'Model_Name="Я"\n'.encode("cp1251"))
        self.pbctl("gsd", "import", path, "--encoding", "windows-1251")
        self.assertEqual(len(self.json("gsd", "list", "Я")["devices"]), 1)

    def test_wildcards_are_expanded_where_no_shell_does(self):
        self.assertEqual(len(self.pbctl("gsd", "show", GSD / "*_EA0?.GSD", "--json").stdout.splitlines()), 9)

    def test_what_saving_drops_stays_in_a_backup(self):
        self.assertNotIn(".bak", self.pbctl("project", "set", self.project, "--hsa", 100).stderr)
        for old, new, backup in (("<bus ", "<!-- ask first --><bus ", ".bak"), ("<gsd ", '<gsd note="x" ', ".2.bak")):
            annotated = self.project.read_text().replace(old, new, 1)
            self.project.write_text(annotated)
            self.assertIn(backup, self.pbctl("project", "set", self.project, "--hsa", 99).stderr)
            self.assertEqual((self.dir / ("line.pbproj" + backup)).read_text(), annotated)
