set(BRAND_NAME "PB Studio")
set(BRAND_VENDOR "The PB Studio project")
