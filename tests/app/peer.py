# SPDX-License-Identifier: GPL-3.0-or-later
"""A pymodbus server. Usage: peer.py PORT|SERIAL-PATH [REGISTER=VALUE]...; it prints a line for each write."""
import sys

from pymodbus.datastore import ModbusSequentialDataBlock, ModbusServerContext, ModbusSlaveContext
from pymodbus.server import StartSerialServer, StartTcpServer
from pymodbus.transaction import ModbusRtuFramer


class Block(ModbusSequentialDataBlock):
    def setValues(self, address, values):
        print("write", address, *map(int, values), flush=True)
        super().setValues(address, values)


registers = [0] * 0x4000
for pair in sys.argv[2:]:
    number, value = pair.split("=")
    registers[int(number, 0)] = int(value, 0)
blocks = {area: Block(0, list(registers)) for area in ("co", "di", "ir", "hr")}
context = ModbusServerContext(ModbusSlaveContext(**blocks, zero_mode=True), single=True)
if sys.argv[1].isdigit():
    StartTcpServer(context=context, address=("127.0.0.1", int(sys.argv[1])))
else:
    StartSerialServer(context=context, framer=ModbusRtuFramer, port=sys.argv[1], baudrate=9600)
