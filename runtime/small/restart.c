/* Whatever an earlier run may have left. The C compiler drops the stores that nothing reads. */

static void rt_start_afresh(void) {
  rt_input_has_ended = false;
  rt_byte_ahead = RT_NO_BYTE;
#if RT_WITH_HEAP
  rt_is_joining = false;
  rt_forget_heap();
#endif
  rt_clear_globals();
}
