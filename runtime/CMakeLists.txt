# The runtime as libraries, for --runtime=external. The build tree has the layout of an installed
# one, so the compilers find include/ and lib/ beside their own bin/ in both.

file(GLOB_RECURSE headers CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.h)
list(FILTER headers EXCLUDE REGEX
  "^(ports|small|board|simulators)/|^port.h$|/collector.h$")
foreach(header IN LISTS headers)
  configure_file(${header} ${PROJECT_BINARY_DIR}/include/tool2c/${header} COPYONLY)
endforeach()
foreach(header ports/freestanding/tool2c_port.h board/board.h board/tool2c_arduino.h)
  get_filename_component(name ${header} NAME)
  configure_file(${header} ${PROJECT_BINARY_DIR}/include/tool2c/firmware/${name} COPYONLY)
endforeach()
configure_file(ports/freestanding/tool2c_port.h ${PROJECT_BINARY_DIR}/include/ COPYONLY)
install(DIRECTORY ${PROJECT_BINARY_DIR}/include/ DESTINATION include)
install(DIRECTORY library ports DESTINATION share/tool2c
  REGEX "/ports/(host|freestanding)$" EXCLUDE)

add_custom_target(t2c_runtimes)

function(add_runtime collector)
  add_library(tool2c-${collector} STATIC library.c)
  target_compile_definitions(tool2c-${collector} PRIVATE ${ARGN})
  target_compile_options(tool2c-${collector} PRIVATE -O3)  # users' programs link it, in any build
  set_target_properties(tool2c-${collector} PROPERTIES
    C_STANDARD 99 C_EXTENSIONS OFF POSITION_INDEPENDENT_CODE ON
    ARCHIVE_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
  add_dependencies(t2c_runtimes tool2c-${collector})
  install(TARGETS tool2c-${collector} DESTINATION lib)
endfunction()

add_runtime(builtin)
add_runtime(none RT_NO_COLLECTOR)
find_path(BOEHM_INCLUDE_DIR gc.h)
if(BOEHM_INCLUDE_DIR)
  add_runtime(boehm RT_BOEHM)
  target_include_directories(tool2c-boehm SYSTEM PRIVATE ${BOEHM_INCLUDE_DIR})
endif()
