find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp boards/*.cpp)
list(FILTER sources EXCLUDE REGEX "/main.cpp$")
if(TOOL2C_FUZZ)
  list(FILTER sources EXCLUDE REGEX "/allocator.cpp$")  # the sanitizers must see every `delete`
endif()
add_library(t2c_driver STATIC ${sources})
target_link_libraries(t2c_driver PUBLIC t2c_compiler t2c_system
  PRIVATE t2c_protocol t2c_teach CLI11::CLI11 nlohmann_json::nlohmann_json)
target_compile_definitions(t2c_driver PRIVATE TOOL2C_MACHINE_HEADERS="/usr/include/${CMAKE_LIBRARY_ARCHITECTURE}"
  TOOL2C_VERSION="${PROJECT_VERSION}")
set_source_files_properties(build.cpp PROPERTIES
  COMPILE_DEFINITIONS TOOL2C_BOEHM_HEADER="${BOEHM_INCLUDE_DIR}/gc.h")

# The commands differ only in the language that they take.
foreach(language IN LISTS TOOL2C_LANGUAGES)
  add_executable(${language}2c main.cpp)
  target_compile_definitions(${language}2c PRIVATE TOOL2C_LANGUAGE="${language}")
  target_link_libraries(${language}2c PRIVATE t2c_driver)
  add_dependencies(${language}2c t2c_runtimes)
  install(TARGETS ${language}2c DESTINATION bin)
endforeach()
