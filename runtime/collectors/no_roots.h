/* This collector needs no help to find references. */

#define RT_ROOTS(count) (void)0

#define RT_KEEP(slot, reference) (void)0

#define RT_ONLY_ROOTS(roots) (void)0

#define RT_DROP_ROOTS() (void)0
