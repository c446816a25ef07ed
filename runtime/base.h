/* What the rest stands on. Extensions of C hide behind macros that have plain fallbacks. */

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* These warnings would be about the source program, as it was written, and not about the C. */
#ifdef __GNUC__
#pragma GCC diagnostic ignored "-Wpragmas"
#pragma GCC diagnostic ignored "-Wunknown-warning-option"
#pragma GCC diagnostic ignored "-Wunused-function"
#pragma GCC diagnostic ignored "-Wunused-parameter"
#pragma GCC diagnostic ignored "-Wunused-variable"
#pragma GCC diagnostic ignored "-Wunused-but-set-parameter"
#pragma GCC diagnostic ignored "-Wunused-but-set-variable"
#pragma GCC diagnostic ignored "-Wself-assign"
#pragma GCC diagnostic ignored "-Wtautological-compare"
#pragma GCC diagnostic ignored "-Wtype-limits"
#pragma GCC diagnostic ignored "-Wbool-compare"
#pragma GCC diagnostic ignored "-Waddress"
#pragma GCC diagnostic ignored "-Warray-bounds"
#pragma GCC diagnostic ignored "-Wstringop-overflow"
#pragma GCC diagnostic ignored "-Winfinite-recursion"
#pragma GCC diagnostic ignored "-Wfor-loop-analysis"
#pragma GCC diagnostic ignored "-Wdangling-pointer"
#endif

/* A copied runtime is private to its program; the library shares its functions and variables. */
#if defined(RT_COPIED)
#define RT_API static
#define RT_DATA static
#elif defined(RT_LIBRARY)
#define RT_API
#define RT_DATA
#else
#define RT_API extern
#define RT_DATA extern
#endif

#ifdef __GNUC__
#define RT_LIKELY(condition) __builtin_expect(!!(condition), 1)
#define RT_FATAL __attribute__((noreturn, cold, noinline))
#define RT_SLOW __attribute__((noinline))
#else
#define RT_LIKELY(condition) (condition)
#define RT_FATAL
#define RT_SLOW
#endif

/* A place in the source, packed into one number for run-time errors. */
#ifndef RT_SITE
#define RT_SITE uint64_t
#define RT_LINE_BITS 27
#define RT_COLUMN_BITS 27
#endif
typedef RT_SITE rt_site;

#define RT_AT(line, column) ((rt_site)(line) << RT_COLUMN_BITS | (column))

#define RT_IN(file, line, column) RT_AT((rt_site)(file) << RT_LINE_BITS | (line), column)

/* Constants: marking one, taking its address, and reading what may be one. Most machines need
 * nothing special for these; the AVR does. */
#ifndef RT_ROM
#define RT_ROM
#define RT_ROM_TEXT(literal) literal
#define RT_ROM_ADDRESS(type, address) (address)
#define RT_IS_IN_ROM(address) false
#define RT_READ(type, place) (place)
#endif

/* The program defines this, and the port calls it. */
void rt_program(void);

extern const char *const rt_file_names[];

extern const char rt_null_word[];

/* In bytes, or 0 for as much as there is. */
extern const uint64_t rt_heap_limit;

extern const uint64_t rt_stack_limit;

/* memset and memcpy, which the program cannot see. The second reads a reference of any type.
 * Without `volatile`, a compiler might turn the loops into calls of a library that is not there. */
#if defined(__GNUC__) && !defined(RT_FREESTANDING)
#define rt_clear_bytes(bytes, count) ((void)__builtin_memset(bytes, 0, count))
#else
static inline void rt_clear_bytes(void *bytes, size_t count) {
  for (volatile char *byte = (char *)bytes; count > 0; --count) *byte++ = 0;
}
#endif

#if defined(__GNUC__) && !defined(RT_FREESTANDING)
#define rt_copy_bytes(to, from, count) ((void)__builtin_memcpy(to, from, count))
#else
static inline void rt_copy_bytes(void *to, const void *from, size_t count) {
  const char *source = (const char *)from;
  volatile char *target = (char *)to;
  for (size_t i = 0; i < count; ++i) target[i] = RT_READ(char, source[i]);
}
#endif
