find_package(Threads REQUIRED)
find_library(UTF8PROC_LIBRARY utf8proc REQUIRED)

# What touches files, processes, signals or threads is a library of its own, for the commands. The
# compiler itself does not link it.
file(GLOB system_sources CONFIGURE_DEPENDS files.cpp large_stack.cpp process*.cpp)
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
list(REMOVE_ITEM sources ${system_sources})

add_library(t2c_support STATIC ${sources})
target_link_libraries(t2c_support PUBLIC fmt::fmt PRIVATE ${UTF8PROC_LIBRARY})

add_library(t2c_system STATIC ${system_sources})
target_link_libraries(t2c_system PUBLIC t2c_support PRIVATE Threads::Threads)
