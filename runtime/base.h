/* What the rest stands on. Extensions of C hide behind macros that have plain fallbacks. */

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#if RT_WITH_VARIABLES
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
#if RT_WITH_TESTS
#pragma GCC diagnostic ignored "-Wtautological-compare"
#pragma GCC diagnostic ignored "-Wtype-limits"
#pragma GCC diagnostic ignored "-Wbool-compare"
#pragma GCC diagnostic ignored "-Waddress"
#pragma GCC diagnostic ignored "-Wfor-loop-analysis"
#endif
#if RT_WITH_HEAP
#pragma GCC diagnostic ignored "-Wstringop-overflow"
#endif
#if RT_WITH_STACK_CHECK
#pragma GCC diagnostic ignored "-Winfinite-recursion"
#endif
#pragma GCC diagnostic ignored "-Warray-bounds"
#pragma GCC diagnostic ignored "-Wdangling-pointer"
#endif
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
#if RT_WITH_BOARD
typedef RT_SITE rt_site;
#else
typedef uint64_t rt_site;
#define RT_LINE_BITS 27
#define RT_COLUMN_BITS 27
#endif

#define RT_AT(line, column) ((rt_site)(line) << RT_COLUMN_BITS | (column))

#define RT_IN(file, line, column) RT_AT((rt_site)(file) << RT_LINE_BITS | (line), column)

/* The program defines this, and the port calls it. */
void rt_program(void);

extern const char *const rt_file_names[];

extern const char rt_null_word[];

/* In bytes, or 0 for as much as there is. */
extern const uint64_t rt_heap_limit;

extern const uint64_t rt_stack_limit;

#if RT_WITH_BOARD
/* Without `volatile`, a compiler might turn these into calls of a library that is not there. */
static inline void rt_clear_bytes(void *bytes, size_t count) {
  for (volatile char *byte = (char *)bytes; count > 0; --count) *byte++ = 0;
}

static inline void rt_copy_bytes(void *to, const void *from, size_t count) {
  const char *source = (const char *)from;
  volatile char *target = (char *)to;
  for (size_t i = 0; i < count; ++i) target[i] = RT_READ(char, source[i]);
}
#else
/* <string.h> must wait until after the program, whose names it might disturb. */
#ifdef __GNUC__
#define rt_clear_bytes(bytes, count) ((void)__builtin_memset(bytes, 0, count))
#define rt_copy_bytes(to, from, count) ((void)__builtin_memcpy(to, from, count))
#else
void *memset(void *, int, size_t), *memcpy(void *, const void *, size_t);
#define rt_clear_bytes(bytes, count) ((void)memset(bytes, 0, count))
#define rt_copy_bytes(to, from, count) ((void)memcpy(to, from, count))
#endif
#endif
