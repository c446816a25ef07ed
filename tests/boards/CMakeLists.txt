# Each board boots the programs here and an example in each language, and then takes the tests of
# its class in test_boards.py.
function(add_board_test name)
  add_test(NAME boards/${name} COMMAND ${TOOL2C_PYTHON} ${ARGN}
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
  set_tests_properties(boards/${name} PROPERTIES ENVIRONMENT TOOL2C_BIN=${binaries} TIMEOUT 900)
endfunction()

foreach(class Microbit Lm3s6965 Rv32 Uno)
  string(TOLOWER ${class} board)
  add_board_test(${board}:programs tests/boards/compare_with_host.py ${binaries} --must-fit
    --board ${board} tests/boards/programs examples/tool/derivative.tool examples/cool/primes.cl
    examples/woolite/bank.wool tests/conformance/cool/fail/case_without_match.cl)
  add_board_test(${board}:limits tests/boards/test_boards.py ${class})
endforeach()
add_board_test(pico:programs tests/boards/compare_with_host.py ${binaries} --must-fit
  --board pico --board virtual tests/boards/programs/objects.tool examples/woolite/bank.wool)
foreach(class Virtual Uno Pico Emulated Compiling)
  string(TOLOWER ${class} name)
  add_board_test(library:${name} tests/boards/test_library.py ${class})
endforeach()
add_board_test(flashing tests/boards/test_flashing.py)
add_board_test(sizes tests/boards/test_sizes.py)
add_board_test(command-line tests/boards/test_boards.py CommandLine)
add_board_test(ports tests/boards/test_boards.py Ports)
