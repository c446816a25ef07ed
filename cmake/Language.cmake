# add_grammar(TARGET NAME) adds to a target the lexer and parser that grammar/NAME describes. Bison
# also writes its report of the tables, generated/grammar/NAME/parser.xml, for --trace.
# add_language(TARGET NAME) adds that, and the language's folder in each other stage.

function(add_grammar target name)
  set(grammar ${PROJECT_SOURCE_DIR}/grammar/${name})
  set(generated ${PROJECT_BINARY_DIR}/generated/grammar/${name})
  file(MAKE_DIRECTORY ${generated})
  add_custom_command(OUTPUT ${generated}/parser.cpp ${generated}/parser.h ${generated}/parser.xml
    COMMAND ${BISON_EXECUTABLE} -Wall $<$<BOOL:${TOOL2C_WERROR}>:-Werror>
            --header=${generated}/parser.h --xml=${generated}/parser.xml
            --output=${generated}/parser.cpp ${grammar}/parser.y
    DEPENDS ${grammar}/parser.y
    COMMAND_EXPAND_LISTS VERBATIM)
  # With -Cfe, Flex does not compress its table, so each byte takes one look at it.
  add_custom_command(OUTPUT ${generated}/lexer.cpp
    COMMAND ${FLEX_EXECUTABLE} -Cfe --outfile=${generated}/lexer.cpp ${grammar}/lexer.l
    DEPENDS ${grammar}/lexer.l ${generated}/parser.h
    VERBATIM)
  # Bison's parser counts errors in a variable that nothing reads.
  set_source_files_properties(${generated}/parser.cpp PROPERTIES
    COMPILE_OPTIONS -Wno-unused-but-set-variable)
  file(GLOB sources CONFIGURE_DEPENDS ${grammar}/*.cpp)
  target_sources(${target} PRIVATE ${sources} ${generated}/parser.cpp ${generated}/lexer.cpp)
endfunction()

function(add_language target name)
  add_grammar(${target} ${name})
  set(files sema/${name}/* views/${name}/* cgen/lower/${name}/* compiler/languages/${name})
  list(TRANSFORM files REPLACE "(.+)" "${PROJECT_SOURCE_DIR}/\\1.cpp")
  file(GLOB sources CONFIGURE_DEPENDS ${files})
  target_sources(${target} PRIVATE ${sources})
endfunction()
