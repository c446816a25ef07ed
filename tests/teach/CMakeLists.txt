# Each NAME.test.js is one test, run by Node's own test runner. Those in each_language/ are run once
# for each language.
function(add_node_test suite)
  cmake_path(GET suite STEM name)
  string(JOIN / name teach ${name} ${ARGN})
  add_test(NAME ${name} COMMAND node ${suite} ${ARGN})
  set_tests_properties(${name} PROPERTIES
    ENVIRONMENT TOOL2C_BIN=${CMAKE_RUNTIME_OUTPUT_DIRECTORY} TIMEOUT 600)
endfunction()

file(GLOB suites CONFIGURE_DEPENDS *.test.js)
foreach(suite IN LISTS suites)
  add_node_test(${suite})
endforeach()

file(GLOB suites CONFIGURE_DEPENDS each_language/*.test.js)
foreach(suite IN LISTS suites)
  foreach(language tool cool hobbes woolite)
    add_node_test(${suite} ${language})
  endforeach()
endforeach()
