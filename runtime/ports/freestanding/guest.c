/* The freestanding port for a library. An error halts, and the firmware may then jump out of
 * tool2c_halt and call again. */

static volatile bool rt_is_running;

static const char *rt_last_error(void) { return NULL; }

static void rt_check_constants(void);

static void rt_claim_library(rt_site at) {
  rt_check_constants();
  if (rt_is_running) rt_fail(at, RT_ROM_TEXT("the library was called during another call"));
  rt_is_running = true;
}

#define RT_BEGIN_CALL(at, leave) (rt_claim_library(at), rt_start_call())

#define rt_end_call() (rt_is_running = false)
