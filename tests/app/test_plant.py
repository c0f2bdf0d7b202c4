# SPDX-License-Identifier: GPL-3.0-or-later
"""Comparing with the board, gateways by name, replacing a device, and editing many modules at once."""
import shutil

from harness import BUILD, DEMO, ROOT, Case, link


class Plant(Case):
    def copy_of_demo(self):
        return shutil.copy(DEMO, self.dir / "plant.pbproj")

    def test_compare_names_the_station_and_the_slot(self):
        _, port = self.commission()
        project = self.copy_of_demo()
        self.assertTrue(self.json("compare", project, *link(port))["same"])
        self.pbctl("project", "copy-module", project, "--slave", 3, "--slot", 3)
        result = self.json("compare", project, *link(port), status=1)
        self.assertEqual(result["changes"],
                         [{"address": 3, "change": "Slot 5 added: 4 AI", "effect": "Later inputs move"}])
        self.assertIn("Pressure", [tag["tag"] for tag in result["moved_tags"]])

    def test_confirm_after_a_restart(self):
        simulator, port = self.commission()
        self.tell(simulator, "power-cycle")
        self.eventually(lambda: self.start(BUILD / "bin/pbctl", "status", *link(port)).wait() == 0)
        self.await_data_exchange(port)
        self.pbctl("confirm", DEMO, *link(port), "--yes")
        status = self.json("status", "--project", DEMO, *link(port))
        self.assertEqual((status["layout_verified"], status["layout_confirmed"]), (False, True))

    def test_a_gateway_by_its_name_must_have_its_board(self):
        simulator, port = self.commission()
        self.pbctl("gateways", "name", "Line 2", *link(port))
        self.assertEqual(self.json("status", "--gateway-name", "line 2")["master"]["mode"], "operate")
        listed, = self.json("gateways", "list")["gateways"]
        self.assertEqual((listed["name"], listed["project"], str(listed["port"])), ("Line 2", "Demo plant", port))
        self.tell(simulator, "board other")
        self.pbctl("mode", "stop", "--gateway-name", "Line 2", "--yes", status=1)
        self.pbctl("gateways", "forget", "--gateway-name", "Line 2")
        self.assertEqual(self.json("gateways", "list")["gateways"], [])

    def test_replace_device_ends_in_data_exchange(self):
        _, port = self.commission()
        project = self.copy_of_demo()
        self.pbctl("project", "add-slave", project, "--gsd", ROOT / "examples/gsd/EXA_EA06.gsd", "--address", 9)
        self.pbctl("download", project, *link(port), "--yes")
        self.eventually(lambda: self.json("status", *link(port))["slaves"][-1]["address"] == 126)
        self.assertTrue(self.json("replace-device", project, "--slave", 9, *link(port), "--yes")["stopped"])
        self.assertEqual(self.json("why", *link(port), "--slave", 9)["slaves"][0]["verdict"]["kind"], "running")

    def test_one_parameter_on_like_modules(self):
        project = self.copy_of_demo()
        self.pbctl("project", "copy-module", project, "--slave", 3, "--slot", 1)
        self.pbctl("project", "set-parameter", project, "--slave", 3, "--slot", 1, "--like", "station",
                   "--name", "Input filter", "--value", 2)
        slots = self.json("project", "show", project, "--slave", 3)["slots"]
        filters = [p["value"] for slot in slots for p in slot["parameters"] if p["name"] == "Input filter"]
        self.assertEqual(filters, [2, 2])
