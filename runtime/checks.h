/* Run-time checks. Each is a comparison and a call that does not return, out of the way. */

/* Ends the program with a message. The format is that of rt_print. */
RT_API RT_FATAL void rt_fail(rt_site at, const char *format, ...);

#define RT_CHECK(condition, failure) (RT_LIKELY(condition) ? (void)0 : (failure))

RT_API RT_FATAL void rt_null_receiver(rt_site at);
#define rt_check_receiver(object, at) RT_CHECK(object, rt_null_receiver(at))

#define rt_receiver(object, at) (rt_check_receiver(object, at), (object))

RT_API RT_FATAL void rt_null_object(rt_site at);
#define rt_check_object(object, at) RT_CHECK(object, rt_null_object(at))

#define rt_some_object(object, at) (rt_check_object(object, at), (object))

RT_API RT_FATAL void rt_null_array(rt_site at);

#define rt_check_array(array, at) RT_CHECK(array, rt_null_array(at))

#define rt_some_array(array, at) (rt_check_array(array, at), (array))

/* As an unsigned number, a negative index is too large. A null array comes with length 0. */
RT_API RT_FATAL void rt_bad_index(const void *array, int32_t index, rt_site at);

#define rt_check_bounds(array, index, length, at) \
  RT_CHECK((uint32_t)(index) < (uint32_t)(length), rt_bad_index(array, index, at))

#define rt_check_index(array, index, at)                              \
  RT_CHECK((array) && (uint32_t)(index) < (uint32_t)rt_length(array), \
           rt_bad_index(array, index, at))

/* An element, after its check. It can be assigned. */
#define rt_element(array, index, site) ((rt_check_index(array, index, site), (array))->at[index])

#define rt_element_within(array, index, length, site) \
  ((rt_check_bounds(array, index, length, site), (array))->at[index])

#define rt_is_index(index, length) ((uint32_t)(index) < (uint32_t)(length))

/* True if a loop from `first` up to `end` can use offset + i as an index with no checks. GCC would
 * take a loop behind many such tests to be cold, and use no vectors for it. */
static inline bool rt_covers(int32_t length, int32_t offset, int32_t first, int32_t end) {
  return RT_LIKELY((int64_t)offset + first >= 0 && (int64_t)offset + end <= length);
}

#define rt_has_index(length, index) rt_covers(length, index, 0, 1)

/* The same for offset + i * stride. No part of that may be negative, so no part can overflow. */
static inline bool rt_covers_strides(int32_t length, int32_t offset, int32_t first, int32_t end,
                                     int32_t stride) {
  return RT_LIKELY(offset >= 0 && first >= 0 && stride >= 0 &&
                   offset + ((int64_t)end - 1) * stride < length);
}

RT_API RT_FATAL void rt_zero_divisor(rt_site at);
#define rt_check_divisor(divisor, at) RT_CHECK((divisor) != 0, rt_zero_divisor(at))

#define rt_divisor(divisor, at) (rt_check_divisor(divisor, at), (divisor))

/* The address of a local tells how deep the stack is. Publishing it makes the C compiler keep
 * the frame, so that endless recursion cannot become an endless loop. */
RT_DATA volatile uintptr_t rt_stack_mark;
RT_DATA uintptr_t rt_stack_end;
RT_API RT_FATAL void rt_stack_overflow(rt_site at);
RT_API void rt_watch_stack(void);
#if !RT_WITH_BOARD
#define RT_CHECK_STACK(at) \
  char rt_probe;           \
  RT_CHECK((rt_stack_mark = RT_STACK_ADDRESS(rt_probe)) > rt_stack_end, rt_stack_overflow(at))
#endif

/* C lets a compiler take it that a loop ends, unless the loop has an effect. So a loop that is not
 * known to end has one in its test, which costs an instruction at most. */
#if RT_WITH_BOARD
#if defined(__GNUC__) && !defined(__clang__)
#define RT_MAYBE_FOREVER(test) (__extension__({ __asm__ volatile(""); }), (test))
#else
static volatile char rt_still_running;
#define RT_MAYBE_FOREVER(test) ((void)+rt_still_running, (test))
#endif
#else
static volatile char rt_still_running;
#define RT_MAYBE_FOREVER(test) ((void)+rt_still_running, (test))
#endif

/* AddressSanitizer moves locals off the stack. */
#if defined(__has_feature)
#if __has_feature(address_sanitizer)
#define RT_SANITIZED
#endif
#endif
#if defined(RT_SANITIZED) || defined(__SANITIZE_ADDRESS__)
#define RT_STACK_ADDRESS(local) \
  (rt_stack_mark = (uintptr_t) & (local), (uintptr_t)__builtin_frame_address(0))
#else
#define RT_STACK_ADDRESS(local) ((uintptr_t) & (local))
#endif
