pb_room(PUBLIC pb_text PRIVATE PkgConfig::modbus $<$<PLATFORM_ID:Windows>:ws2_32> $<$<PLATFORM_ID:Windows>:setupapi>)
