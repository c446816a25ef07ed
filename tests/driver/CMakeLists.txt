# Each test_NAME.py is one test.
file(GLOB suites CONFIGURE_DEPENDS test_*.py)
foreach(suite IN LISTS suites)
  cmake_path(GET suite STEM module)
  string(REPLACE test_ driver/ name ${module})
  add_test(NAME ${name} COMMAND ${TOOL2C_PYTHON} -m unittest ${module}
    WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
  set_tests_properties(${name} PROPERTIES ENVIRONMENT TOOL2C_BIN=${binaries})
endforeach()
