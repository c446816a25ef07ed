/* Allocation from Boehm's collector. Small objects come from lists that it fills in batches.
 * Objects made at one place in the source tend to live equally long. So once many are alive, the
 * places are spread over lanes, each with its own lists: what survives then lies close together,
 * and is quick to trace. In a small heap it is better that objects made together stay together. */

#define RT_BOEHM_GRAIN 16
#define RT_BOEHM_LISTS 17
#define RT_BOEHM_LANES 7
#define RT_BOEHM_AHEAD 8192 /* the next batches are likely to lie just above this one */
RT_DATA void *rt_free_lists[RT_BOEHM_LANES][RT_BOEHM_LISTS];
RT_DATA size_t rt_lane_mask;
#define rt_lane_of(at) rt_free_lists[(at) % RT_BOEHM_LANES & rt_lane_mask]
RT_API RT_SLOW void *rt_allocate_slowly(size_t size, rt_site at);

static inline void *rt_allocate(size_t size, rt_site at) {
  size_t list = (size + RT_BOEHM_GRAIN - 1) / RT_BOEHM_GRAIN;
  void **lane = rt_lane_of(at);
  void *object = list < RT_BOEHM_LISTS ? lane[list] : NULL;
  if (!RT_LIKELY(object)) return rt_allocate_slowly(size, at);
  rt_copy_bytes(&lane[list], object, sizeof object);
  RT_PREFETCH((uintptr_t)object + RT_BOEHM_AHEAD);
  return object;
}
