# What find_package(tool2c) reads, from PREFIX/lib/cmake/tool2c. The real path is taken because
# /lib may be a link to /usr/lib.
get_filename_component(tool2c_PREFIX "${CMAKE_CURRENT_LIST_DIR}" REALPATH)
get_filename_component(tool2c_PREFIX "${tool2c_PREFIX}/../../.." ABSOLUTE)
set_property(GLOBAL PROPERTY TOOL2C_PREFIX "${tool2c_PREFIX}")
include("${CMAKE_CURRENT_LIST_DIR}/AddExecutable.cmake")
