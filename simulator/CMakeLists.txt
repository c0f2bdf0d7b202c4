pb_room(PUBLIC pb_board pb_profinet PRIVATE Qt6::Network)
file(GLOB examples CONFIGURE_DEPENDS ../examples/gsd/* ../examples/firmware/* ../examples/demo.pbproj)
qt_add_resources(pb_simulator examples PREFIX / BASE .. FILES ${examples})
