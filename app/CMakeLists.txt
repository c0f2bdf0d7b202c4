file(GLOB command_line CONFIGURE_DEPENDS command_line/*)
add_library(pb_command_line STATIC ${command_line})
target_link_libraries(pb_command_line PUBLIC pb_translations PRIVATE CLI11::CLI11)
target_include_directories(pb_command_line PRIVATE ${PROJECT_BINARY_DIR}/brand)
pb_optimise_lightly(pb_command_line 1)
set_source_files_properties(command_line/os_terminal.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
pb_compile_in_batches(pb_command_line)

file(GLOB pbctl CONFIGURE_DEPENDS pbctl/*)
add_executable(pbctl ${pbctl})
target_link_libraries(pbctl PRIVATE pb_command_line pb_online pb_take_over pb_firmware_update pb_simulator)
pb_precompile(pbctl)
pb_optimise_lightly(pbctl 1)

add_executable(pbsim pbsim/main.cpp)
target_link_libraries(pbsim PRIVATE pb_command_line pb_simulator)

# A library, so that the GUI tests drive the very window that users get.
add_library(pb_window STATIC pbstudio/main_window.cpp pbstudio/menus.cpp pbstudio/studio.cpp)
target_link_libraries(pb_window PUBLIC pb_views)
target_include_directories(pb_window PRIVATE ${PROJECT_BINARY_DIR}/brand)
pb_optimise_lightly(pb_window 1)
pb_compile_in_batches(pb_window)

add_executable(pbstudio WIN32 pbstudio/main.cpp)
target_link_libraries(pbstudio PRIVATE pb_window)
