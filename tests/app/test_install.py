# SPDX-License-Identifier: GPL-3.0-or-later
"""The installed product runs its demo, away from the checkout and not as root."""
import os
import re
import shutil
import unittest
from pathlib import Path

from harness import BUILD, ROOT, Case, link


class Install(Case):
    def run_demo(self, prefix):
        home = self.dir / "home"
        home.mkdir()
        self.dir.chmod(0o755)
        user = dict(user=65534, group=65534, extra_groups=[]) if os.geteuid() == 0 else {}
        if user:
            os.chown(home, 65534, 65534)
        self.env = dict(PATH="/usr/bin:/bin", HOME=str(home), LANG="C.UTF-8", QT_QPA_PLATFORM="offscreen")
        port = self.start(prefix / "bin/pbsim", "--port", 0, cwd=home, **user).stdout.readline().strip().split(":")[-1]

        def pbctl(*words):
            return self.run_program(prefix / "bin/pbctl", *words, *link(port), cwd=home, **user).stdout

        pbctl("download", prefix / "share/pbstudio/examples/demo.pbproj", "--yes")
        self.eventually(lambda: pbctl("status", "--json").count('"data_exchange"') == 5)

        # The window's own simulator is found among the loopback ports that its process listens on.
        window = self.start(prefix / "bin/pbstudio", "--demo", cwd=home, **user)

        def listening():
            links = self.run_program("ls", "-l", f"/proc/{window.pid}/fd/", **user).stdout
            rows = [line.split() for line in Path(f"/proc/{window.pid}/net/tcp").read_text().splitlines()]
            return [int(row[1][9:], 16) for row in rows if row[3] == "0A" and row[1].startswith("0100007F") and f"[{row[9]}]" in links]

        self.eventually(lambda: (home / ".local/share/pbstudio/gsd").is_dir() and listening())
        port = listening()[0]
        self.eventually(lambda: pbctl("status", "--json").count('"data_exchange"') == 5)

    def test_the_package(self):
        self.run_program("cpack", "-G", "DEB", "-B", self.dir / "package", cwd=BUILD)
        (package,) = (self.dir / "package").glob("*.deb")
        depends = self.run_program("dpkg-deb", "--field", package, "Depends").stdout
        for name in ("libmodbus5", "libpugixml", "libqt6widgets6", "libqcustomplot", "qt6-qpa-plugins"):
            self.assertIn(name, depends)
        self.run_program("apt-get", "install", "--simulate", package)
        self.run_program("dpkg-deb", "--extract", package, self.dir / "root")
        prefix = self.dir / "root/usr"
        self.run_program("desktop-file-validate", prefix / "share/applications/pbstudio.desktop")
        for name in ("mime/packages/pbstudio.xml", "icons/hicolor/scalable/apps/pbstudio.svg", "man/man1/pbstudio.1.gz", "man/man1/pbsim.1.gz", "man/man1/pbctl.1.gz"):
            self.assertTrue((prefix / "share" / name).is_file(), name)
        self.run_demo(prefix)

    def test_the_manual_names_every_command(self):
        manual = (ROOT / "docs/pbctl.md").read_text()

        def visit(path):
            children = re.findall(r"^  (\S+)", self.pbctl(*path, "--help").stdout.partition("Subcommands:")[2], re.M)
            if not children:
                self.assertIn("`" + " ".join(path), manual)
            for child in children:
                visit(path + [child])

        visit([])

    @unittest.skipUnless((ROOT / ".git").exists() and shutil.which("git"), "not a git checkout")
    def test_a_branded_clone(self):
        clone, brand, prefix = self.dir / "clone", self.dir / "brand", self.dir / "prefix"
        self.run_program("git", "clone", "--depth", 1, ROOT.as_uri(), clone)
        shutil.copytree(ROOT / "branding", brand)
        (brand / "brand.cmake").write_text('set(BRAND_NAME "总线 Tool")\nset(BRAND_VENDOR "Example Automation")\n')
        # Unoptimised and in large batches, which builds in a fraction of the time.
        self.run_program("cmake", "--preset", "lint", "-DPBSTUDIO_TESTS=OFF", f"-DPBSTUDIO_BRANDING={brand}", cwd=clone)
        self.run_program("cmake", "--build", "build-lint", "--parallel", 2, cwd=clone, timeout=1200)
        self.run_program("cmake", "--install", "build-lint", "--prefix", prefix, cwd=clone)
        shutil.rmtree(clone)
        self.assertIn("Name=总线 Tool", (prefix / "share/applications/pbstudio.desktop").read_text())
        self.assertIn("总线 Tool".encode("utf-16-le"), (prefix / "bin/pbstudio").read_bytes())
        self.run_demo(prefix)
