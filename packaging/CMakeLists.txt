# What an installed tree has beside programs and the runtime, and the packages that hold it. The
# folders are fixed and every path in these files is relative, so the tree can be moved.
include(CMakePackageConfigHelpers)

set(compilers tool2c cool2c hobbes2c woolite2c)
set(made ${CMAKE_CURRENT_BINARY_DIR})

foreach(command IN LISTS compilers)
  install(FILES tool2c.1 DESTINATION share/man/man1 RENAME ${command}.1)
endforeach()
install(FILES lalr-explain.1 DESTINATION share/man/man1)
foreach(command ${compilers} lalr-explain)
  install(FILES completion.sh DESTINATION share/bash-completion/completions RENAME ${command})
endforeach()
install(DIRECTORY ../examples DESTINATION share/tool2c)
install(DIRECTORY ../editors/vim ../editors/vscode DESTINATION share/tool2c/editors
  PATTERN node_modules EXCLUDE)
install(DIRECTORY ../docs DESTINATION share/doc/tool2c)
install(FILES ../README.md DESTINATION share/doc/tool2c)
install(FILES ../LICENSE DESTINATION share/doc/tool2c RENAME copyright)

function(add_pkg_config name collector)
  if(TARGET tool2c-${collector})
    string(JOIN " " libraries -ltool2c-${collector} ${ARGN})
    configure_file(tool2c.pc.in ${name}.pc @ONLY)
    install(FILES ${made}/${name}.pc DESTINATION lib/pkgconfig)
  endif()
endfunction()
add_pkg_config(tool2c builtin)
add_pkg_config(tool2c-none none)
add_pkg_config(tool2c-boehm boehm -lgc)

# The package holds only programs for the host, so it suits a project for any machine.
write_basic_package_version_file(${made}/tool2c-config-version.cmake
  COMPATIBILITY AnyNewerVersion ARCH_INDEPENDENT)
install(FILES tool2c-config.cmake ${made}/tool2c-config-version.cmake ../cmake/AddExecutable.cmake
  DESTINATION lib/cmake/tool2c)

set(CPACK_GENERATOR TGZ)
find_program(TOOL2C_SHLIBDEPS dpkg-shlibdeps)
if(TOOL2C_SHLIBDEPS)
  list(APPEND CPACK_GENERATOR DEB)
endif()
set(CPACK_PACKAGE_CONTACT "The tool2c project" CACHE STRING "The maintainer that packages name")
set(CPACK_PACKAGE_DESCRIPTION "The C needs only libc, and runs on a PC or a microcontroller.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION devel)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "gcc | c-compiler, libc6-dev | libc-dev")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "libgc-dev, bison (>= 2:3.8)")
string(JOIN ", " CPACK_DEBIAN_PACKAGE_SUGGESTS gdb graphviz gcc-arm-none-eabi gcc-avr
  gcc-riscv64-unknown-elf qemu-system-arm qemu-system-misc)
set(CPACK_SOURCE_IGNORE_FILES "/\\\\.git/" "/node_modules/" "^${PROJECT_BINARY_DIR}/")
include(CPack)
