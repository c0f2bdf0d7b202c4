# SPDX-License-Identifier: GPL-3.0-or-later
"""./dev on a system without apt, which is played by a PATH with a few programs."""
import re
import shutil

from harness import ROOT, Case


class WithoutApt(Case):
    def named_as_missing(self, *programs):
        """There is never a cmake, so the task fails before it touches a build folder."""
        for name in ("bash", "dirname", *programs):
            (self.dir / name).symlink_to(shutil.which(name))
        self.env["PATH"] = str(self.dir)
        return set(re.findall(r"^  (\S+)$", self.run_program(ROOT / "dev", "build", status=127).stderr, re.M))

    def test_a_bare_system_is_told_of_tools_and_libraries(self):
        self.assertLessEqual({"g++", "cmake", "ninja-build", "libmodbus-dev", "libcli11-dev"}, self.named_as_missing())

    def test_what_is_present_is_not_named(self):
        self.assertEqual(self.named_as_missing("c++", "ninja", "pkg-config"), {"cmake", "librsvg2-bin"})
