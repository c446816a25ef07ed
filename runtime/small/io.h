/* What a board has beside io.h. */

/* As rt_print, for a format whose only value is a %d. */
RT_API RT_SLOW void rt_print_number(const char *format, int32_t number);

RT_API RT_FATAL void rt_fail_with_number(rt_site at, const char *format, int32_t number);

/* Reading may find that input was lost, and that error needs a place. */
RT_DATA rt_site rt_reading_at;
#define RT_READING(at, call) (rt_reading_at = (at), (call))
