/* What a program asks of the runtime. The compiler knows, and copies only the right side of each
 * `#if RT_WITH_...` (see cgen/print/switches.cpp). The library must serve any program. */

#define RT_WITH_BOARD 0                /* it is firmware, and small/ has its own version of much */
#define RT_WITH_BUFFER 1               /* it may print often */
#define RT_WITH_BYTE_ARRAYS 1          /* it makes strings, or arrays of flags */
#define RT_WITH_C_STREAMS 1            /* C that it calls, or that calls it, has streams */
#define RT_WITH_CALL_TRACE 1           /* it was compiled with -g */
#define RT_WITH_EXPORTS 0              /* it is a library, which always has a runtime of its own */
#define RT_WITH_GENERATIONS 1          /* its collector wants to hear of changes to old objects */
#define RT_WITH_GLOBAL_ROOTS 1         /* a global holds a reference */
#define RT_WITH_HEAP 1                 /* it allocates */
#define RT_WITH_HEAP_LIMIT 1           /* it was compiled with --heap */
#define RT_WITH_INHERITED_REFERENCES 1 /* a class and its ancestor both declare references */
#define RT_WITH_LINKS 1                /* one thing in its heap may refer to another */
#define RT_WITH_MANY_NUMBERS 1         /* it may print or join them often */
#define RT_WITH_REFERENCE_ARRAYS 1     /* it makes some */
#define RT_WITH_ROUNDS 1               /* the rounds of some loop allocate, and keep nothing */
#define RT_WITH_SHARED_STRINGS 1       /* it may lengthen strings often */
#define RT_WITH_SPOILING 1             /* it was compiled with --verify */
#define RT_WITH_STACK_CHECK 1          /* it is recursive, or has large frames */
#define RT_WITH_STRINGS 1              /* it has strings, beyond the words that it prints */
#define RT_WITH_TREES 1                /* a class has two fields for objects */
#define RT_WITH_TRUTH_VALUES 1         /* it prints some, or joins them to text */
#define RT_WITH_VARIABLES 1            /* it has some, or tests, or makes objects */

/* What it may have that a C compiler warns of; see cgen/print/suspects.h. */
#define RT_WITH_FOR_LOOPS 1
#define RT_WITH_IDLE_TESTS 1
#define RT_WITH_SELF_ASSIGNMENT 1
#define RT_WITH_UNREAD_PARAMETERS 1
#define RT_WITH_UNREAD_VARIABLES 1

/* It is of modest size, and so may ask for slow optimisations. It says so before the #include. */
#ifdef RT_MODEST
#define RT_WITH_TUNING 1
#else
#define RT_WITH_TUNING 0
#endif
