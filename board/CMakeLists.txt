pb_room(PUBLIC pb_project pb_transport)
qt_add_resources(pb_board profile PREFIX /board FILES default-profile.xml)
