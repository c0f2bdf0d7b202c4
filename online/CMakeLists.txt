pb_room(PUBLIC pb_board PRIVATE SQLite::SQLite3)
