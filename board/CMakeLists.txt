pb_room(PUBLIC pb_project pb_transport)
qt_add_resources(pb_board profile PREFIX /board BASE protocol FILES protocol/default-profile.xml)
