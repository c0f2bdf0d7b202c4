# SPDX-License-Identifier: GPL-3.0-or-later
"""Each side against a Modbus/TCP peer that others wrote."""
import socket
import sys

from harness import DEMO, Case, free_port, link


class Peers(Case):
    def pymodbus(self, *registers):
        port = free_port()
        server = self.start(sys.executable, "peer.py", port, *registers)

        def listens():
            with socket.socket() as probe:
                return probe.connect_ex(("127.0.0.1", port)) == 0

        self.eventually(listens)
        return server, port

    def test_mbpoll_works_with_pbsim_by_the_io_map(self):
        _, port = self.commission("--do", "input 7 0 01020304")
        table = self.json("project", "io-map", DEMO)
        register = {row[table["columns"].index("name")]: row[table["columns"].index("register")] for row in table["rows"]}
        mbpoll = ["mbpoll", "-1", "-0", "-p", port, "-t", "4:hex"]
        self.assertIn("0x384D", self.run_program(*mbpoll, "-r", 9, "127.0.0.1").stdout)
        self.assertRegex(self.run_program(*mbpoll, "-r", register["Position"], "-c", 2, "127.0.0.1").stdout, r"0x0201\s+\[\d+\]:\s+0x0403")
        self.run_program(*mbpoll, "-r", register["Valve 1"], "127.0.0.1", "0x0001")
        self.assertEqual(self.json("io", "read", DEMO, *link(port), "--slave", 6)["signals"]["Valve 1"], 1)

    def test_pbctl_reads_pymodbus(self):
        # Working firmware, -5 degrees, Clear; station 17 configured, online, waiting for its configuration, 3 retries.
        _, port = self.pymodbus("0x09=0x384D", "0x18=0xFFFB", "0x30=3", "0x3E=2", "0x63=2", "0x6C=8", "0x10B=0x8003")
        status = self.json("status", *link(port))
        self.assertEqual((status["device"]["temperature_c"], status["master"]["mode"]), (-5, "clear"))
        self.assertEqual([(s["address"], s["configured"], s["online"], s["state"], s["retries"]) for s in status["slaves"]],
                         [(17, True, True, "wait_cfg", 3)])

    def test_another_device_receives_no_write(self):
        server, port = self.pymodbus("0x09=0x1234", "0x13=0x0200")
        for words in (["download", DEMO], ["mode", "stop"], ["device", "reset"], ["device", "settings", "--name", "x"],
                      ["io", "write", DEMO, "--slave", 6, "--data", "01"], ["registers", "write", "SYS_CTRL", 1],
                      ["dpv1", "write", "--slave", 4, "--slot", 0, "--index", 1, "--data", "01"],
                      ["set-address", "--from", 126, "--to", 9, "--ident", 1]):
            self.assertIn("not a DingShi master board", self.pbctl(*words, *link(port), "--yes", status=1).stderr)
        self.run_program("mbpoll", "-1", "-0", "-p", port, "-r", 77, "127.0.0.1", 5)  # The server does see writes.
        self.assertEqual(server.stdout.readline(), "write 77 5\n")
