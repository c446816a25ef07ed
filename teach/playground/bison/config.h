/* What Bison's `configure` would find out about Emscripten, whose C library is musl. Running it
 * would take far longer than the build. Its template supplies the macros that need no test. */
#include "config.in.h"

#define PACKAGE "bison"
#define PACKAGE_NAME "GNU Bison"
#define PACKAGE_VERSION VERSION
#define PACKAGE_STRING PACKAGE_NAME " " VERSION
#define PACKAGE_BUGREPORT "bug-bison@gnu.org"
#define PACKAGE_URL "https://www.gnu.org/software/bison/"
#define PACKAGE_COPYRIGHT_YEAR 2021
#define VERSION "3.8.2"
#define M4 "m4"

#define _GNU_SOURCE 1
#define FLEXIBLE_ARRAY_MEMBER
#define GNULIB_DIRNAME 1
#define GNULIB_UNISTR_U8_UCTOMB 1
#define GNULIB_XALLOC 1
#define GNULIB_XALLOC_DIE 1
#define HAVE_DECL_PROGRAM_INVOCATION_NAME 1
#define HAVE_DECL_PROGRAM_INVOCATION_SHORT_NAME 1
#define HAVE_DECL_STRERROR_R 1
#define HAVE_LANGINFO_CODESET 1
#define HAVE_SNPRINTF 1
#define HAVE_STDINT_H 1

/* These would come with Gnulib's replacements for the standard headers. */
#define _GL_ARG_NONNULL(places)
#define _GL_ATTRIBUTE_FORMAT_PRINTF_STANDARD(format, first)
#define _GL_ATTRIBUTE_SPEC_PRINTF_STANDARD __printf__
#define fopen_safer fopen
#include <stdarg.h>
#include <stddef.h>
void* reallocarray(void* old, size_t count, size_t size);
struct obstack;
int obstack_printf(struct obstack* into, const char* format, ...);
int obstack_vprintf(struct obstack* into, const char* format, va_list values);
