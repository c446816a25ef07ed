/* The host is POSIX if it says so, and otherwise only ISO C. This must precede every #include. */
#if defined(__unix__) || defined(__APPLE__)
#define RT_POSIX
#define _DEFAULT_SOURCE 1
#endif
