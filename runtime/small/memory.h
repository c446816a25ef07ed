/* Making objects and arrays on a board. */

/* Cleared memory with a tag. The size is a whole number of grains. */
RT_API RT_SLOW void *rt_new_object(size_t size, rt_tag tag, rt_site at);

#define RT_GRAIN sizeof(void *)
#define rt_round_up(size) (((size) + RT_GRAIN - 1) / RT_GRAIN * RT_GRAIN)

#define rt_new(type, tag, at) ((type *)rt_new_object(rt_round_up(sizeof(type)), tag, at))

/* For an object that does not outlive its function, or is made only once. */
static inline void *rt_start_object(void *memory, size_t size, rt_tag tag) {
  rt_clear_bytes(memory, size);
  ((rt_object *)memory)->tag = tag;
  return memory;
}
#define rt_new_in(storage, type, tag) ((type *)rt_start_object(&(storage), sizeof(type), tag))

/* An array that is made only once has static storage, as such an object has. */
#define RT_ARRAY_STORAGE(type, length)                                \
  union {                                                             \
    type array;                                                       \
    char bytes[sizeof(type) + (length) * sizeof(((type *)0)->at[0])]; \
  }

static inline void *rt_start_array(void *memory, size_t size, rt_tag tag, int32_t length) {
  ((rt_array *)rt_start_object(memory, size, tag))->length = (rt_count)length;
  return memory;
}
#define rt_new_array_in(storage, tag, length) \
  rt_start_array(&(storage), sizeof(storage), tag, length)

RT_API void *rt_copy(const void *object, rt_site at);

/* The tag gives the kind of the elements, which start as 0, false or null. */
RT_API void *rt_new_array(rt_tag tag, int32_t length, rt_site at);

/* The program defines this. */
static void rt_clear_globals(void);

/* The program's table of classes. It starts with two numbers for each: its size in whole grains,
 * and where in this table the offsets of its references are listed. A list ends in 0 and the tag. */
extern const size_t rt_layouts[];
