# The compiler as a library, with every language that has a file in languages/.
file(GLOB sources CONFIGURE_DEPENDS *.cpp ../grammar/*.cpp ../sema/*.cpp ../sema/c/*.cpp
  ../views/*.cpp)
add_library(t2c_compiler STATIC ${sources})
target_link_libraries(t2c_compiler PUBLIC t2c_cgen)
add_grammar(t2c_compiler c)

file(GLOB languages CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/languages languages/*.cpp)
list(TRANSFORM languages REPLACE "\\.cpp$" "")
set(TOOL2C_LANGUAGES ${languages} PARENT_SCOPE)
foreach(language IN LISTS languages)
  add_language(t2c_compiler ${language})
endforeach()

list(TRANSFORM languages REPLACE "(.+)" "grammar/\\1/parser.y" OUTPUT_VARIABLE grammars)
list(TRANSFORM languages REPLACE "(.+)" "grammar/\\1/lexer.l" OUTPUT_VARIABLE lexers)
list(TRANSFORM languages REPLACE "(.+)" "grammar/\\1/parser.xml" OUTPUT_VARIABLE reports)
embed_files(t2c_compiler grammar_sources ${PROJECT_SOURCE_DIR} ${grammars} ${lexers})
embed_files(t2c_compiler grammar_reports ${PROJECT_BINARY_DIR}/generated ${reports})

# What `import` finds with no -I.
embed_files(t2c_compiler cool_library ${PROJECT_SOURCE_DIR}/runtime/library List.cl)
