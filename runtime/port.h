/* All that the runtime asks of the system. A port also calls rt_program, and then halts.
 * The library is checked against these; a copy of the runtime does without them. */

static void rt_port_write(const char *bytes, size_t count);

static void rt_port_flush(void);

/* A byte, or -1 at the end of input. */
static int rt_port_read(void);

/* What is written from now on is the message of a run-time error. */
static void rt_port_begin_error(void);

static RT_FATAL void rt_port_halt(int status);

/* Cleared memory for the heap, aligned for pointers. It is asked for once. */
static void *rt_port_heap(size_t *size);

/* The address below which the stack must not grow, with a margin for reporting that it did. */
static uintptr_t rt_port_stack_end(void);
