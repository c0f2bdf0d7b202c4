pb_room(PUBLIC pb_devices)
