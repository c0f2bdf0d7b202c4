# SPDX-License-Identifier: GPL-3.0-or-later
"""Archives as vendors ship them, and projects that are copied to another PC."""
import gzip
import resource
import shutil
import signal
import socket
import subprocess
import tarfile
import zipfile

from harness import BUILD, DEMO, GSD, SAMPLES, Case, free_port, link

VALVE = (GSD / "EXA_EA04.gsd").read_bytes()
PROGRAM = b"MZ" + bytes(5000) + b"7z\xbc\xaf\x27\x1c" + bytes(100)


class Archives(Case):
    def imported(self, source, **options):
        """Returns the result, and the files that are then in a new catalog."""
        catalog = self.dir / "catalog"
        shutil.rmtree(catalog, ignore_errors=True)
        result = self.pbctl("gsd", "import", source, "--into", catalog, **options)
        return result, {str(path.relative_to(catalog)): path.read_bytes() for path in catalog.rglob("*.*")}

    def zip_of(self, name, files, method=zipfile.ZIP_DEFLATED):
        with zipfile.ZipFile(self.dir / name, "w", method) as archive:
            for entry, content in files.items():
                archive.writestr(entry, content)
        return self.dir / name

    def test_each_kind_gives_the_same_file(self):
        source = self.dir / "valve.gsd"
        source.write_bytes(VALVE)
        for name, mode in (("a.tar", "w"), ("a.tar.gz", "w:gz"), ("a.tar.xz", "w:xz")):
            with tarfile.open(self.dir / name, mode) as archive:
                archive.add(source, "GSD/valve.gsd")
        (self.dir / "valve.gsd.gz").write_bytes(gzip.compress(VALVE))
        self.run_program("bsdtar", "--format", "7zip", "-cf", "a.7z", source.name, cwd=self.dir)
        self.run_program("bsdtar", "--format", "iso9660", "-cf", "a.iso", source.name, cwd=self.dir)
        shutil.copy(SAMPLES / "valve.rar", self.dir / "a.rar")
        self.zip_of("a.zip", {"valve.gsd": VALVE})
        for packed in ("a.zip", "a.7z", "a.rar"):
            (self.dir / f"{packed}.exe").write_bytes(PROGRAM + (self.dir / packed).read_bytes())
        self.zip_of("nested.zip", {"setup.exe": PROGRAM, "a.7z": (self.dir / "a.7z").read_bytes()})
        shutil.copy(self.dir / "a.zip", self.dir / "misnamed.gsd")
        for name in ("a.tar a.tar.gz a.tar.xz valve.gsd.gz a.7z a.rar a.zip.exe a.7z.exe a.rar.exe nested.zip "
                     "misnamed.gsd a.iso").split():
            with self.subTest(name):
                files = self.imported(self.dir / name)[1]
                self.assertEqual(list(files), ["valve.gsd"])
                self.assertIn(b"Ident_Number", files["valve.gsd"])

    def test_what_cannot_be_read_is_named(self):
        packed = bytearray(self.zip_of("a.zip", {"valve.gsd": VALVE}).read_bytes())
        packed[8] = packed[packed.rindex(b"PK\x01\x02") + 10] = 9
        (self.dir / "deflate64.zip").write_bytes(packed)
        (self.dir / "setup.exe").write_bytes(PROGRAM)
        (self.dir / "line.s7p").write_bytes(bytes(100))
        for name, words in (("deflate64.zip", "Deflate64"), ("setup.exe", "Install it"), ("line.s7p", "Export")):
            self.assertIn(words, self.imported(self.dir / name, status=1)[0].stderr)

    def test_names_in_gbk_and_code_page_850_read_rightly(self):
        for name, encoding in (("新.gsd", "gbk"), ("Gerät.gsd", "cp850")):
            encoded = name.encode(encoding)
            placeholder = "x" * len(encoded)
            path = self.zip_of("a.zip", {placeholder: VALVE})
            path.write_bytes(path.read_bytes().replace(placeholder.encode(), encoded))
            self.assertEqual(list(self.imported(path)[1]), [name])

    def test_each_revision_keeps_its_own_bitmap_beside_it(self):
        gsd = VALVE + b'\nBitmap_Device="VB16"\n'
        files = self.imported(self.zip_of("a.zip", {"v1/bitmaps/vb16.BMP": b"old", "v1/valve.gsd": gsd,
                                                    "v2/valve.gsd": gsd + b"; 2\n", "v2/vb16.BMP": b"new"}))[1]
        self.assertEqual((files["vb16.BMP"], files["2/vb16.BMP"]), (b"old", b"new"))

    def test_the_archives_in_a_folder_are_read_too(self):
        (self.dir / "downloads").mkdir()
        self.zip_of("downloads/a.zip", {"valve.gsd": VALVE})
        self.assertEqual(list(self.imported(self.dir / "downloads")[1]), ["valve.gsd"])


