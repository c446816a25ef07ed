/* Lists the calls that led to a run-time error, innermost first. A recursion goes round a cycle of
 * calls, which is shown once with its count. If there are still many, the middle is left out. */

#define RT_LONGEST_CYCLE 16
#define RT_FIRST_CALLS 30
#define RT_LAST_CALLS 10

static const rt_call *rt_call_above(const rt_call *call, int32_t steps) {
  for (; call && steps > 0; --steps) call = call->caller;
  return call;
}

/* How many times the `length` calls from this one come in a row. */
static int32_t rt_count_rounds(const rt_call *call, int32_t length) {
  int32_t same = 0;
  for (const rt_call *other = rt_call_above(call, length);
       other && other->caller && other->caller->at == call->caller->at && other->name == call->name;
       call = call->caller, other = other->caller)
    ++same;
  return 1 + same / length;
}

/* Gives the number of calls that it has shown. */
static int32_t rt_list_cycle(const rt_call *call) {
  int32_t length = 1, rounds = 1;
  while (length <= RT_LONGEST_CYCLE && (rounds = rt_count_rounds(call, length)) < 3) ++length;
  if (rounds < 3) length = rounds = 1;
  for (int32_t i = 0; i < length; ++i, call = call->caller) {
    rt_site at = call->caller->at;
    rt_print("  in %t, called at %t:%d:%d\n", call->name, rt_file_of(at), rt_line_of(at),
             rt_column_of(at));
  }
  if (rounds > 1 && length == 1) rt_print("  ... and the same %d more times\n", rounds - 1);
  if (length > 1) rt_print("  ... and the same %d calls %d more times\n", length, rounds - 1);
  return length * rounds;
}

/* The outermost record is the entry point's, which nothing called. */
static void rt_list_calls(void) {
  const rt_call *call = rt_innermost_call;
  int32_t left = 0;
  for (const rt_call *each = call; each && each->caller; each = each->caller) ++left;
  for (int shown = 0; left > 0; ++shown) {
    int32_t count = left - RT_LAST_CALLS;
    if (shown == RT_FIRST_CALLS && count > 1) {
      rt_print("  ... %d more calls\n", count);
    } else {
      count = rt_list_cycle(call);
    }
    call = rt_call_above(call, count);
    left -= count;
  }
}
