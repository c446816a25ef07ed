# The playground's two WebAssembly programs: our engine, and Bison. scripts/playground configures
# this folder with Emscripten, and unpacks the libraries' sources in SOURCES.
cmake_minimum_required(VERSION 3.22)
project(playground LANGUAGES C CXX)
cmake_path(SET PROJECT_SOURCE_DIR NORMALIZE ${CMAKE_CURRENT_SOURCE_DIR}/../..)
string(REGEX REPLACE "/$" "" PROJECT_SOURCE_DIR ${PROJECT_SOURCE_DIR})

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
add_compile_options(-Os -fwasm-exceptions)

# Linking with more than -O1 needs a newer Binaryen than conda-forge pairs with its Emscripten. And
# that Emscripten comes with only the C library that has assertions: another would take minutes.
add_link_options(-O1 -sASSERTIONS -fwasm-exceptions -Wno-version-check -Wl,--strip-all -sEXPORT_ES6
  -sENVIRONMENT=worker -sALLOW_MEMORY_GROWTH -sSTACK_SIZE=4MB -sINITIAL_MEMORY=8MB)

set(BISON_SOURCE ${SOURCES}/bison)
add_subdirectory(bison)

# The libraries are compiled here, so our own folders have nothing left to find.
find_program(BISON_EXECUTABLE bison REQUIRED)
find_program(FLEX_EXECUTABLE flex REQUIRED)
add_library(libraries STATIC ${SOURCES}/fmtlib/src/format.cc ${SOURCES}/pugixml/src/pugixml.cpp
  ${SOURCES}/utf8proc/utf8proc.c)
target_compile_definitions(libraries PRIVATE PUGIXML_NO_XPATH)
include_directories(SYSTEM ${SOURCES}/fmtlib/include ${SOURCES}/utf8proc
  ${SOURCES}/nlohmann-json3/include ${PROJECT_BINARY_DIR}/generated)
foreach(name fmt::fmt nlohmann_json::nlohmann_json CLI11::CLI11 Threads::Threads)
  add_library(${name} ALIAS libraries)
endforeach()
set(UTF8PROC_LIBRARY libraries)
set(PUGIXML_LIBRARY libraries)
set(PUGIXML_INCLUDE_DIR ${SOURCES}/pugixml/src)
macro(find_package)
endmacro()

# A worker's stack is small, and cannot be made larger.
add_compile_definitions(TOOL2C_MAX_NESTING=1000)
include_directories(${PROJECT_SOURCE_DIR})
include(${PROJECT_SOURCE_DIR}/cmake/Embed.cmake)
include(${PROJECT_SOURCE_DIR}/cmake/Language.cmake)
foreach(folder support cgen compiler teach editors)
  add_subdirectory(${PROJECT_SOURCE_DIR}/${folder} ${folder} EXCLUDE_FROM_ALL)
endforeach()

# Most of the time would go into reading these again and again.
target_precompile_headers(t2c_support PRIVATE <algorithm> <deque> <functional> <map> <memory>
  <optional> <set> <span> <sstream> <string> <unordered_map> <unordered_set>
  <vector> <fmt/format.h>)
foreach(target t2c_cgen t2c_compiler t2c_teach t2c_editors t2c_playground)
  target_precompile_headers(${target} REUSE_FROM t2c_support)
endforeach()

file(CONFIGURE OUTPUT empty.c CONTENT "")
add_executable(engine ${PROJECT_BINARY_DIR}/empty.c)
set_target_properties(engine PROPERTIES LINKER_LANGUAGE CXX)
target_link_libraries(engine PRIVATE t2c_playground)
target_link_options(engine PRIVATE --no-entry -sFILESYSTEM=0
  --js-library=${CMAKE_CURRENT_SOURCE_DIR}/engine/imports.js
  -sEXPORTED_FUNCTIONS=_answer,_free -sEXPORTED_RUNTIME_METHODS=stringToNewUTF8,UTF8ToString)
