pb_room(PUBLIC pb_text PRIVATE PkgConfig::archive)
