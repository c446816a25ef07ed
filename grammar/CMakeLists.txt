# What the four front ends share. Each language's own files are gathered by cmake/Language.cmake.
file(GLOB sources CONFIGURE_DEPENDS *.cpp ../sema/*.cpp ../views/*.cpp)
add_library(t2c_front STATIC ${sources})
target_link_libraries(t2c_front PUBLIC t2c_support)
