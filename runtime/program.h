/* What a program defines for the runtime. The library is compiled against these. A copy of the
 * runtime does without them, since it follows the program. */

/* The port calls this. */
void rt_program(void);

extern const char *const rt_file_names[];

extern const char rt_null_word[];

/* In bytes, or 0 for as much as there is. */
extern const uint64_t rt_heap_limit;

extern const uint64_t rt_stack_limit;

extern const rt_class rt_classes[];

/* Calls rt_mark_root on each global reference. */
void rt_mark_globals(void);
