# Each NAME.test.js is one test, run by Node's own test runner.
file(GLOB suites CONFIGURE_DEPENDS *.test.js)
foreach(suite IN LISTS suites)
  get_filename_component(name ${suite} NAME_WE)
  add_test(NAME teach/${name} COMMAND node ${suite})
  set_tests_properties(teach/${name} PROPERTIES
    ENVIRONMENT TOOL2C_BIN=${CMAKE_RUNTIME_OUTPUT_DIRECTORY} TIMEOUT 600)
endforeach()
