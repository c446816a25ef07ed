# tool2c_add_executable(NAME SOURCE... [GC COLLECTOR] [IMPORT_FOLDERS FOLDER...] [OPTIONS FLAG...])
#
# For other people's projects; docs/installing.md describes it. Our compiler prints C that carries
# its own runtime, and the project's C compiler builds that, so nothing of ours is built for the
# target. Whoever includes this file sets the global property TOOL2C_PREFIX to the folder that
# holds our bin/ and include/.
cmake_policy(VERSION 3.22)

function(tool2c_add_executable name)
  cmake_parse_arguments(PARSE_ARGV 1 given "" GC "IMPORT_FOLDERS;OPTIONS")
  if(NOT CMAKE_C_COMPILER_LOADED)
    message(FATAL_ERROR "tool2c_add_executable needs C among the project's languages")
  endif()
  _tool2c_sort_sources(compiler programs others ${given_UNPARSED_ARGUMENTS})
  get_property(prefix GLOBAL PROPERTY TOOL2C_PREFIX)

  set(flags $<$<CONFIG:Debug>:-g>)
  if(CMAKE_SYSTEM_NAME MATCHES "^Generic")
    list(APPEND flags --target=freestanding)
  endif()
  if(given_GC)
    list(APPEND flags --gc=${given_GC})
  endif()
  foreach(folder IN LISTS given_IMPORT_FOLDERS)
    cmake_path(ABSOLUTE_PATH folder NORMALIZE)
    list(APPEND flags -I ${folder})
  endforeach()

  # Headers are read as the C compiler will read them: with the target's folders and macros.
  set(headers ${others})
  list(FILTER headers INCLUDE REGEX "^[^$]*\\.h$")
  foreach(header IN LISTS headers)
    foreach(base IN ITEMS ${CMAKE_CURRENT_SOURCE_DIR} ${CMAKE_CURRENT_BINARY_DIR})
      cmake_path(ABSOLUTE_PATH header BASE_DIRECTORY ${base} NORMALIZE OUTPUT_VARIABLE path)
      get_source_file_property(is_generated ${path} GENERATED)
      if(EXISTS ${path} OR is_generated)
        list(APPEND programs ${path})
        break()
      endif()
    endforeach()
  endforeach()
  if(headers)
    set(folders $<TARGET_PROPERTY:${name},INCLUDE_DIRECTORIES>)
    set(macros $<TARGET_PROPERTY:${name},COMPILE_DEFINITIONS>)
    list(APPEND flags "-I$<JOIN:${folders},$<SEMICOLON>-I>"
      "$<$<NOT:$<STREQUAL:${macros},>>:-D$<JOIN:${macros},$<SEMICOLON>-D>>")
  endif()

  set(code ${CMAKE_CURRENT_BINARY_DIR}/${name}.tool2c$<$<CONFIG:Debug>:.debug>.c)
  add_custom_command(OUTPUT ${code}
    COMMAND ${prefix}/bin/${compiler} ${flags} ${given_OPTIONS} ${programs} -o ${code} -MF ${code}.d
    DEPENDS ${programs} ${prefix}/bin/${compiler}
    DEPFILE ${code}.d
    COMMENT "Compiling ${name} to C"
    COMMAND_EXPAND_LISTS VERBATIM)
  add_executable(${name} ${code} ${others})
  target_include_directories(${name} PRIVATE ${prefix}/include)
  target_compile_features(${name} PRIVATE c_std_99)

  if(given_GC STREQUAL "boehm")
    find_path(TOOL2C_BOEHM_INCLUDE_DIR gc.h REQUIRED)
    find_library(TOOL2C_BOEHM_LIBRARY gc REQUIRED)
    target_include_directories(${name} SYSTEM PRIVATE ${TOOL2C_BOEHM_INCLUDE_DIR})
    # As a property, so that the caller may use either form of target_link_libraries.
    set_property(TARGET ${name} APPEND PROPERTY LINK_LIBRARIES ${TOOL2C_BOEHM_LIBRARY})
  endif()
  if(TARGET tool2c_compilers)  # see Subproject.cmake
    set_property(TARGET tool2c_compilers APPEND PROPERTY WANTED ${compiler})
    add_dependencies(${name} tool2c_compilers)
  endif()
endfunction()

# Parts the files in one of our languages from the rest, and names their compiler.
function(_tool2c_sort_sources compiler_variable programs_variable others_variable)
  set(compiler_for.tool tool2c)
  set(compiler_for.cl cool2c)
  set(compiler_for.hob hobbes2c)
  set(compiler_for.wool woolite2c)
  set(compilers "")
  set(programs "")
  set(others "")
  foreach(file IN LISTS ARGN)
    cmake_path(GET file EXTENSION LAST_ONLY extension)
    if(DEFINED compiler_for${extension})
      cmake_path(ABSOLUTE_PATH file NORMALIZE)
      list(APPEND programs ${file})
      list(APPEND compilers ${compiler_for${extension}})
    else()
      list(APPEND others ${file})
    endif()
  endforeach()
  list(REMOVE_DUPLICATES compilers)
  list(LENGTH compilers count)
  if(NOT count EQUAL 1)
    list(JOIN ARGN " " files)
    message(FATAL_ERROR "tool2c_add_executable needs a program in exactly one language "
      "(.tool, .cl, .hob or .wool), but was given: ${files}")
  endif()
  set(${compiler_variable} ${compilers} PARENT_SCOPE)
  set(${programs_variable} ${programs} PARENT_SCOPE)
  set(${others_variable} ${others} PARENT_SCOPE)
endfunction()
