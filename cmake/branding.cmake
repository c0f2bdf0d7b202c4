# A brand is a folder with brand.cmake and icon.svg. See branding/ for the default.
set(PBSTUDIO_BRANDING "${PROJECT_SOURCE_DIR}/branding" CACHE PATH "Folder with brand.cmake and icon.svg")
cmake_path(ABSOLUTE_PATH PBSTUDIO_BRANDING BASE_DIRECTORY ${PROJECT_SOURCE_DIR} OUTPUT_VARIABLE BRAND_DIR)
foreach(file brand.cmake icon.svg)
    if(NOT EXISTS "${BRAND_DIR}/${file}")
        message(FATAL_ERROR "PBSTUDIO_BRANDING: ${BRAND_DIR} has no ${file}.")
    endif()
endforeach()
include("${BRAND_DIR}/brand.cmake")
if(NOT BRAND_NAME OR NOT BRAND_VENDOR)
    message(FATAL_ERROR "${BRAND_DIR}/brand.cmake must set BRAND_NAME and BRAND_VENDOR.")
endif()
configure_file("${BRAND_DIR}/icon.svg" ${PROJECT_BINARY_DIR}/brand/pbstudio.svg COPYONLY)
file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/brand/brand.cpp @ONLY CONTENT [[
#include "outcome/brand.h"
namespace pb::brand {
const char16_t name[] = uR"brand(@BRAND_NAME@)brand";
const char16_t vendor[] = uR"brand(@BRAND_VENDOR@)brand";
const char16_t support[] = uR"brand(@BRAND_SUPPORT@)brand";
const char version[] = "@PROJECT_VERSION@";
} // namespace pb::brand
]])
add_library(pb_brand STATIC ${PROJECT_BINARY_DIR}/brand/brand.cpp)
target_link_libraries(pb_brand PUBLIC Qt6::Core)
