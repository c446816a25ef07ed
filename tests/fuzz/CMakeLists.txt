# With TOOL2C_FUZZ, the target `fuzzers` builds bin/fuzz-LANGUAGE. Without it the harness is only
# compiled, so that it keeps up with the compiler.
add_library(t2c_fuzz OBJECT fuzz.cpp)
target_link_libraries(t2c_fuzz PUBLIC t2c_front t2c_cgen)

if(TOOL2C_FUZZ)
  target_sources(t2c_fuzz PRIVATE ${PROJECT_SOURCE_DIR}/driver/analyse.cpp)
  add_custom_target(fuzzers)
  foreach(language tool cool hobbes woolite)
    add_executable(fuzz-${language})
    target_link_libraries(fuzz-${language} PRIVATE t2c_fuzz t2c_${language})
    target_link_options(fuzz-${language} PRIVATE -fsanitize=fuzzer)
    add_dependencies(fuzzers fuzz-${language})
  endforeach()
endif()
