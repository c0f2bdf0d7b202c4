# SPDX-License-Identifier: GPL-3.0-or-later
"""What an installed product must do, away from the checkout and not as root."""
import os
import shutil
from pathlib import Path

from harness import ROOT, Case, link

NAME, VENDOR, SUPPORT = "总线 Tool", "Example Automation", "help@example.com"


class InstalledCase(Case):
    def make_brand(self):
        """Returns the option that makes CMake use it."""
        brand = self.dir / "brand"
        shutil.copytree(ROOT / "branding", brand)
        values = dict(NAME=NAME, VENDOR=VENDOR, SUPPORT=SUPPORT)
        (brand / "brand.cmake").write_text("".join(f'set(BRAND_{key} "{value}")\n' for key, value in values.items()))
        return f"-DPBSTUDIO_BRANDING={brand}"

    def assert_branded(self, prefix):
        self.assertIn(f"Name={NAME}", (prefix / "share/applications/pbstudio.desktop").read_text())
        window = (prefix / "bin/pbstudio").read_bytes()
        for text in (NAME, VENDOR, SUPPORT):
            self.assertTrue(text.encode("utf-16-le") in window, text)

    def run_demo(self, prefix):
        home = self.dir / "home"
        home.mkdir()
        self.dir.chmod(0o755)
        user = dict(user=65534, group=65534, extra_groups=[]) if os.geteuid() == 0 else {}
        if user:
            os.chown(home, 65534, 65534)
        self.env = dict(PATH="/usr/bin:/bin", HOME=str(home), LANG="C.UTF-8", QT_QPA_PLATFORM="offscreen")
        simulator = self.start(prefix / "bin/pbsim", "--port", 0, cwd=home, **user)
        port = simulator.stdout.readline().strip().split(":")[-1]

        def pbctl(*words):
            return self.run_program(prefix / "bin/pbctl", *words, *link(port), cwd=home, **user).stdout

        pbctl("download", prefix / "share/pbstudio/examples/demo.pbproj", "--yes")
        self.eventually(lambda: pbctl("status", "--json").count('"data_exchange"') == 5)

        # The window's own simulator is found among the loopback ports that its process listens on.
        window = self.start(prefix / "bin/pbstudio", "--demo", cwd=home, **user)

        def listening():
            links = self.run_program("ls", "-l", f"/proc/{window.pid}/fd/", **user).stdout
            rows = [line.split() for line in Path(f"/proc/{window.pid}/net/tcp").read_text().splitlines()]
            return [int(row[1][9:], 16) for row in rows
                    if row[3] == "0A" and row[1].startswith("0100007F") and f"[{row[9]}]" in links]

        self.eventually(lambda: (home / ".local/share/pbstudio/gsd").is_dir() and listening())
        port = listening()[0]
        self.eventually(lambda: pbctl("status", "--json").count('"data_exchange"') == 5)
