find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)
# Linked statically where possible, so that a plain compile does not spend time loading it.
find_path(PUGIXML_INCLUDE_DIR pugixml.hpp REQUIRED)
find_library(PUGIXML_LIBRARY NAMES libpugixml.a pugixml REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp advice/*.cpp lex/*.cpp ll/*.cpp lr/*.cpp terminal/*.cpp)
list(FILTER sources EXCLUDE REGEX "/(lalr_explain|installed_bison).cpp$")
add_library(t2c_teach STATIC ${sources})
target_link_libraries(t2c_teach PUBLIC t2c_compiler
  PRIVATE nlohmann_json::nlohmann_json ${PUGIXML_LIBRARY})
target_include_directories(t2c_teach SYSTEM PRIVATE ${PUGIXML_INCLUDE_DIR})

# The scripts are joined in this order, so each comes after those that it imports.
embed_files(t2c_teach page_files ${CMAKE_CURRENT_SOURCE_DIR}/page explorer.html views.html
  explorer.css data.js simulator.js top_down.js scan.js sentence.js reading.js dom.js notation.js
  rows.js drawing.js forest.js state_panel.js narration.js bottom_up_panes.js top_down_panes.js
  player.js parse_view.js lexer_view.js automaton_view.js advice_card.js conflicts_view.js
  grammar_view.js table_view.js translation_view.js explorer.js main.js)

# The playground's engine is plain C++, so it is compiled here too, and keeps up with the compiler.
file(GLOB sources CONFIGURE_DEPENDS playground/engine/*.cpp)
add_library(t2c_playground STATIC ${sources})
target_link_libraries(t2c_playground PUBLIC t2c_teach
  PRIVATE t2c_editors nlohmann_json::nlohmann_json)

add_executable(lalr-explain lalr_explain.cpp installed_bison.cpp)
target_compile_definitions(lalr-explain PRIVATE TOOL2C_VERSION="${PROJECT_VERSION}")
target_link_libraries(lalr-explain PRIVATE t2c_teach t2c_system CLI11::CLI11)
install(TARGETS lalr-explain DESTINATION bin)
