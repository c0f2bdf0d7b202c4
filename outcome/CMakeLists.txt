pb_room(PUBLIC Qt6::Core Threads::Threads)
