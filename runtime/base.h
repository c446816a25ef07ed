/* What the rest stands on. Extensions of C hide behind macros that have plain fallbacks. */

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __GNUC__
#define RT_LIKELY(condition) __builtin_expect(!!(condition), 1)
#define RT_FATAL __attribute__((noreturn, cold, noinline))
#define RT_SLOW __attribute__((noinline))
#if RT_WITH_VARIABLES
#if !RT_WITH_BOARD
#define rt_clear_bytes(bytes, count) __builtin_memset(bytes, 0, count)
#endif
#if RT_WITH_HEAP
#if RT_WITH_GENERATIONS
#define rt_skip_zeros(bits) ((size_t)__builtin_ctzll(bits)) /* some or all of the lowest */
#if RT_WITH_LINKS
#define RT_ALL_IN_ONE __attribute__((flatten)) /* what it calls is inlined */
#endif
#endif
#endif
/* These warnings would be about the source program, as it was written, and not about the C. */
#pragma GCC diagnostic ignored "-Wpragmas"
#pragma GCC diagnostic ignored "-Wunknown-warning-option"
#pragma GCC diagnostic ignored "-Wunused-function"
#if RT_WITH_UNREAD_PARAMETERS
#pragma GCC diagnostic ignored "-Wunused-parameter"
#pragma GCC diagnostic ignored "-Wunused-but-set-parameter"
#endif
#if RT_WITH_UNREAD_VARIABLES
#pragma GCC diagnostic ignored "-Wunused-variable"
#pragma GCC diagnostic ignored "-Wunused-but-set-variable"
#endif
#if RT_WITH_SELF_ASSIGNMENT
#pragma GCC diagnostic ignored "-Wself-assign"
#endif
#if RT_WITH_IDLE_TESTS
#pragma GCC diagnostic ignored "-Wtautological-compare"
#pragma GCC diagnostic ignored "-Wtype-limits"
#pragma GCC diagnostic ignored "-Wbool-compare"
#pragma GCC diagnostic ignored "-Waddress"
#endif
#if RT_WITH_FOR_LOOPS
#pragma GCC diagnostic ignored "-Wfor-loop-analysis"
#pragma GCC diagnostic ignored "-Waggressive-loop-optimizations"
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
#else
#define RT_LIKELY(condition) (condition)
#define RT_FATAL
#define RT_SLOW
#if RT_WITH_VARIABLES
#if !RT_WITH_BOARD
#define rt_clear_bytes(bytes, count) memset(bytes, 0, count)
void *memset(void *, int, size_t); /* here <string.h> might disturb the program's names */
#endif
#if RT_WITH_HEAP
#if RT_WITH_GENERATIONS
#define rt_skip_zeros(bits) 1
#if RT_WITH_LINKS
#define RT_ALL_IN_ONE
#endif
#endif
#endif
#endif
#endif

/* A place in the source, packed into one number for run-time errors. */
#if RT_WITH_BOARD
typedef RT_SITE rt_site;
#else
typedef uint64_t rt_site;
#define RT_COLUMN_BITS 27
#define RT_LINE_BITS 27
#endif

#define RT_AT(line, column) ((rt_site)(line) << RT_COLUMN_BITS | (column))

#define RT_IN(file, line, column) RT_AT((rt_site)(file) << RT_LINE_BITS | (line), column)

#define rt_file_of(at) rt_file_names[(at) >> RT_COLUMN_BITS >> RT_LINE_BITS]
#define rt_line_of(at) ((int32_t)(((at) >> RT_COLUMN_BITS) % ((rt_site)1 << RT_LINE_BITS)))
#define rt_column_of(at) ((int32_t)((at) % ((rt_site)1 << RT_COLUMN_BITS)))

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
#define rt_copy_bytes(to, from, count) __builtin_memcpy(to, from, count)
#else
void *memcpy(void *, const void *, size_t);
#define rt_copy_bytes(to, from, count) memcpy(to, from, count)
#endif
#endif
