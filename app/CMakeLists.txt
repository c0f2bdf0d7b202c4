file(GLOB command_line CONFIGURE_DEPENDS command_line/*)
add_library(pb_command_line STATIC ${command_line})
target_link_libraries(pb_command_line PUBLIC pb_translations PRIVATE CLI11::CLI11)
set_source_files_properties(command_line/os_terminal.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
pb_precompile(pb_command_line core)

file(GLOB pbctl CONFIGURE_DEPENDS pbctl/*)
add_executable(pbctl ${pbctl})
target_link_libraries(pbctl PRIVATE pb_command_line pb_online pb_take_over pb_firmware_update pb_simulator)
pb_precompile(pbctl core)

add_executable(pbsim pbsim/main.cpp)
target_link_libraries(pbsim PRIVATE pb_command_line pb_simulator)
pb_precompile(pbsim core)

# A library, so that the GUI tests drive the very window that users get.
add_library(pb_window STATIC pbstudio/main_window.cpp pbstudio/menus.cpp pbstudio/studio.cpp)
target_link_libraries(pb_window PUBLIC pb_views)
pb_precompile(pb_window widget)

add_executable(pbstudio WIN32 pbstudio/main.cpp)
target_link_libraries(pbstudio PRIVATE pb_window)
pb_precompile(pbstudio widget)

foreach(target pb_command_line pbctl pbsim pb_window pbstudio)
    pb_optimise_lightly(${target} g)
endforeach()
