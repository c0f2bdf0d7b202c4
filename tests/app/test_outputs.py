# SPDX-License-Identifier: GPL-3.0-or-later
"""From a script: each write goes to the right board, and each pulse ends."""
import json
import shutil
import signal
import subprocess

from harness import BUILD, DEMO, Case, link


class Outputs(Case):
    def setUp(self):
        super().setUp()
        self.project = shutil.copy(DEMO, self.dir / "line.pbproj")
        self.simulator, self.port = self.commission()
        self.link = link(self.port)

    def horn(self):
        return self.json("io", "read", self.project, *self.link, "--slave", 3)["signals"]["Horn"]

    def write_horn(self, value):
        self.pbctl("io", "write", self.project, *self.link, "--slave", 3, "--signal", "Horn", "--value", value, "--yes")

    def pulse_words(self, *more):
        return ["loop-check", "pulse", self.project, "3/out/Horn", *self.link, "--yes", *more]

    def begin_pulse(self, value=1):
        """Returns the process of a pulse that lasts until a signal cuts it short."""
        pulse = self.start(BUILD / "bin/pbctl", *self.pulse_words("--ms", 60000, "--value", value),
                           stderr=subprocess.PIPE)
        self.eventually(lambda: self.horn() == value)
        return pulse

    def test_a_request_to_end_or_suspend_pbctl_ends_its_pulse(self):
        for number in (signal.SIGINT, signal.SIGTERM, signal.SIGTSTP, signal.SIGQUIT):
            with self.subTest(number.name):
                pulse = self.begin_pulse()
                pulse.send_signal(number)
                self.assertIn("cut short", pulse.communicate()[1])
                self.assertNotEqual(pulse.returncode, 0)
                self.assertEqual(self.horn(), 0)

    def test_a_second_pulse_is_refused_and_the_first_one_ends(self):
        first = self.begin_pulse()
        for value in (1, 0):
            self.assertIn("is pulsing", self.pbctl(*self.pulse_words("--value", value), status=1).stderr)
        first.terminate()
        first.communicate()
        self.assertEqual(self.horn(), 0)

    def test_a_pulse_that_meets_another_board_says_that_it_has_not_ended(self):
        pulse = self.begin_pulse()
        self.tell(self.simulator, "board other")
        pulse.terminate()
        message = pulse.communicate()[1]
        self.assertIn("Another board", message)
        self.assertIn("NOT ended", message)
        self.assertEqual(pulse.returncode, 1)

    def test_the_end_of_a_pulse_switches_nothing_on_after_a_download(self):
        self.write_horn(1)
        pulse = self.begin_pulse(0)
        self.pbctl("download", self.project, *self.link, "--yes")
        pulse.terminate()
        self.assertIn("Not restored", pulse.communicate()[1])
        self.await_data_exchange(self.port)
        self.assertEqual(self.horn(), 0)

    def test_every_way_of_writing_says_that_the_configuration_is_not_verified(self):
        shutil.rmtree(next(self.dir.rglob("downloads")))
        self.tell(self.simulator, "mood forget-registers 1")
        self.tell(self.simulator, "power-cycle")
        status = [BUILD / "bin/pbctl", "status", *self.link, "--json"]  # It fails while the board boots.
        self.eventually(lambda: subprocess.run(status, env=self.env, capture_output=True, text=True)
                        .stdout.count('"data_exchange"') == 5)
        write = ["io", "write", self.project, *self.link, "--slave", 3, "--signal", "Horn", "--value", 0, "--yes"]
        for words in (write, self.pulse_words("--ms", 50)):
            result = self.pbctl(*words)
            self.assertIn("verified", result.stdout + result.stderr)
            self.assertFalse(self.json(*words)["layout_verified"])

    def test_starting_the_master_lists_what_was_written_and_can_restore_it(self):
        self.write_horn(1)
        self.pbctl("mode", "stop", *self.link, "--yes")
        self.assertIn("Station 3: Horn = 1", self.pbctl("mode", "operate", *self.link, status=1).stderr)
        started = self.json("mode", "operate", *self.link, "--restore-outputs", "--yes")
        self.assertEqual(started["written_outputs"], [{"address": 3, "what": "Horn = 1"}])
        self.await_data_exchange(self.port)
        self.assertEqual(self.horn(), 0)

    def test_a_name_that_two_outputs_share_has_no_value(self):
        self.pbctl("project", "name-channel", self.project, "3/2/out/0.5", "Horn")
        self.assertIsNone(self.horn())

    def test_monitor_says_that_it_is_another_board(self):
        monitor = self.start(BUILD / "bin/pbctl", "monitor", self.project, *self.link, "--json")
        polls = map(json.loads, monitor.stdout)
        self.assertTrue(next(polls)["slaves"])
        self.tell(self.simulator, "board other")
        outage = next(poll for poll in polls if poll.get("another_board"))
        self.assertEqual(outage["slaves"], [])
        self.assertTrue(next(polls)["another_board"])
        self.tell(self.simulator, "board first")
        self.assertTrue(next(poll for poll in polls if not poll.get("error"))["slaves"])

    def test_watch_read_fails_while_a_value_is_not_live(self):
        self.pbctl("watch", "add", self.project, "5/1/in/0")
        read = ["watch", "read", self.project, *self.link]
        self.pbctl(*read)
        self.tell(self.simulator, "input 5 0 4148000024")
        self.eventually(lambda: self.json("io", "read", self.project, *self.link, "--slave", 5)["signals"]["Pressure"]
                        is None)
        self.pbctl(*read, status=1)
        self.tell(self.simulator, "repair 5")
        self.tell(self.simulator, "unplug 5")
        self.eventually(lambda: self.running_slaves(self.port) == 4)
        self.pbctl(*read, status=1)
        self.tell(self.simulator, "plug 5")
        self.pbctl("mode", "stop", *self.link, "--yes")
        self.pbctl(*read, status=1)
