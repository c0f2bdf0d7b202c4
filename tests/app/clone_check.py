# SPDX-License-Identifier: GPL-3.0-or-later
"""Run by ./dev clone-check before a release. It builds the whole product, so ./dev test leaves it out."""
import os
import shutil

from harness import ROOT
from installed import InstalledCase


class Clone(InstalledCase):
    def test_a_branded_clone_installs_and_runs(self):
        clone, prefix = self.dir / "clone", self.dir / "prefix"
        self.run_program("git", "clone", "--depth", 1, ROOT.as_uri(), clone)
        self.run_program("cmake", "--preset", "release", "-DPBSTUDIO_TESTS=OFF", "-DPBSTUDIO_BATCHES=ON",
                         self.make_brand(), cwd=clone)
        self.run_program("cmake", "--build", "build", "--parallel", os.cpu_count(), cwd=clone, timeout=None)
        self.run_program("cmake", "--install", "build", "--prefix", prefix, cwd=clone)
        shutil.rmtree(clone)
        self.assert_branded(prefix)
        self.run_demo(prefix)
