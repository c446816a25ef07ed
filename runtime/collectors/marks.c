/* The built-in collector's view of the heap: one bit beside it for each grain. Marking an object
 * sets the bits of all its grains, so a run of clear bits is free memory and nothing is swept. */

typedef size_t rt_word;
#define RT_WORD_BITS (8 * sizeof(rt_word))

/* Places in the heap are counted in grains. */
static struct {
  char *start;
  size_t capacity;
  size_t touched; /* nothing from here on was ever handed out */
  rt_word *marks;
} rt_heap;

#ifndef RT_SMALL_OBJECT
#define RT_SMALL_OBJECT ((size_t)32) /* grains */
#endif

static inline size_t rt_larger(size_t a, size_t b) { return a > b ? a : b; }

static inline size_t rt_smaller(size_t a, size_t b) { return a < b ? a : b; }

/* At least the heap's capacity for null, literals and objects on the stack. */
static inline uintptr_t rt_grain_of(const void *object) {
  return ((uintptr_t)object - (uintptr_t)rt_heap.start) / RT_GRAIN;
}

static inline bool rt_is_marked(size_t grain) {
  return (rt_heap.marks[grain / RT_WORD_BITS] >> grain % RT_WORD_BITS & 1) != 0;
}

static inline bool rt_is_unmarked(const void *object) {
  return rt_grain_of(object) < rt_heap.capacity && !rt_is_marked(rt_grain_of(object));
}

static inline void rt_flip_marks(size_t grain, size_t count) {
  rt_word *word = &rt_heap.marks[grain / RT_WORD_BITS];
  size_t offset = grain % RT_WORD_BITS;
  while (offset + count > RT_WORD_BITS) {
    *word++ ^= SIZE_MAX << offset;
    count -= RT_WORD_BITS - offset;
    offset = 0;
  }
  *word ^= SIZE_MAX >> (RT_WORD_BITS - count) << offset;
}

static inline size_t rt_lowest_bit(rt_word word) {
#if defined(__GNUC__) && SIZE_MAX > UINT32_MAX
  return (size_t)__builtin_ctzll(word);
#else
  size_t bit = 0;
  for (; !(word & 1); word >>= 1) ++bit;
  return bit;
#endif
}

/* The first grain from `grain` on whose mark is `wanted`, or else `end`. */
static size_t rt_find_mark(size_t grain, size_t end, bool wanted) {
  while (grain < end) {
    rt_word word = rt_heap.marks[grain / RT_WORD_BITS];
    word = (wanted ? word : ~word) >> grain % RT_WORD_BITS;
    if (word) {
      grain += rt_lowest_bit(word);
      break;
    }
    grain += RT_WORD_BITS - grain % RT_WORD_BITS;
  }
  return grain < end ? grain : end;
}
