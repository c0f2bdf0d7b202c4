cmake_minimum_required(VERSION 3.25)
project(PBStudio VERSION 1.0.0 LANGUAGES CXX)

option(PBSTUDIO_TESTS "Build the tests and benchmarks" ON)
option(PBSTUDIO_FUZZ "Build only the libraries and the libFuzzer targets (needs Clang)" OFF)
set(PBSTUDIO_SANITIZE "" CACHE STRING "Value of -fsanitize=, such as address,undefined")

include(GNUInstallDirs)
include(cmake/dependencies.cmake)
include(cmake/targets.cmake)
include(cmake/branding.cmake)

foreach(room outcome text gsd project transport board firmware_update profinet simulator translations views app)
    if(EXISTS ${PROJECT_SOURCE_DIR}/${room}/CMakeLists.txt)
        add_subdirectory(${room})
    endif()
endforeach()
