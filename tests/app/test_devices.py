# SPDX-License-Identifier: GPL-3.0-or-later
"""Drives, encoders and instruments, from a script."""
from harness import DEMO, GSD, Case, link


class Devices(Case):
    def run_plant(self, gsd, module, *settings):
        project = self.dir / "plant.pbproj"
        self.pbctl("project", "new", project)
        self.pbctl("project", "add-slave", project, "--gsd", gsd, "--address", 3, "--module", module)
        if settings:
            self.pbctl("project", "set-slave", project, "--slave", 3, *settings)
        _, port = self.pbsim("--plant", project)
        self.pbctl("download", project, *link(port), "--yes")
        self.eventually(lambda: self.running_slaves(port) == 1)
        return project, [*link(port), "--slave", 3]

    def test_a_pkw_drive_runs_and_asks_before_its_parameters_are_read(self):
        project, drive = self.run_plant(GSD / "EXA_EA07.gsd", "#1", "--drive-profile", "danfoss-fc")
        self.pbctl("drive", "set-point", project, *drive, "--percent", 25, "--yes")
        self.pbctl("drive", "start", project, *drive, "--yes")
        self.eventually(lambda: self.json("drive", "status", project, *drive)["actual_value"] == 25)
        self.pbctl("drive", "stop", project, *drive, "--yes")
        self.assertEqual(self.json("drive", "status", project, *drive)["control_word"], 0x043C)
        read = ["drive", "read", *drive, "--parameter", 207]
        self.assertIn("needs the project", self.pbctl(*read, "--via", "pkw", status=2).stderr)
        self.assertIn("--yes", self.pbctl(*read, "--project", project, status=1).stderr)
        self.assertEqual(self.json(*read, "--project", project, "--yes")["values"], [300])

    def test_backup_compare_and_restore(self):
        _, port = self.commission()
        drive, backup = [*link(port), "--slave", 4], self.dir / "pump.pbpar"
        self.assertEqual(self.json("drive", "backup", *drive, "--parameters", "1-30,1120", "--out", backup)["count"], 4)
        self.assertEqual(self.json("drive", "read", *drive, "--parameter", 30)["text"], "Motor 1")
        self.pbctl("drive", "write", *drive, "--parameter", 1120, "--value", 3, "--yes")
        difference, = self.json("drive", "compare", backup, *drive, status=1)["differences"]
        self.assertEqual((difference["parameter"], difference["saved"], difference["found"]), ("1120", "10", "3"))
        self.pbctl("drive", "restore", backup, *drive, "--yes")
        self.assertEqual(self.json("drive", "compare", backup, *drive)["differences"], [])
        refusal = self.pbctl("instrument", "compare", backup, *link(port), "--slave", 5, status=1).stderr
        self.assertIn("backup of a drive", refusal)

    def test_a_vendors_drive_object_is_the_default_and_is_named(self):
        gsd = self.dir / "other.gsd"
        gsd.write_text((GSD / "EXA_EA02.gsd").read_text().replace('"Example Automation"', '"SEW-like example"'))
        _, drive = self.run_plant(gsd, "#1")
        question = self.pbctl("drive", "write", *drive, "--parameter", 10, "--value", 1, status=1).stderr
        self.assertIn("(drive object 0)", question)

    def test_an_instrument_shows_its_blocks_and_a_simulation(self):
        _, port = self.commission()
        transmitter = [*link(port), "--slave", 5]
        shown = self.json("instrument", "show", *transmitter)
        self.assertEqual([block["kind"] for block in shown["blocks"]], ["physical", "transducer", "ai", "ai"])
        self.assertEqual(shown["blocks"][2]["parameters"]["OUT_SCALE"], {"low": 0, "high": 100, "unit": "bar"})
        self.pbctl("instrument", "set", *transmitter, "--parameter", "AI1.SIMULATE", "--value", 4, "--yes")
        self.assertIn("A simulation is on", self.pbctl("instrument", "show", *transmitter).stderr)

    def test_an_encoder_takes_a_preset(self):
        project, encoder = self.run_plant(GSD / "EXA_EA08.gsd", "#1")
        self.pbctl("encoder", "preset", project, *encoder, "--position", 105536, "--yes")
        data = self.json("io", "read", project, *encoder)
        self.assertEqual((data["channels"][0]["value"], data["outputs"][:2]), (105536, "00"))

    def test_a_channel_has_the_fault_that_names_it(self):
        simulator, port = self.commission()
        self.tell(simulator, "fault 3 3 0 6")

        def faults():
            channels = self.json("io", "read", DEMO, *link(port), "--slave", 3)["channels"]
            return {channel["name"]: channel["fault"] for channel in channels if "fault" in channel}
        self.eventually(lambda: faults() == {"Tank level": "Wire break"})
