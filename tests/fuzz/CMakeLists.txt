# With TOOL2C_FUZZ, the target `fuzzers` builds bin/fuzz-LANGUAGE, bin/fuzz-header and
# bin/fuzz-teaching. Without it the harnesses are only compiled, so that they keep up.
add_library(t2c_fuzz OBJECT fuzz.cpp header.cpp teaching.cpp)
target_link_libraries(t2c_fuzz PUBLIC t2c_compiler)
target_compile_definitions(t2c_fuzz PRIVATE TOOL2C_LANGUAGE="tool")

function(add_fuzzer name source)
  add_executable(fuzz-${name} ${source})
  target_compile_definitions(fuzz-${name} PRIVATE TOOL2C_LANGUAGE="${name}")
  target_link_libraries(fuzz-${name} PRIVATE t2c_compiler)
  target_link_options(fuzz-${name} PRIVATE -fsanitize=fuzzer)
  add_dependencies(fuzzers fuzz-${name})
endfunction()

if(TOOL2C_FUZZ)
  add_custom_target(fuzzers)
  foreach(language IN LISTS TOOL2C_LANGUAGES)
    add_fuzzer(${language} fuzz.cpp)
  endforeach()
  add_fuzzer(header header.cpp)
  add_fuzzer(teaching teaching.cpp)
  target_link_libraries(fuzz-teaching PRIVATE t2c_teach)
endif()
