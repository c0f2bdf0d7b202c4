# SPDX-License-Identifier: GPL-3.0-or-later
"""A pymodbus server. Usage: peer.py PORT|SERIAL-PATH [REGISTER=VALUE]...; it prints a line for each write."""
import sys

import pymodbus
from pymodbus.datastore import ModbusSequentialDataBlock, ModbusServerContext, ModbusSlaveContext
from pymodbus.server import StartSerialServer, StartTcpServer

# Debian 12 has pymodbus 3.0, and Debian 13 has 3.8.
if tuple(map(int, pymodbus.__version__.split(".")[:2])) < (3, 7):
    from pymodbus.transaction import ModbusRtuFramer as RTU
else:
    RTU = pymodbus.FramerType.RTU

# A context adds this to each address of a request.
OFFSET = 1


class Block(ModbusSequentialDataBlock):
    def setValues(self, address, values):
        print("write", address - OFFSET, *map(int, values), flush=True)
        super().setValues(address, values)


registers = [0] * 0x4000
for pair in sys.argv[2:]:
    number, value = pair.split("=")
    registers[int(number, 0)] = int(value, 0)
blocks = {area: Block(OFFSET, list(registers)) for area in ("co", "di", "ir", "hr")}
context = ModbusServerContext(ModbusSlaveContext(**blocks), single=True)
if sys.argv[1].isdigit():
    StartTcpServer(context=context, address=("127.0.0.1", int(sys.argv[1])))
else:
    StartSerialServer(context=context, framer=RTU, port=sys.argv[1], baudrate=9600)
