# SPDX-License-Identifier: GPL-3.0-or-later
"""The Windows programs and packages under Wine, beside the Linux programs. ./dev windows test sets Wine up."""
import contextlib
import json
import os
import pty
import select
import shutil
import subprocess
import unittest
import zipfile
from pathlib import Path

from harness import DEMO, GSD, ROOT, Case, link

WINDOWS = Path(os.environ.get("PBSTUDIO_WINDOWS_BUILD", ROOT / "build-windows"))
UNINSTALL_KEY = r"HKCU\Software\Microsoft\Windows\CurrentVersion\Uninstall\PBStudio"


def windows_path(path):
    return "Z:" + str(path).replace("/", "\\")


class Windows(Case):
    def setUp(self):
        super().setUp()
        self.env["PBSTUDIO_HOME"] = str(self.dir / "home")

    def wine(self, *words, **options):
        return self.run_program("wine", *words, **options)

    def pbctl_exe(self, *words, **options):
        return self.wine(WINDOWS / "bin/pbctl.exe", *words, **options)

    def pbsim_exe(self, folder=WINDOWS / "bin"):
        process = self.start("wine", folder / "pbsim.exe", "--port", 0)
        return process, process.stdout.readline().strip().split(":")[-1]

    def test_each_pbctl_commissions_the_other_platforms_simulator(self):
        for (_, port), pbctl in ((self.pbsim(), self.pbctl_exe), (self.pbsim_exe(), self.pbctl)):
            pbctl("download", DEMO, *link(port), "--yes")
            self.await_data_exchange(port)
            recording = self.dir / f"{port}.pbrec"
            pbctl("monitor", DEMO, *link(port), "--cycles", 3, "--record", recording)
            self.assertEqual(json.loads(self.pbctl_exe("recording", recording, "--json").stdout),
                             self.json("recording", recording))

    def test_a_project_is_the_same_file_on_both_platforms(self):
        for name, create, edit in (("a", self.pbctl, self.pbctl_exe), ("b", self.pbctl_exe, self.pbctl)):
            project = self.dir / f"{name} 项目.pbproj"
            create("project", "new", project, "--name", "一号线")
            create("project", "add-slave", project, "--gsd", GSD / "EXA_EA04.gsd", "--name", "阀岛")
            edit("project", "add-slave", project, "--gsd", GSD / "EXA_EA01.gsd", "--module", "4 AI")
        self.assertEqual((self.dir / "a 项目.pbproj").read_bytes(), (self.dir / "b 项目.pbproj").read_bytes())

    @unittest.skipUnless(os.environ.get("PBSTUDIO_CORPUS"), "PBSTUDIO_CORPUS is not set")
    def test_the_corpus_reads_as_on_linux(self):
        for folder in ("gsd", "gsdml"):
            words = "gsd", "show", folder, "--json"
            ours, theirs = (pbctl(*words, cwd=os.environ["PBSTUDIO_CORPUS"]).stdout.splitlines()
                            for pbctl in (self.pbctl, self.pbctl_exe))
            self.assertEqual(len(ours), len(theirs))
            self.assertEqual([line[:200] for line in set(ours) ^ set(theirs)], [])

    def test_wildcards_gbk_and_chinese_through_a_pipe(self):
        (self.dir / "阀.gsd").write_bytes((GSD / "EXA_EA06.gsd").read_bytes() + 'Model_Name="数字输入"'.encode("gbk"))
        text = self.pbctl_exe("gsd", "show", windows_path(self.dir / "*.gsd"), "--lang", "zh_CN").stdout
        self.assertIn("数字输入", text)
        self.assertIn("模块", text)

    def test_chinese_and_progress_reach_the_console(self):
        _, port = self.pbsim()
        terminal, console = pty.openpty()
        words = "wine", WINDOWS / "bin/pbctl.exe", "download", DEMO, *link(port), "--yes", "--lang", "zh_CN"
        with subprocess.Popen(words, env=self.env, stdin=console, stdout=console, stderr=console) as process:
            os.close(console)
            shown = b""
            with open(terminal, "rb", buffering=0) as screen, contextlib.suppress(OSError):
                while part := screen.read(4096):
                    shown += part
        self.assertEqual(process.returncode, 0)
        self.assertIn("正在写入总线参数", shown.decode())
        self.assertIn("%", shown.decode())

    def test_device_names_and_colons_in_an_archive_do_no_harm(self):
        with zipfile.ZipFile(self.dir / "a.zip", "w") as archive:
            for name in ("CON.gsd", "a:b.gsd", "C:\\nul .gsd"):
                archive.write(GSD / "EXA_EA06.gsd", name)
        self.pbctl_exe("gsd", "import", self.dir / "a.zip", "--into", self.dir / "catalog")
        self.assertEqual(sorted(os.listdir(self.dir / "catalog")), ["_CON.gsd", "_nul .gsd", "a_b.gsd"])

    def test_com12_is_listed_and_read(self):
        device, port = pty.openpty()
        self.addCleanup(os.close, device)
        self.addCleanup(os.close, port)
        name = Path(os.environ["WINEPREFIX"]) / "dosdevices/com12"
        name.unlink(missing_ok=True)
        name.symlink_to(os.ttyname(port))
        self.addCleanup(name.unlink)
        self.wine("reg", "add", r"HKLM\HARDWARE\DEVICEMAP\SERIALCOMM", "/v", "Test", "/d", "COM12", "/f")
        self.assertIn("COM12", self.pbctl_exe("profinet", "ports").stdout)
        reader = self.start("wine", WINDOWS / "bin/pbctl.exe",
                            "profinet", "rbcm", "monitor", "--serial", "COM12")

        def has_printed():
            os.write(device, b"hello\n")
            return select.select([reader.stdout], [], [], 0.2)[0]
        self.eventually(has_printed)
        self.assertIn("hello", reader.stdout.readline())

    def test_the_zip_runs_by_itself_and_carries_its_resources(self):
        shutil.unpack_archive(next(WINDOWS.glob("package/*.zip")), self.dir / "portable")
        folder = next((self.dir / "portable").iterdir())
        self.wine(folder / "pbctl.exe", "compile", folder / "examples/demo.pbproj")
        for name in ("translations/qtbase_zh_CN.qm", "docs/tutorial.md", "licences/qt6-base.txt"):
            self.assertTrue((folder / name).exists(), name)
        for program in ("pbstudio.exe", "pbctl.exe", "pbsim.exe"):
            resources = self.run_program("wrestool", "--list", folder / program).stdout
            for kind in ("type=group_icon", "type=version", "--type=24"):
                self.assertIn(kind, resources)
            self.assertIn(b"longPathAware", (folder / program).read_bytes())

    def test_install_upgrade_demo_and_uninstall(self):
        setup = next(WINDOWS.glob("package/*-setup.exe"))
        old, folder = self.dir / "old", self.dir / "程序 文件"
        for target in (old, folder):
            # /D takes the rest of the line, without quotes.
            self.wine(setup, "/S", *("/D=" + windows_path(target)).split(" "))
        self.assertFalse(old.exists())
        association = self.wine("reg", "query", r"HKCU\Software\Classes\PBStudio.Project\shell\open\command").stdout
        self.assertIn('pbstudio.exe" "%1"', association)

        studio = self.start("wine", folder / "pbstudio.exe", "--demo")
        # A download is remembered once it is verified.
        self.eventually(lambda: list((self.dir / "home").glob("downloads/*/*.pbproj")))
        self.assertIsNone(studio.poll())
        self.wine(setup, "/S", status=2)
        self.wine("taskkill", "/im", "pbstudio.exe", "/f")
        studio.wait()

        (folder / "mine.pbproj").write_text("mine")
        del self.env["PBSTUDIO_HOME"]
        self.wine(folder / "pbctl.exe", "gsd", "import", GSD / "EXA_EA06.gsd")
        self.wine(folder / "uninstall.exe", "/S")
        self.eventually(lambda: os.listdir(folder) == ["mine.pbproj"])
        self.wine("reg", "query", UNINSTALL_KEY, status=1)
        self.assertTrue(list(Path(os.environ["WINEPREFIX"]).glob("drive_c/users/*/AppData/Roaming/pbstudio/gsd/*")))
