# CTest includes this file each time it starts, so a new folder of cases needs no reconfiguring.
# The runner says which folders and configurations have something to run, and each pair becomes a
# test named like `tool/strings:clang`.

function(add_case_tests python source binaries)
  set(runner ${python} ${source}/tests/run_cases.py ${binaries} --sample)
  execute_process(COMMAND ${runner} --list -c all ${ARGN}
    OUTPUT_VARIABLE pairs OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)
  string(REPLACE "\n" ";" pairs "${pairs}")
  foreach(pair IN LISTS pairs)
    string(REGEX MATCH "^([^:]+):(.*)" pair "${pair}")
    set(configuration ${CMAKE_MATCH_1})
    set(folder ${CMAKE_MATCH_2})
    file(RELATIVE_PATH name ${source} ${folder})
    string(REGEX REPLACE "^tests/" "" name ${name}:${configuration})
    add_test(${name} ${runner} -c ${configuration} ${folder})
    set_tests_properties(${name} PROPERTIES SKIP_RETURN_CODE 77 LABELS cases)
  endforeach()
endfunction()
