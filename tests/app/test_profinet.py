# SPDX-License-Identifier: GPL-3.0-or-later
"""The card's generated files, judged by xmllint, a C compiler and Python's XML reader."""
import os
import random
import re
import subprocess
import unittest
import xml.etree.ElementTree as Tree
from pathlib import Path

import random_products
from harness import BUILD, ROOT, SAMPLES, Case

CORPUS = os.environ.get("PBSTUDIO_CORPUS")
DRIVE = SAMPLES / "product-v2.pbpn"
STRICT_C99 = ["gcc", "-std=c99", "-pedantic-errors", "-Wall", "-Wextra", "-Werror"]
IDENTITY = ["--vendor-id", "0xFFF0", "--device-id", 9, "--vendor", "Example", "--name", "X"]


def schema_errors(path):
    """Without their lines, so that those of two files can be compared."""
    schema = Path(CORPUS, "xsd/GSDML-DeviceProfile-v2.35.xsd")
    result = subprocess.run(["xmllint", "--nonet", "--noout", "--schema", schema, "-"], input=Path(path).read_bytes(),
                            capture_output=True)
    return {re.sub(r"^-:\d+: ", "", line) for line in result.stderr.decode().splitlines() if line != "- validates"}


def access_points(path):
    """Each with its texts in the place of their IDs, and without its list of modules."""
    root = Tree.parse(path).getroot()
    texts = {text.get("TextId"): text.get("Value") for text in root.find(".//{*}PrimaryLanguage")}

    def whole(node):
        return (node.tag, node.attrib, texts.get(node.get("TextId")), (node.text or "").strip(),
                [whole(child) for child in node if not child.tag.endswith("UseableModules")])

    return [whole(point) for point in root.iterfind(".//{*}DeviceAccessPointItem")]


def macros(path):
    return dict(re.findall(r"^#define (\w+) (\S+)", Path(path).read_text(encoding="utf-8"), re.M))


