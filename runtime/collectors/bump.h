/* Allocation moves a pointer through a run of free memory, and asks for another when it ends. */

/* Objects start at, and take whole, grains. */
#define RT_GRAIN sizeof(void *)
#define rt_round_up(size) (((size) + RT_GRAIN - 1) / RT_GRAIN * RT_GRAIN)

RT_DATA uintptr_t rt_free, rt_free_end;
RT_API RT_SLOW void *rt_allocate_slowly(size_t size, rt_site at);

/* The memory is not cleared. As both ways end in one store, GCC keeps rt_free in a register. */
static inline void *rt_allocate(size_t size, rt_site at) {
  uintptr_t object = rt_free, next = object + rt_round_up(size);
  if (!RT_LIKELY(next - object <= rt_free_end - object))
    object = (uintptr_t)rt_allocate_slowly(next - object, at), next = rt_free;
  rt_free = next;
  return (void *)object;
}
