pb_room(PUBLIC pb_outcome pugixml::pugixml)
