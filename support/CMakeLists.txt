find_package(Threads REQUIRED)
find_library(UTF8PROC_LIBRARY utf8proc REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(t2c_support STATIC ${sources})
target_link_libraries(t2c_support PUBLIC fmt::fmt PRIVATE ${UTF8PROC_LIBRARY} Threads::Threads)
