# What editors can ask, and the protocol around that. Neither touches a file or a process.
find_package(nlohmann_json REQUIRED)

file(GLOB features CONFIGURE_DEPENDS features/*.cpp)
add_library(t2c_editors STATIC ${features})
target_link_libraries(t2c_editors PUBLIC t2c_compiler PRIVATE t2c_teach)

file(GLOB protocol CONFIGURE_DEPENDS protocol/*.cpp)
add_library(t2c_protocol STATIC ${protocol})
target_link_libraries(t2c_protocol PUBLIC t2c_editors PRIVATE nlohmann_json::nlohmann_json)
