/* This collector needs no help to find references. */

#define RT_ROOTS(count) (void)0

#define RT_KEEP(slot, reference) (void)0

/* The C compiler must not drop the stores to roots that only Boehm's collector reads. */
#define RT_ONLY_ROOTS(roots)                 \
  do {                                       \
    const void *volatile rt_shown = (roots); \
    (void)rt_shown;                          \
  } while (0)

#define RT_DROP_ROOTS() (void)0
