pb_room(PUBLIC pb_text PRIVATE PkgConfig::modbus Qt6::SerialPort $<$<PLATFORM_ID:Windows>:ws2_32>)
