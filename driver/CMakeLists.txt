find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp boards/*.cpp)
list(FILTER sources EXCLUDE REGEX "/main.cpp$")
add_library(t2c_driver STATIC ${sources})
target_link_libraries(t2c_driver PUBLIC t2c_cgen t2c_front
  PRIVATE t2c_teach CLI11::CLI11 nlohmann_json::nlohmann_json)
target_compile_definitions(t2c_driver PRIVATE TOOL2C_VERSION="${PROJECT_VERSION}")

add_library(t2c_main OBJECT main.cpp)
target_link_libraries(t2c_main PUBLIC t2c_driver)

# One command for each file in languages/.
file(GLOB languages CONFIGURE_DEPENDS languages/*.cpp)
foreach(file IN LISTS languages)
  cmake_path(GET file STEM name)
  add_language(${name})
endforeach()

# What `import` finds with no -I.
embed_files(t2c_cool cool_library ${PROJECT_SOURCE_DIR}/runtime/library List.cl)
