file(GLOB command_line CONFIGURE_DEPENDS command_line/*)
add_library(pb_command_line STATIC ${command_line})
target_link_libraries(pb_command_line PUBLIC pb_translations PRIVATE CLI11::CLI11)
target_include_directories(pb_command_line PRIVATE ${PROJECT_BINARY_DIR}/brand)
pb_optimise_lightly(pb_command_line 1)

file(GLOB pbctl CONFIGURE_DEPENDS pbctl/*)
add_executable(pbctl ${pbctl})
target_link_libraries(pbctl PRIVATE pb_command_line pb_firmware_update pb_profinet)
pb_precompile(pbctl)
pb_optimise_lightly(pbctl 1)

add_executable(pbsim pbsim/main.cpp)
target_link_libraries(pbsim PRIVATE pb_command_line pb_simulator)
