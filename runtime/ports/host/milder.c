/* The runtime gains little from more, which would take longer over it than over the program. */
#ifdef RT_OPTIMISED_BY_PRAGMA
#pragma GCC optimize("O1", "no-unroll-loops")
#endif
