set(BRAND_NAME "PB Studio")
set(BRAND_VENDOR "The PB Studio project")
# A web or mail address for reports. Without one, users are sent to the repository that they got the program from.
set(BRAND_SUPPORT "")
