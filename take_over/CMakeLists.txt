pb_room(PUBLIC pb_board PRIVATE Qt6::Network)
