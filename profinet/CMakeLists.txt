pb_room(LIGHT PUBLIC pb_gsd pb_transport)
