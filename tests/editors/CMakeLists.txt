# The Python tests of this folder are registered with the others, in the folder above.
foreach(name highlighting extension)
  add_test(NAME editors/${name} COMMAND node ${CMAKE_CURRENT_SOURCE_DIR}/${name}.test.js)
  set_tests_properties(editors/${name} PROPERTIES ENVIRONMENT TOOL2C_BIN=${binaries})
endforeach()

# scripts/replay-typing runs this at every character.
add_executable(test-typing typing.cpp)
target_link_libraries(test-typing PRIVATE t2c_editors)
set_target_properties(test-typing PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
foreach(language IN LISTS TOOL2C_LANGUAGES)
  file(GLOB examples ${PROJECT_SOURCE_DIR}/examples/${language}/*)
  add_test(NAME editors/typing:${language} COMMAND test-typing 23 ${examples})
endforeach()
