# Registers the tests that docs/testing.md describes. scripts/run configures this folder too, on a
# machine that may have none of the tests' packages: nothing here may be REQUIRED.

find_program(TOOL2C_PYTHON python3 HINTS /usr/bin)
if(NOT TOOL2C_PYTHON)
  set(TOOL2C_PYTHON python3)  # CTest will say that it is missing
endif()
set(binaries ${CMAKE_RUNTIME_OUTPUT_DIRECTORY})

add_test(NAME harness COMMAND ${TOOL2C_PYTHON} -m unittest harness.test_judge
  WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})

add_subdirectory(boards)
add_subdirectory(compiler)
add_subdirectory(collector)
add_subdirectory(driver)
add_subdirectory(editors)
add_subdirectory(fuzz)
add_subdirectory(teach)

# The product as its users meet it: each test_NAME.py in these folders is the test FOLDER/NAME.
file(GLOB suites CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}
  install/test_*.py foreign/test_*.py editors/test_*.py manual/test_*.py)
foreach(suite IN LISTS suites)
  string(REGEX REPLACE "test_(.*)\\.py" "\\1" name ${suite})
  add_test(NAME ${name} COMMAND ${TOOL2C_PYTHON} -m unittest ${suite}
    WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
  set_tests_properties(${name} PROPERTIES ENVIRONMENT TOOL2C_BUILD=${PROJECT_BINARY_DIR})
endforeach()
set_tests_properties(install/fetch PROPERTIES COST 1000)  # the longest, so it starts first

set(case_folders "")
foreach(language tool cool hobbes woolite)
  if(TARGET ${language}2c)
    list(APPEND case_folders tests/${language} tests/conformance/${language}* examples/${language})
    set(hunt ${TOOL2C_PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/random/run)
    add_test(NAME random/${language}:programs
      COMMAND ${hunt} programs ${binaries} ${language} --seeds 0-59 --others-every 6)
    add_test(NAME random/${language}:mutants
      COMMAND ${hunt} mutants ${binaries} ${language} --seeds 1-25)
    if(NOT language STREQUAL "tool")
      add_test(NAME random/${language}:loops
        COMMAND ${hunt} loops ${binaries} ${language} --seeds 0-59)
    endif()
  endif()
endforeach()

add_test(NAME random/lifetimes COMMAND ${hunt} lifetimes ${binaries} tool --seeds 0-149)
add_test(NAME random/kernels COMMAND ${hunt} kernels ${binaries} tool --seeds 1-185)
add_test(NAME random/turns COMMAND ${hunt} turns ${binaries} tool --seeds 0-59)
add_test(NAME random/rounds COMMAND ${hunt} rounds ${binaries} tool --seeds 0-59)
add_test(NAME random/endless COMMAND ${hunt} endless ${binaries} cool --seeds 0-11)

if(case_folders AND EXISTS ${TOOL2C_PYTHON})
  list(TRANSFORM case_folders PREPEND ${PROJECT_SOURCE_DIR}/)
  file(CONFIGURE OUTPUT cases.cmake @ONLY CONTENT [[
include("@CMAKE_CURRENT_SOURCE_DIR@/list_cases.cmake")
set(patterns "@case_folders@")
file(GLOB folders ${patterns})
add_case_tests("@TOOL2C_PYTHON@" "@PROJECT_SOURCE_DIR@" "@binaries@" ${folders})
]])
  set_property(DIRECTORY APPEND PROPERTY TEST_INCLUDE_FILES ${CMAKE_CURRENT_BINARY_DIR}/cases.cmake)
endif()
