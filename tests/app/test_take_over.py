# SPDX-License-Identifier: GPL-3.0-or-later
"""Taking over a plant, with a client on pymodbus standing in for another vendor's tool."""
import signal
import subprocess

from harness import BUILD, DEMO, GSD, SAMPLES, Case, link
from pymodbus.client import ModbusTcpClient

PIPE, MAILBOX, OPCTRL, CONFCTRL, BUS, SLAVES = (address // 2 for address in (0x300, 0x7FFE, 0x58, 0x54, 0x40, 0x78))


class TakeOver(Case):
    def capture(self, port, work):
        """Runs work(client, plc) through the relay, and returns the capture."""
        path = self.dir / "traffic.pcap"
        relay = self.start(BUILD / "bin/pbctl", "relay", *link(port), "--listen-port", 0, "--out", path,
                           stderr=subprocess.DEVNULL)
        line = relay.stdout.readline()
        self.assertRegex(line, r"^listening on 127\.0\.0\.1:\d+\n$")
        with ModbusTcpClient("127.0.0.1", port=int(line.split(":")[1])) as client, \
                ModbusTcpClient("127.0.0.1", port=int(line.split(":")[1])) as plc:
            work(client, plc)
        relay.send_signal(signal.SIGINT)
        self.assertEqual(relay.wait(), 0)
        return path

    def bytes_of(self, project):
        return [(s["address"], s["set_prm"], s["chk_cfg"]) for s in self.json("compile", project)["slaves"]]

    def test_another_tools_download_is_learned_also_from_tsharks_pcapng(self):
        _, port = self.pbsim()
        frames = [bytes.fromhex(frame) for frame in self.json("compile", DEMO)["frames"]]

        def download(client, plc):
            for frame in frames:
                words = [int.from_bytes(frame[i:i + 2], "big") for i in range(0, len(frame), 2)]
                for at in reversed(range(0, len(words), 7)):
                    client.write_registers(PIPE + at, words[at:at + 7], slave=1)
                    plc.read_holding_registers(0x1800, count=3, slave=1)
                client.write_register(MAILBOX, 1, slave=1)
                client.read_holding_registers(PIPE, count=4, slave=1)
            # Stations 3 to 7. Master 2 with HSA 126, at 500 kbit/s.
            client.write_registers(SLAVES, [0, 0x00F8], slave=1)
            client.write_registers(BUS, [0x027E, 6, 0x0A01, 200, 37, 100, 0, 40000, 2], slave=1)
            client.write_register(CONFCTRL, 0x0A, slave=1)

        capture = self.capture(port, download)
        converted = self.dir / "traffic.pcapng"
        tshark = "tshark", "-r", capture, "-o", f"mbtcp.tcp.port:{port}"
        rings = self.run_program(*tshark, "-Y", "modbus.func_code == 6 && modbus.reference_num == 16383").stdout
        self.assertEqual(len(rings.splitlines()), 2 * len(frames))
        self.run_program(*tshark, "-F", "pcapng", "-w", converted)
        converted.write_bytes(converted.read_bytes() + converted.read_bytes()[-60:-20])

        project, profile = self.dir / "p.pbproj", self.dir / "gateway.xml"
        result = self.pbctl("learn", converted, "--project-out", project, "--profile-out", profile)
        self.assertIn("cut off", result.stderr)
        self.assertIn("frames, slave registers, bus registers, HCONF", result.stderr)
        self.assertEqual(self.bytes_of(project), self.bytes_of(DEMO))
        self.assertEqual(self.json("compile", project)["bus"]["baud"], 500000)
        self.assertIn('max-write="9"', profile.read_text())
        self.pbctl("download", project, "--yes")

    def test_another_modbus_device_is_no_board(self):
        _, port = self.pbsim()
        capture = self.capture(port, lambda client, plc: client.write_registers(0x800, [1, 2, 3], slave=1))
        result = self.pbctl("learn", capture, "--project-out", self.dir / "p.pbproj", status=1)
        self.assertIn("no board here", result.stderr)
        self.assertFalse((self.dir / "p.pbproj").exists())

    def test_a_slave_comes_from_its_bytes_and_is_reviewed(self):
        project = self.dir / "p.pbproj"
        self.pbctl("project", "import", SAMPLES / "step7-station.cfg", "--out", project)
        self.assertTrue(self.json("project", "show", project, "--slave", 5)["generic"])
        _, prm, cfg = self.bytes_of(DEMO)[0]
        self.pbctl("project", "add-slave", project, "--address", 9, "--set-prm", "88" + prm[2:], "--chk-cfg", cfg,
                   "--catalog", GSD)
        self.assertFalse(self.json("project", "show", project, "--slave", 9)["generic"])
        self.assertEqual(self.bytes_of(project)[1], (9, "88" + prm[2:], cfg))
        self.assertIn("Station_Status stays at 88", self.pbctl("project", "review", project, "--slave", 9).stdout)
        self.pbctl("project", "review", project, "--slave", 9, "--apply", 1)
        self.assertEqual(self.bytes_of(project)[1], (9, prm, cfg))

    def test_a_scan_disturbs_nothing_and_a_trial_finds_every_ident(self):
        _, port = self.commission()
        self.assertEqual([s["address"] for s in self.json("scan", *link(port))["stations"]], [3, 4, 5, 6, 7, 126])
        self.pbctl("scan", *link(port), "--identify", status=1)
        self.assertEqual(self.json("status", *link(port))["master"]["mode"], "operate")
        found = self.json("scan", *link(port), "--identify", "--yes", "--project-out", self.dir / "p.pbproj")
        self.assertEqual([s["ident"] for s in found["stations"][:5]], [0xEA01, 0xEA02, 0xEA03, 0xEA04, 0xEA05])
        self.assertEqual(self.json("status", *link(port))["master"]["mode"], "stop")
        self.assertEqual(len(self.json("project", "show", self.dir / "p.pbproj")["slaves"]), 5)
