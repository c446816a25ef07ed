# add_language(NAME) builds the command NAME2c from that language's folder in each stage.
# Bison also writes its report of the tables, generated/grammar/NAME/parser.xml, for --trace.

function(add_language name)
  set(grammar ${PROJECT_SOURCE_DIR}/grammar/${name})
  set(generated ${PROJECT_BINARY_DIR}/generated/grammar/${name})
  file(MAKE_DIRECTORY ${generated})
  add_custom_command(OUTPUT ${generated}/parser.cpp ${generated}/parser.h ${generated}/parser.xml
    COMMAND ${BISON_EXECUTABLE} -Wall $<$<BOOL:${TOOL2C_WERROR}>:-Werror>
            --header=${generated}/parser.h --xml=${generated}/parser.xml
            --output=${generated}/parser.cpp ${grammar}/parser.y
    DEPENDS ${grammar}/parser.y
    COMMAND_EXPAND_LISTS VERBATIM)
  add_custom_command(OUTPUT ${generated}/lexer.cpp
    COMMAND ${FLEX_EXECUTABLE} --outfile=${generated}/lexer.cpp ${grammar}/lexer.l
    DEPENDS ${grammar}/lexer.l ${generated}/parser.h
    VERBATIM)

  set(folders grammar/${name} sema/${name} views/${name} cgen/lower/${name})
  list(TRANSFORM folders REPLACE "(.+)" "${PROJECT_SOURCE_DIR}/\\1/*.cpp")
  file(GLOB sources CONFIGURE_DEPENDS ${folders})
  add_library(t2c_${name} OBJECT ${sources} ${generated}/parser.cpp ${generated}/lexer.cpp
    ${PROJECT_SOURCE_DIR}/driver/languages/${name}.cpp)
  target_link_libraries(t2c_${name} PUBLIC t2c_front t2c_cgen)
  embed_files(t2c_${name} grammar_source ${PROJECT_SOURCE_DIR} grammar/${name}/parser.y)
  embed_files(t2c_${name} grammar_report ${generated} parser.xml)

  add_executable(${name}2c)
  target_link_libraries(${name}2c PRIVATE t2c_${name} t2c_main t2c_driver)
  add_dependencies(${name}2c t2c_runtimes)
  install(TARGETS ${name}2c DESTINATION bin)
endfunction()