class Travelling(Case):
    def test_a_project_carries_its_profile_and_follows_the_file_while_that_is_there(self):
        project, profile = shutil.copy(DEMO, self.dir / "p.pbproj"), self.dir / "gateway.xml"
        shutil.copy(SAMPLES / "profile-v1.xml", profile)
        self.pbctl("project", "set", project, "--profile", profile)
        frames = self.json("compile", project)["frames"]
        self.assertNotEqual(frames, self.json("compile", DEMO)["frames"])

        profile.write_text(self.pbctl("profile").stdout)
        compiled = self.json("compile", project)
        self.assertEqual(compiled["frames"], self.json("compile", DEMO)["frames"])
        self.assertIn("differs from the gateway profile", str(compiled["problems"]))
        self.pbctl("project", "set", project, "--name", "Another edit")

        profile.unlink()
        self.assertEqual(self.json("compile", project)["frames"], frames)
        self.pbctl("project", "set", project, "--profile", "")
        self.assertEqual(self.json("compile", project)["frames"], self.json("compile", DEMO)["frames"])

    def test_what_was_left_out_is_listed_until_it_is_dismissed(self):
        project = shutil.copy(SAMPLES / "project-v3.pbproj", self.dir / "p.pbproj")
        self.assertIn("Station 26", self.pbctl("project", "left-out", project).stdout)
        self.pbctl("project", "left-out", project, "--dismiss", 1)
        self.assertEqual(self.json("project", "show", project)["left_out"], [])


class Limits(Case):
    def test_a_long_list_of_gateways_needs_no_thread_for_each(self):
        (self.dir / "list.txt").write_text(f"127.0.0.1:{free_port()}\n" * 300)
        upgrade = self.start(BUILD / "bin/pbctl", "firmware", "upgrade", SAMPLES / "package-v1.pbfw", "--list",
                             self.dir / "list.txt", "--keep-going", "--yes", stderr=subprocess.PIPE)
        upgrade.stderr.readline()
        with open(f"/proc/{upgrade.pid}/status") as status:
            threads = int(next(line for line in status if line.startswith("Threads")).split()[1])
        self.assertLess(threads, 10)
        self.assertEqual(upgrade.communicate()[0].count("failed"), 300)

    def test_a_relay_names_the_cause_when_its_capture_cannot_grow(self):
        def limit_files():
            signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
            resource.setrlimit(resource.RLIMIT_FSIZE, (200, 200))

        relay = self.start(BUILD / "bin/pbctl", "relay", *link(self.pbsim()[1]), "--listen-port", 0, "--out",
                           self.dir / "a.pcap", stderr=subprocess.PIPE, preexec_fn=limit_files)
        with socket.create_connection(("127.0.0.1", int(relay.stdout.readline().split(":")[1]))) as client:
            client.sendall(bytes.fromhex("0001 0000 0006 01 03 0000 0001"))
            self.assertTrue(client.recv(100), "the traffic still passes")
        relay.send_signal(signal.SIGINT)
        self.assertIn("File too large", relay.communicate()[1])
