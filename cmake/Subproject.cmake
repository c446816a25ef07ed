# tool2c inside another project. The compilers must run on the host, whatever that project's
# toolchain and flags, so they get a build tree of their own. One target builds there, and only
# those compilers that calls of tool2c_add_executable have added to its property WANTED.

set(TOOL2C_HOST_BUILD ${CMAKE_CURRENT_BINARY_DIR}/host CACHE PATH "Where the compilers are built")
set(TOOL2C_HOST_OPTIONS "" CACHE STRING "A list of CMake options for building the compilers")

# When cross-compiling, these describe the target.
set(host_cmake ${CMAKE_COMMAND} -E env --unset=MAKEFLAGS)
if(CMAKE_CROSSCOMPILING)
  foreach(variable CC CXX CFLAGS CXXFLAGS LDFLAGS CMAKE_TOOLCHAIN_FILE)
    list(APPEND host_cmake --unset=${variable})
  endforeach()
endif()
list(APPEND host_cmake ${CMAKE_COMMAND})

string(REPLACE " Multi-Config" "" generator "${CMAKE_GENERATOR}")
execute_process(
  COMMAND ${host_cmake} -S ${CMAKE_CURRENT_SOURCE_DIR} -B ${TOOL2C_HOST_BUILD} -G ${generator}
          -DCMAKE_MAKE_PROGRAM=${CMAKE_MAKE_PROGRAM} -DTOOL2C_TESTS=OFF ${TOOL2C_HOST_OPTIONS}
  RESULT_VARIABLE status OUTPUT_QUIET)
if(NOT status EQUAL 0)
  message(FATAL_ERROR "tool2c could not be configured for the host. It needs the packages of the "
    "group `build` in ${CMAKE_CURRENT_SOURCE_DIR}/scripts/packages.txt.")
endif()

set(compilers tool2c cool2c hobbes2c woolite2c)
list(TRANSFORM compilers PREPEND ${TOOL2C_HOST_BUILD}/bin/)
cmake_host_system_information(RESULT jobs QUERY NUMBER_OF_LOGICAL_CORES)
if(NOT "$ENV{CMAKE_BUILD_PARALLEL_LEVEL}" STREQUAL "")
  set(jobs $ENV{CMAKE_BUILD_PARALLEL_LEVEL})
endif()
add_custom_target(tool2c_compilers
  COMMAND ${host_cmake} --build ${TOOL2C_HOST_BUILD} --parallel ${jobs}
          --target "$<REMOVE_DUPLICATES:$<TARGET_PROPERTY:tool2c_compilers,WANTED>>"
  BYPRODUCTS ${compilers}
  COMMENT "Building tool2c for the host"
  USES_TERMINAL COMMAND_EXPAND_LISTS VERBATIM)

set_property(GLOBAL PROPERTY TOOL2C_PREFIX ${TOOL2C_HOST_BUILD})
include(${CMAKE_CURRENT_LIST_DIR}/AddExecutable.cmake)
