# Each folder is one stage of the pipeline; docs/architecture.md draws them.
cmake_minimum_required(VERSION 3.22)

# Inside another project, as by FetchContent, the compilers get a build of their own.
if(NOT CMAKE_SOURCE_DIR STREQUAL CMAKE_CURRENT_SOURCE_DIR)
  include(cmake/Subproject.cmake)
  return()
endif()

project(tool2c VERSION 1.0.0 LANGUAGES C CXX
  DESCRIPTION "Compilers from Tool, COOL, Hobbes and Woolite to portable, readable C")

option(TOOL2C_TESTS "Build the tests" ON)
option(TOOL2C_WERROR "Treat compiler warnings as errors" OFF)
option(TOOL2C_FUZZ "Build for libFuzzer, with ASan and UBSan (needs Clang)" OFF)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

add_compile_options(-Wall -Wextra $<$<BOOL:${TOOL2C_WERROR}>:-Werror>)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  add_compile_options(-Wno-restrict)  # it misreads `"text" + std::string(...)` when optimising
endif()
if(TOOL2C_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all)
  add_link_options(-fsanitize=address,undefined)
  add_compile_definitions(FMT_HEADER_ONLY)  # Clang 14 cannot link against a libfmt built by GCC
endif()
include_directories(${PROJECT_SOURCE_DIR})
include_directories(SYSTEM ${PROJECT_BINARY_DIR}/generated)  # linters pass over these

find_package(BISON 3.8 REQUIRED)
find_package(FLEX 2.6 REQUIRED)
find_package(fmt REQUIRED)
include(cmake/Embed.cmake)
include(cmake/Language.cmake)

add_subdirectory(support)
add_subdirectory(teach)
add_subdirectory(runtime)
add_subdirectory(cgen)
add_subdirectory(compiler)
add_subdirectory(editors)
add_subdirectory(driver)
add_subdirectory(packaging)

if(TOOL2C_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
