pb_room(LIGHT PUBLIC pb_board)
