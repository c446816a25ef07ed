/* Where a board differs from a host: it prefers small code, and little stack. */

/* Code that can never run may give a narrow variable a value that it cannot hold. */
#ifdef __GNUC__
#pragma GCC diagnostic ignored "-Woverflow"
#pragma GCC diagnostic ignored "-Wconstant-conversion"
#pragma GCC diagnostic ignored "-Wtautological-constant-out-of-range-compare"
#pragma GCC diagnostic ignored "-Wdiv-by-zero"
#endif

/* From the Cortex-M3 on, GCC's conditional move tests `x + y < 1` as if the sum could not wrap. */
#if defined(__GNUC__) && !defined(__clang__) && defined(__thumb2__)
#pragma GCC optimize("no-if-conversion")
#endif

/* Strings that share a buffer grow faster, but take more memory and more code. */
#if !defined(RT_SHORTEST_SHARED) || defined(__AVR__)
#undef RT_SHORTEST_SHARED
#define RT_SHORTEST_SHARED 0
#endif

/* For variables whose values are known to be small. Only a processor with narrow registers gains by
 * them; the virtual board has them so that they are tested. */
#if defined(__AVR__) || defined(TOOL2C_VIRTUAL)
typedef uint8_t rt_uint8;
typedef int8_t rt_int8;
typedef uint16_t rt_uint16;
typedef int16_t rt_int16;
#else
typedef int32_t rt_uint8, rt_int8, rt_uint16, rt_int16;
#endif

/* Arithmetic has 32 bits, whatever its operands have. */
#define rt_wide(narrow) ((int32_t)(narrow))

/* Division takes long with no hardware for it. These are for operands that are not negative, and
 * fit in so many bits. */
#define rt_quotient(bits, a, b) ((int32_t)((uint##bits##_t)(a) / (uint##bits##_t)(b)))

#define rt_remainder(bits, a, b) ((int32_t)((uint##bits##_t)(a) % (uint##bits##_t)(b)))

/* The length of an array or a string. */
#ifdef __AVR__
typedef uint16_t rt_count;
#else
typedef int32_t rt_count;
#endif

#ifdef __GNUC__
#define RT_FOLDED __attribute__((always_inline))
#else
#define RT_FOLDED
#endif

#ifdef __AVR__
/* Something is left to do when the function returns, so endless recursion cannot become a loop.
 * It must be an instruction, for the linker too turns a call before a return into a jump. */
static inline RT_FOLDED void rt_leave_frame(char *unused) { __asm__ volatile("nop"); }
static inline RT_FOLDED uintptr_t rt_stack_pointer(void) {
  uintptr_t pointer;
  __asm__ volatile("in %A0, __SP_L__\n\tin %B0, __SP_H__" : "=r"(pointer));
  return pointer;
}
#define RT_CHECK_STACK(at)                                \
  char rt_probe __attribute__((cleanup(rt_leave_frame))); \
  RT_CHECK(rt_stack_pointer() > rt_stack_end, rt_stack_overflow(at))
#else
/* A function of its own sees the stack below the whole of its caller's frame. */
static RT_SLOW void rt_check_stack(const char *probe, rt_site at);
#define RT_CHECK_STACK(at) \
  char rt_probe = 0;       \
  rt_check_stack(&rt_probe, at)
#endif

/* A function with a large frame checks the stack, and is not inlined, unless it is not recursive
 * and --build has measured every path through the calls. */
#ifdef TOOL2C_STACK_IS_MEASURED
#define RT_LARGE_FRAME
#define RT_CHECK_FRAME(at) (void)0
#else
#define RT_LARGE_FRAME RT_SLOW
#define RT_CHECK_FRAME(at) RT_CHECK_STACK(at)
#endif
