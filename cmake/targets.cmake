# Compiler settings for the whole tree, and the function that declares a room.
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

include_directories(${PROJECT_SOURCE_DIR})
# QT_NO_KEYWORDS frees "slots" and "signals", which are everyday words on a fieldbus.
add_compile_definitions(QT_NO_CAST_FROM_ASCII QT_NO_CAST_TO_ASCII QT_NO_KEYWORDS NOMINMAX)

# Windows has no futex, and what libstdc++ 12 uses in its place can lose a wake-up: a wait that is cancelled through a
# stop token then hangs in the destructor of its std::stop_callback. winpthreads' own semaphore does not.
add_compile_definitions($<$<PLATFORM_ID:Windows>:_GLIBCXX_USE_POSIX_SEMAPHORE>)

# Warnings are errors only with CMAKE_COMPILE_WARNING_AS_ERROR: a newer compiler or Qt must not stop a user's build.
# On Windows, Qt defines a macro for a window program that makes the compiler pass over the precompiled header.
# GCC 12 reports -Wrestrict and -Wmaybe-uninitialized inside libstdc++ for correct code.
add_compile_options(-Wall -Wextra -Wpedantic -Wno-missing-field-initializers
                    "$<$<CXX_COMPILER_ID:GNU>:-Wno-restrict;-Wno-maybe-uninitialized>"
                    "$<$<PLATFORM_ID:Windows>:-Wa,-mbig-obj;-Wno-error=invalid-pch>")
# Also for programs, where CMake would choose -fPIE: they could not share the libraries' precompiled headers then.
add_compile_options($<$<NOT:$<PLATFORM_ID:Windows>>:-fPIC>)
# Our time goes into Qt, the disk and the network. Higher levels gain little, and lengthen the build by a quarter.
string(REPLACE "-O3" "-O1" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")

if(PBSTUDIO_SANITIZE)
    add_compile_options(-fsanitize=${PBSTUDIO_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_compile_definitions(_GLIBCXX_ASSERTIONS)
    add_link_options(-fsanitize=${PBSTUDIO_SANITIZE})
endif()

find_program(CCACHE ccache)
if(CCACHE)
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR}
        CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime ${CCACHE})
endif()

# For code whose speed is Qt's, a device's or the test runner's: optimising it only lengthens the build. With the
# level g, GCC still takes the precompiled headers.
function(pb_optimise_lightly target level)
    target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O${level}>)
endfunction()

# Every source below the calling folder becomes the static library pb_<folder>. With LIGHT, it is optimised lightly.
function(pb_room)
    cmake_parse_arguments(ARG "LIGHT" "" "PUBLIC;PRIVATE" ${ARGN})
    cmake_path(GET CMAKE_CURRENT_SOURCE_DIR FILENAME room)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
    add_library(pb_${room} STATIC ${sources})
    # System headers define macros that must not reach the other files of a unity batch.
    list(FILTER sources INCLUDE REGEX "/(os_[a-z_]+|archive|trend_plot|tcp_link|rtu_link|modbus_context)\\.cpp$")
    set_source_files_properties(${sources} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
    target_link_libraries(pb_${room} PUBLIC ${ARG_PUBLIC} PRIVATE ${ARG_PRIVATE})
    if(Qt6::Widgets IN_LIST ARG_PUBLIC)
        pb_precompile(pb_${room} widget)
    else()
        pb_precompile(pb_${room} core)
    endif()
    if(ARG_LIGHT)
        pb_optimise_lightly(pb_${room} g)
    endif()
endfunction()
