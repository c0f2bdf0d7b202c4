# SPDX-License-Identifier: GPL-3.0-or-later
"""The installed product runs its demo, away from the checkout and not as root."""
import re
import shlex
import shutil

from harness import BUILD, ROOT
from installed import NAME, SUPPORT, VENDOR, InstalledCase

PROGRAMS = "pbstudio", "pbctl", "pbsim"
VERSION = re.search(r"^project\(PBStudio VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text(), re.M)[1]


class Install(InstalledCase):
    def field(self, package, name):
        return self.run_program("dpkg-deb", "--field", package, name).stdout.strip()

    def test_the_package(self):
        self.run_program("cpack", "-G", "DEB", "-B", self.dir / "package", cwd=BUILD)
        (package,) = (self.dir / "package").glob("*.deb")
        depends = self.field(package, "Depends")
        for name in ("libmodbus5", "libpugixml", "libqt6widgets6", "libqcustomplot", "qt6-qpa-plugins"):
            self.assertIn(name, depends)
        self.assertEqual(self.field(package, "Version"), VERSION)
        self.assertIn("the repository that you got it from", self.field(package, "Description"))
        self.run_program("apt-get", "install", "--simulate", package)
        self.run_program("dpkg-deb", "--extract", package, self.dir / "root")
        prefix = self.dir / "root/usr"
        self.run_program("desktop-file-validate", prefix / "share/applications/pbstudio.desktop")
        for name in ("mime/packages/pbstudio.xml", "icons/hicolor/scalable/apps/pbstudio.svg",
                     *(f"man/man1/{program}.1.gz" for program in PROGRAMS)):
            self.assertTrue((prefix / "share" / name).is_file(), name)
        self.run_demo(prefix)

    def test_every_program_has_the_projects_version(self):
        self.env["QT_QPA_PLATFORM"] = "offscreen"
        for program in PROGRAMS:
            self.assertEqual(self.run_program(BUILD / "bin" / program, "--version").stdout, f"{program} {VERSION}\n")

    def test_the_manual_names_every_command(self):
        manual = (ROOT / "docs/pbctl.md").read_text()

        def visit(path):
            children = re.findall(r"^  (\S+)", self.pbctl(*path, "--help").stdout.partition("Subcommands:")[2], re.M)
            self.assertTrue(path or children, "the help lists no command")
            if not children:
                self.assertIn("`" + " ".join(path), manual)
            for child in children:
                visit(path + [child])

        visit([])

    def link_again(self, program, folder):
        """Links the objects of the tested build with the brand library of `folder`, into that folder."""
        commands = self.run_program("ninja", "-t", "commands", "-s", f"bin/{program}", cwd=BUILD).stdout
        (command,) = (words for words in map(shlex.split, commands.split("&&")) if "-o" in words)
        self.assertIn("libpb_brand.a", command)
        replaced = {"libpb_brand.a", f"bin/{program}"}
        self.run_program(*(folder / word if word in replaced else word
                           for word in command if "--dependency-file" not in word), cwd=BUILD)

    def test_a_brand(self):
        """Only pb_brand and the icon depend on the brand, so no second build is needed. clone_check.py does one."""
        build = self.dir / "build"
        self.run_program("cmake", "--preset", "release", "-B", build, "-DPBSTUDIO_TESTS=OFF", self.make_brand(),
                         cwd=ROOT)
        self.run_program("cmake", "--build", build, "--target", "pb_brand")
        (build / "bin").mkdir(exist_ok=True)
        for program in PROGRAMS:
            self.link_again(program, build)

        self.run_program("cpack", "-G", "DEB", "-D", "CPACK_DEBIAN_PACKAGE_SHLIBDEPS=OFF", cwd=build)
        (package,) = build.glob("*.deb")
        self.assertEqual(self.field(package, "Maintainer"), f"{VENDOR} <{SUPPORT}>")
        for text in (NAME, SUPPORT):
            self.assertIn(text, self.field(package, "Description"))

        prefix = self.dir / "prefix"
        self.run_program("cmake", "--install", build, "--prefix", prefix)
        shutil.rmtree(build)
        self.assert_branded(prefix)
        self.run_demo(prefix)