class Generator(Case):
    def generate(self, *words):
        return self.json("profinet", "gsdml", *words, "--out", self.dir / "out")

    def check_module(self, wanted, shown):
        part = shown["submodules"][0]
        self.assertEqual(shown["name"], wanted["name"])
        for way in ("in", "out"):
            self.assertEqual([(i["name"], i["type"], i["bytes"]) for i in part[way + "puts"]],
                             [(i["name"], i["type"], random_products.SIZES.get(i["type"], i["length"]))
                              for i in wanted["items"] if i["direction"] == way])
        read = [entry for record in part["records"] for entry in record["parameters"]]
        self.assertEqual([(p["name"], p["type"], float(p["default"]), p["values"]) for p in read],
                         [(p["name"], p["type"], p["default"], {str(k): v for k, v in p.get("choices", {}).items()})
                          for p in wanted["parameters"]])
        end = 0
        for mine, theirs in zip(wanted["parameters"], read):
            low, high = random_products.type_range(mine["type"], mine["bits"])
            allowed = mine.get("choices") or {mine.get("min", low), mine.get("max", high)}
            self.assertEqual([float(n) for n in re.split(r" |\.\.", theirs["allowed"])], sorted(allowed))
            width = {"Bit": 1, "BitArea": mine["bits"]}.get(mine["type"], 0)
            start = 8 * theirs["offset"] + theirs["bit_offset"]
            self.assertEqual(theirs["bit_length"], width)
            self.assertIn(start - end, range(8))
            self.assertLessEqual(theirs["bit_offset"] + width, 8)
            end = start + (width or 8 * random_products.SIZES[mine["type"]])
        self.assertEqual(sum(record["length"] for record in part["records"]), (end + 7) // 8)

    def check_header(self, path, modules):
        """Each macro is defined once and is a constant, and the places are those of the GSDML."""
        defined = macros(path)
        source = self.dir / "use.c"
        source.write_text(2 * f'#include "{path}"\n' + f"const double all[] = {{{', '.join(defined)}}};\n")
        self.run_program(*STRICT_C99, "-fsyntax-only", source, "-x", "c", path)
        self.assertEqual([int(value) for name, value in defined.items() if re.search("_PRM_.*_OFFSET$", name)],
                         [p["offset"] for m in modules for r in m["submodules"][0]["records"] for p in r["parameters"]])
        self.assertEqual([int(value, 16) for name, value in defined.items() if name.endswith("_IDENT")],
                         [module["ident"] for module in modules])

    def test_any_product_is_refused_with_its_reason_or_gives_sound_files(self):
        twists = [*random_products.FAULTS, *random_products.LIMITS, *9 * [None]]
        for seed in range(int(os.environ.get("PBSTUDIO_PRODUCTS", 60))):
            with self.subTest(seed=seed):
                twist = twists[seed % len(twists)]
                product = random_products.product(random.Random(seed), twist)
                source, saved = self.dir / "p.pbpn", self.dir / "saved.pbpn"
                source.write_bytes(random_products.to_xml(product))
                if twist in random_products.FAULTS:
                    refusal = self.pbctl("profinet", "gsdml", "--from", source, "--out", self.dir / "no", status=1)
                    self.assertIn(random_products.FAULTS[twist], refusal.stderr)
                    self.assertFalse((self.dir / "no").exists())
                    continue
                files = self.generate("--from", source, "--save", saved)
                self.run_program("xmllint", "--nonet", "--noout", files["gsdml"])
                if CORPUS:
                    self.assertEqual(schema_errors(files["gsdml"]), set())
                shown = self.json("gsd", "show", files["gsdml"])
                self.assertEqual((shown["vendor"], shown["vendor_id"], shown["device_id"], len(shown["modules"])),
                                 (product["vendor"], product["vendor-id"], product["device-id"],
                                  len(product["modules"])))
                for wanted, module in zip(product["modules"], shown["modules"]):
                    self.check_module(wanted, module)
                self.check_header(files["header"], shown["modules"])
                first = [Path(files[kind]).read_bytes() for kind in ("gsdml", "header")]
                again = self.generate("--from", saved)
                self.assertEqual([Path(again[kind]).read_bytes() for kind in ("gsdml", "header")], first)

    @unittest.skipUnless(CORPUS, "PBSTUDIO_CORPUS is not set")
    def test_each_vendor_file_keeps_its_access_point_or_is_refused(self):
        kept = 0
        for template in sorted(Path(CORPUS, "gsdml").glob("*.xml")):
            with self.subTest(template=template.name):
                words = [*IDENTITY, "--module", "输入:2:1", "--template", template, "--parameter",
                         "输入,name=Mode,type=Bit,choices=0=Off|关;1=On|开"]
                if re.match(r"gsdml-v(1\.|2\.[012])", template.name, re.I) or "#siemens" in template.name:
                    refusal = self.pbctl("profinet", "gsdml", *words, "--out", self.dir, status=1).stderr
                    self.assertRegex(refusal, r"\.xml:\d+: .*(V2\.3 and later|sits in slot 0)")
                    continue
                made = self.generate(*words)["gsdml"]
                self.assertEqual(access_points(made), access_points(template))
                shown = self.json("gsd", "show", made)
                self.assertEqual((shown["vendor"], shown["device_id"], [m["name"] for m in shown["modules"]]),
                                 ("Example", 9, ["输入"]))
                # The schema is that of V2.35, so a file of another version may break it in its own ways.
                inherited = schema_errors(template)
                self.assertLessEqual(schema_errors(made), inherited)
                adapted = self.generate(*words, "--adapt-access-point", "on")["gsdml"]
                self.assertLessEqual(schema_errors(adapted), inherited)
                kept += 1
        self.assertGreater(kept, 20)

    def test_c_names_and_idents_outlive_their_neighbours(self):
        product = self.dir / "p.pbpn"

        def idents(*words):
            found = macros(self.generate(*words, "--save", product)["header"])
            return {name[5:-6]: int(value, 16) for name, value in found.items() if name.endswith("_IDENT")}

        self.assertEqual(idents(*IDENTITY, "--module", "转速:2:2", "--module", "转矩:4:4"),
                         {"MODULE1": 0x101, "MODULE2": 0x102})
        self.assertEqual(idents("--from", product, "--remove-module", "转速"), {"MODULE2": 0x102})
        self.assertEqual(idents("--from", product, "--remove-module", "转矩", "--module", "温度:1:0"),
                         {"MODULE1_2": 0x103})
        self.assertEqual(idents("--from", product, "--set-module", "温度,name=Heat, dry,name-zh=温度,c-name=heat"),
                         {"HEAT": 0x103})

    def test_values_are_changed_and_removed_and_the_guess_is_stated(self):
        files = self.generate("--from", DRIVE, "--set-parameter", "Digital,Gain,default=2", "--remove-parameter",
                              "Digital,Latch", "--set-item", "Speed,Actual,type=Float32", "--remove-item",
                              "Speed,Set point")
        defined = macros(files["header"])
        self.assertEqual([defined["PN_SD_2_DRIVE_" + name] for name in (
            "DIGITAL_PRM_GAIN_DEFAULT", "DIGITAL_PRM_FILTER_MASK", "SPEED_IN_BYTES", "SPEED_OUT_BYTES")],
            ["2.0f", "0x07", "4", "0"])
        self.assertIn("are guesses", files["problems"][0]["message"])

    def test_a_c_host_needs_only_the_header(self):
        header = Path(self.generate("--from", DRIVE)["header"])
        include = self.run_program("pkg-config", "--variable=includedir", "libmodbus").stdout.strip()
        self.run_program(*STRICT_C99, "-I", header.parent, "-isystem", Path(include, "modbus"),
                         ROOT / "tests/profinet/card_host.c", "-lmodbus", "-o", self.dir / "host")
        for habits in ([], ["--unkind"]):
            _, port = self.pbsim("--product", DRIVE, *habits)
            self.assertEqual(self.run_program(self.dir / "host", port).stdout, "filter 5, latched, torque 1234\n")


class Bench(Case):
    def host_state(self, port):
        words = ["-m", "rtu", "-b", 115200, "-P", "none", "-1", "-0", "-o", 10, "-t", "4:hex", "-r", 0, port]
        return self.run_program("mbpoll", *words).stdout.split()[-1]

    def test_the_host_lowers_its_state_however_it_ends(self):
        _, port = self.pbsim("--card")
        words = ["profinet", "card", "--serial", port, "--vendor-id", "0xFFF0", "--device-id", 1, "--timeout-ms", 5000,
                 "--interval-ms", 1, "--inputs", "W#16#BEEF", "--yes", "--json"]
        self.assertIn('"outputs":"BEEF', self.pbctl(*words, "--cycles", 8).stdout)
        self.assertEqual(self.host_state(port), "0x0003")
        for end in (lambda p: p.terminate(), lambda p: p.send_signal(1), lambda p: p.stdout.close()):
            bench = self.start(BUILD / "bin/pbctl", *words)
            self.eventually(lambda: '"exchanging":true' in bench.stdout.readline())
            end(bench)
            bench.wait(timeout=60)
            self.assertEqual(self.host_state(port), "0x0003")

    def test_slots_that_match_no_module_are_refused(self):
        files = self.json("profinet", "gsdml", *IDENTITY, "--device-type", 3, "--module", "A:2:2", "--save",
                          self.dir / "p.pbpn", "--out", self.dir)
        self.pbctl("profinet", "gsdml", "--from", self.dir / "p.pbpn", "--module", "B:3:0", "--save",
                   self.dir / "p.pbpn")
        card, port = self.pbsim("--product", self.dir / "p.pbpn", "--unkind", "--card-unit", 7)
        words = ["profinet", "card", "--serial", port, "--gsdml", files["gsdml"], "--unit", 7, "--timeout-ms", 5000,
                 "--cycles", 8, "--interval-ms", 1, "--yes"]
        self.assertIn("Slot 2 has 3 input", self.pbctl(*words, status=1).stdout)
        self.assertIn("device type 0x0003", self.pbctl(*words, "--device-type", 4, status=1).stderr)
        self.assertEqual(self.tell(card, "plc slots 1 0 1"), "ok")
        self.pbctl(*words)

    def test_leds_and_straps_are_explained(self):
        self.assertIn(["LED2 on", "No PROFINET link"], [row[:2] for row in self.json("profinet", "leds")["rows"]])
        self.assertIn(["115200", "1", "0", "0", "1", ""], self.json("profinet", "straps")["rows"])
        self.assertIn("own unit", self.pbctl("profinet", "rbcm", "leds", "--mode", "slave").stdout)


class Planner(Case):
    def test_a_trial_that_sends_nothing_fails(self):
        plan, rbcm = self.dir / "p.pbplan", ["profinet", "rbcm"]
        self.pbctl(*rbcm, "new", plan, "--baud", 1200, "--response-timeout-ms", 1000)
        self.assertIn("above 247", self.pbctl(*rbcm, "add-slot", plan, "--unit", 250).stderr)
        attempt = [*rbcm, "try", plan, "--serial", self.pbsim("--plan", plan)[1]]
        self.assertEqual(self.json(*attempt, status=1)["slots"][0]["result"], "not_sent")
        self.pbctl(*rbcm, "set-slot", plan, "--slot", 2, "--unit", 1, "--direction", "out")
        self.assertIn("No request was sent", self.pbctl(*attempt, status=1).stderr)

    def test_the_name_the_tags_and_a_plcs_notation(self):
        plan, rbcm = self.dir / "p.pbplan", ["profinet", "rbcm"]
        self.pbctl(*rbcm, "new", plan, "--station-name", "pumps")
        self.assertIn("enter 1.", self.pbctl(*rbcm, "add-slot", plan, "--start", 40001, "--name", "流量").stderr)
        self.pbctl(*rbcm, "set-slot", plan, "--slot", 2, "--start", 1)
        self.assertEqual(self.json(*rbcm, "show", plan)["station_name"], "pumps")
        self.assertIn("Transmission Type", self.pbctl(*rbcm, "show", plan).stdout)
        self.pbctl(*rbcm, "tags", plan, "--out", self.dir / "tags.csv")
        self.assertIn("pumps_流量_40001,Word,%IW68,", (self.dir / "tags.csv").read_text(encoding="utf-8"))
        self.assertIn("did not answer", self.pbctl(*rbcm, "decode", "--status", "16#20").stdout)
        self.pbctl(*rbcm, "decode", "--status", "16#2G", status=2)
