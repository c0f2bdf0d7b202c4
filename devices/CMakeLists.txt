pb_room(PUBLIC pb_gsd)
