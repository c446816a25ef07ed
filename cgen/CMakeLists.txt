file(GLOB sources CONFIGURE_DEPENDS core/*.cpp lower/*.cpp opt/*.cpp print/*.cpp)
add_library(t2c_cgen STATIC ${sources})
target_link_libraries(t2c_cgen PUBLIC t2c_support)
