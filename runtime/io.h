/* Input, output and leaving the program. Inlined, a thousand of these calls would stall Clang. */

#if RT_WITH_BOARD
/* In the format, %d takes an int32_t, %s an rt_string and %b a bool; %% is a percent sign. */
#else
/* In the format, %d takes an int32_t, %s an rt_string, %t a C text, and %b a bool; %% is a %. */
#endif
RT_API RT_SLOW void rt_print(const char *format, ...);

RT_API RT_SLOW void rt_print_text(const char *text);

RT_API RT_SLOW void rt_write_byte(int32_t byte);

RT_API RT_SLOW void rt_flush(void);

/* -1 at the end of input. */
RT_API int32_t rt_read_byte(void);

RT_API RT_SLOW rt_string rt_read_line(rt_site at);

RT_API RT_SLOW int32_t rt_read_number(void);

RT_API RT_SLOW int32_t rt_read_number_line(void);

RT_API RT_FATAL void rt_exit(int32_t status);
