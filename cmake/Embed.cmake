# embed_files(TARGET FUNCTION BASE FILE...) compiles files into a target. The target then has
#
#     t2c::EmbeddedFiles t2c::FUNCTION();
#
# which gives each file under its path relative to BASE (see support/embedded.h). At build time
# this same file runs as a script, and writes the C++ source.

if(NOT CMAKE_SCRIPT_MODE_FILE)
  function(embed_files target function base)
    set(output ${CMAKE_CURRENT_BINARY_DIR}/${target}_${function}.cpp)
    list(TRANSFORM ARGN PREPEND ${base}/ OUTPUT_VARIABLE paths)
    add_custom_command(OUTPUT ${output}
      COMMAND ${CMAKE_COMMAND} -DFUNCTION=${function} -DBASE=${base} "-DFILES=${ARGN}"
              -DOUTPUT=${output} -P ${CMAKE_CURRENT_FUNCTION_LIST_FILE}
      DEPENDS ${paths} ${CMAKE_CURRENT_FUNCTION_LIST_FILE}
      VERBATIM)
    target_sources(${target} PRIVATE ${output})
  endfunction()
  return()
endif()

file(WRITE ${OUTPUT} "#include \"support/embedded.h\"\n\nnamespace t2c {\n"
  "EmbeddedFiles ${FUNCTION}() {\n  using namespace std::string_view_literals;\n"
  "  static constexpr EmbeddedFile files[] = {\n")
foreach(name IN LISTS FILES)
  file(READ ${BASE}/${name} text)
  file(APPEND ${OUTPUT} "{\"${name}\", R\"~embedded~(${text})~embedded~\"sv},\n")
endforeach()
file(APPEND ${OUTPUT} "  };\n  return {files};\n}\n}  // namespace t2c\n")
