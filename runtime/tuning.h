#if RT_WITH_TUNING
/* Asks GCC for speed when its flags do not. Give -DRT_NO_PRAGMA to have -O0 mean what it says. */
#if defined(__GNUC__) && !defined(__clang__) && !defined(__OPTIMIZE__) && !defined(RT_NO_PRAGMA)
#pragma GCC optimize("O3", "inline", "toplevel-reorder")
#pragma GCC optimize("no-tree-slp-vectorize") /* a load of two fields waits for their stores */
#define RT_OPTIMISED_BY_PRAGMA
#endif

/* Each call site of a dispatcher gets branches of its own, which the processor predicts better. */
#if defined(__GNUC__) && !defined(__OPTIMIZE_SIZE__)
#define RT_INLINED __attribute__((always_inline))
#else
#define RT_INLINED
#endif

/* The function is also compiled for AVX2, and the loader takes that copy if the processor can. */
#if defined(__OPTIMIZE__) && !defined(__OPTIMIZE_SIZE__) && defined(__x86_64__) && \
    defined(__GLIBC__) && __GNUC__ >= 8 && !defined(__clang__) &&                  \
    !defined(__SANITIZE_ADDRESS__) && !defined(__SANITIZE_THREAD__)
#ifdef RT_OPTIMISED_BY_PRAGMA
#pragma GCC optimize("unroll-loops") /* for all: nothing is inlined where the options differ */
#define RT_VECTORS __attribute__((target_clones("avx2", "default")))
#else
#define RT_VECTORS __attribute__((target_clones("avx2", "default"), optimize("O3", "unroll-loops")))
#endif
#else
#define RT_VECTORS
#endif
#else
/* The C compiler would take too long to follow this advice, or was not to be given any. */
#define RT_INLINED
#define RT_VECTORS
#endif

#ifdef __GNUC__
#define RT_PREFETCH(address) __builtin_prefetch((const void *)(address), 1)
#else
#define RT_PREFETCH(address) (void)0
#endif

/* For a function so long that the C compiler's optimiser would take minutes over it. */
#if defined(__clang__)
#define RT_HUGE __attribute__((noinline, optnone))
#elif defined(__GNUC__)
#define RT_HUGE __attribute__((noinline, optimize("O0")))
#else
#define RT_HUGE
#endif
