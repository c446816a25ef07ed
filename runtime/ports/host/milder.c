/* The runtime gains nothing from -O3, which would take longer over it than over the program. */
#ifdef RT_OPTIMISED_BY_PRAGMA
#pragma GCC optimize("O2")
#endif
