pb_room(PUBLIC pb_brand Qt6::Core Threads::Threads)
