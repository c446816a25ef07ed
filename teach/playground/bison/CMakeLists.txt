# GNU Bison for the browser, from its unpacked source in BISON_SOURCE. This folder is the whole
# patch: config.h stands in for `configure`, and no_parser.c for src/output.c. To build it alone:
#
#     emcmake cmake -S . -B build -DBISON_SOURCE=.../bison-3.8.2 && cmake --build build
cmake_minimum_required(VERSION 3.22)
project(bison_for_the_browser LANGUAGES C)

file(GLOB sources ${BISON_SOURCE}/src/*.c)
list(FILTER sources EXCLUDE REGEX "/(output|i18n-strings|scan-code|scan-gram|scan-skel.*)\\.c$")
set(gnulib argmatch asnprintf basename-lgpl bitrotate bitset bitset/array bitset/list bitset/stats
  bitset/table bitset/vector bitsetv c-ctype c-strcasecmp close-stream closeout concat-filename
  dirname-lgpl error exitfail fstrcmp get-errno gethrxtime getprogname gettime gl_array_list
  gl_hash_map gl_linked_list gl_list gl_map gl_oset gl_rbtree_oset gl_rbtreehash_list gl_xlist
  gl_xmap hash hash-pjw ialloc integer_length integer_length_l localcharset mbchar mbfile mbswidth
  obstack obstack_printf path-join printf-args printf-parse progname quotearg reallocarray timevar
  unicodeio unistr/u8-uctomb unistr/u8-uctomb-aux vasnprintf xalloc-die xconcat-filename xhash
  xmalloc xmemdup0 xsize xstrndup xtime)
list(TRANSFORM gnulib REPLACE ".+" "${BISON_SOURCE}/lib/\\0.c")

foreach(header textstyle unistr unitypes)
  configure_file(${BISON_SOURCE}/lib/${header}.in.h include/${header}.h COPYONLY)
endforeach()
file(CONFIGURE OUTPUT include/configmake.h
  CONTENT "#define PKGDATADIR \"/\"\n#define LOCALEDIR \"/\"\n")

add_executable(bison ${sources} ${gnulib} no_parser.c)
target_include_directories(bison PRIVATE . ${CMAKE_CURRENT_BINARY_DIR}/include
  ${BISON_SOURCE} ${BISON_SOURCE}/lib ${BISON_SOURCE}/src)
target_compile_options(bison PRIVATE -Os -w)
target_link_options(bison PRIVATE -sEXPORT_ES6 -sENVIRONMENT=worker -sALLOW_MEMORY_GROWTH
  -sINVOKE_RUN=0 -sEXPORTED_RUNTIME_METHODS=callMain,FS,ENV,HEAPU8,stackSave,stackRestore)
