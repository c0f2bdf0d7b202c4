# SPDX-License-Identifier: GPL-3.0-or-later
"""Varied products for the generator, and what the card's manual and the GSDML's types say of them."""
import xml.etree.ElementTree as Tree

SIZES = {"Unsigned8": 1, "Unsigned16": 2, "Unsigned32": 4, "Integer8": 1, "Integer16": 2, "Integer32": 4, "Float32": 4}
NAMES = ["Speed", "speed", "Speed 2", "转速", "转矩 A", "温度 A", "a */ b /* c", "why??/", "back\\", "<&\"'>", "%1 %s",
         "9 lives", "IN", "int", "Größe", "😀" * 12, "x" * 200, "--", "port-001", "\u202eevil", "two\nlines", "]]>"]
# Each breaks one rule, and the refusal must have these words.
FAULTS = {"device-id": "device ID", "io": "1001 input and output", "record": "1001 parameter", "slots": "1 to 50",
          "default": "in that order", "choice": "among its choices", "fixed": "already", "c-name": "used twice"}
LIMITS = ["full-io", "full-record", "full-slots"]


def type_range(kind, bits):
    if kind == "Float32":
        return -3.4028234e38, 3.4028234e38
    width = {"Bit": 1, "BitArea": bits}.get(kind) or 8 * SIZES[kind]
    return (-2 ** (width - 1), 2 ** (width - 1) - 1) if kind.startswith("Integer") else (0, 2 ** width - 1)


def named(random, name=None):
    return {"name": name or random.choice(NAMES), "name-zh": random.choice(["", "", "中文名"])}


def item(random):
    return dict(named(random), direction=random.choice(["in", "out"]), type=random.choice([*SIZES, "OctetString"]),
                length=random.randint(1, 9))


def parameter(random):
    kind, bits = random.choice([*SIZES, "Bit", "BitArea", "BitArea"]), random.randint(1, 8)
    low, high = type_range(kind, bits)
    pool = [low, high, 0, 1.5, -2.5e-7, 1e20] if kind == "Float32" else [low, high, random.randint(low, high)]
    lowest, default, highest = sorted(random.choices(pool, k=3))
    result = dict(named(random), type=kind, bits=bits, default=default)
    result.update(random.choice([{}, {"min": lowest}, {"max": highest}, {"min": lowest, "max": highest}]))
    if kind != "Float32" and random.random() < 0.4:
        labels = [name for name in NAMES if "\n" not in name]
        result["choices"] = {value: random.choice(labels) for value in (highest, default, lowest)}
    return result


def product(random, twist):
    """`twist` is one of FAULTS or LIMITS, or None."""
    modules = [dict(named(random, name), items=[item(random) for _ in range(random.randint(0, 5))],
                    parameters=[parameter(random) for _ in range(random.randint(0, 6))])
               for name in random.sample(NAMES, random.randint(0, 4))]
    for slot, module in enumerate(modules, 1):
        module[random.choice(["fixed-slots", "default-slots", "allowed-slots"])] = random.choice([slot, ""])
    result = dict(named(random), vendor=random.choice(NAMES), slots=random.randint(5, 50), modules=modules)
    result.update({key: random.choice([1, 0x0A0A, 0xFFFF]) for key in ("vendor-id", "device-id", "device-type")})

    def add(name="Extra", items=(), parameters=(), **more):
        modules.append({"name": name, "name-zh": "", "items": list(items), "parameters": list(parameters), **more})

    def plain(kind, **more):
        return {"name": "p", "name-zh": "", "type": kind, "bits": 1, "default": 0, **more}

    if twist in ("io", "full-io"):
        inputs = random.choice([1, 500, 1000])
        lengths = {"in": inputs, "out": 1000 - inputs + (twist == "io")}
        add(items=[dict(named(random), direction=way, type="OctetString", length=n) for way, n in lengths.items() if n])
    elif twist in ("record", "full-record"):
        add(parameters=250 * [plain("Unsigned32")] + [plain("Bit")] * (twist == "record"))
    elif twist in ("slots", "full-slots"):
        result["slots"] = 50 + (twist == "slots")
        modules.clear()
        for slot in range(1, 51):
            add(f"模块{slot}", [item(random)], **{"fixed-slots": slot})
    elif twist == "device-id":
        result["device-id"] = 0
    elif twist == "default":
        kind = random.choice(["Bit", "Unsigned8", "Integer16", "Unsigned32"])
        add(parameters=[plain(kind, default=type_range(kind, 1)[1] + 1)])
    elif twist == "choice":
        add(parameters=[plain("Unsigned8", choices={1: "On"})])
    elif twist in ("fixed", "c-name"):
        for name in ("One", "Two"):
            add(name, **({"fixed-slots": 5} if twist == "fixed" else {"c-name": "SAME"}))
    return result


def to_xml(description):
    def element(tag, values):
        node = Tree.Element(tag)
        for key, value in values.items():
            if isinstance(value, list):
                node.extend(element(key[:-1], child) for child in value)
            elif isinstance(value, dict):
                node.set(key, ";".join(f"{number}={label}" for number, label in value.items()))
            else:
                node.set(key, str(value))
        return node

    return Tree.tostring(element("pbstudio-profinet-product", dict(description, version=2)), encoding="utf-8")
