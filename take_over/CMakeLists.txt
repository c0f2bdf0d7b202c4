pb_room(PUBLIC pb_board)
