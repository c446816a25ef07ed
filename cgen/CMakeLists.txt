file(GLOB sources CONFIGURE_DEPENDS core/*.cpp lower/*.cpp analysis/*.cpp prepare/*.cpp opt/*.cpp
  opt/*/*.cpp pipeline/*.cpp print/*.cpp)
add_library(t2c_cgen STATIC ${sources})
target_link_libraries(t2c_cgen PUBLIC t2c_support)

set(runtime ${PROJECT_SOURCE_DIR}/runtime)
file(GLOB_RECURSE runtime_sources CONFIGURE_DEPENDS RELATIVE ${runtime} ${runtime}/*.[ch]
  ${runtime}/*.S ${runtime}/*.ld ${runtime}/*.conf ${runtime}/*.js)
embed_files(t2c_cgen runtime_files ${runtime} ${runtime_sources})
