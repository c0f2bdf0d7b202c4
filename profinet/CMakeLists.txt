pb_room(PUBLIC pb_gsd pb_transport)
