# With TOOL2C_FUZZ, the target `fuzzers` builds bin/fuzz-LANGUAGE. Without it the harness is only
# compiled, so that it keeps up with the compiler.
add_library(t2c_fuzz OBJECT fuzz.cpp)
target_link_libraries(t2c_fuzz PUBLIC t2c_compiler)
target_compile_definitions(t2c_fuzz PRIVATE TOOL2C_LANGUAGE="tool")

if(TOOL2C_FUZZ)
  add_custom_target(fuzzers)
  foreach(language IN LISTS TOOL2C_LANGUAGES)
    add_executable(fuzz-${language} fuzz.cpp)
    target_compile_definitions(fuzz-${language} PRIVATE TOOL2C_LANGUAGE="${language}")
    target_link_libraries(fuzz-${language} PRIVATE t2c_compiler)
    target_link_options(fuzz-${language} PRIVATE -fsanitize=fuzzer)
    add_dependencies(fuzzers fuzz-${language})
  endforeach()
endif()
