# The library alone: this program links nothing that touches files, processes or signals.
add_executable(test-library library.cpp)
target_link_libraries(test-library PRIVATE t2c_compiler)
set_target_properties(test-library PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
add_test(NAME compiler/library COMMAND test-library)
# glibc counts the freed blocks in its cache as in use, and their number varies from run to run.
set_tests_properties(compiler/library PROPERTIES
  ENVIRONMENT GLIBC_TUNABLES=glibc.malloc.tcache_count=0)

add_test(NAME compiler/symbols COMMAND ${TOOL2C_PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/symbols.py
  $<TARGET_FILE:t2c_compiler> $<TARGET_FILE:t2c_cgen> $<TARGET_FILE:t2c_support>)
