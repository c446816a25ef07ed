/* The built-in collector's view of the heap: one bit beside it for each grain. Marking an object
 * sets the bits of all its grains, so a run of clear bits is free memory and nothing is swept. */

typedef size_t rt_word;
#define RT_WORD_BITS (8 * sizeof(rt_word))

/* Places and sizes in the heap are counted in grains. */
static struct {
  char *start;
  size_t capacity;
  size_t touched; /* nothing from here on was ever handed out */
  rt_word *marks;
} rt_heap;
#define RT_SMALL_OBJECT ((size_t)32)

static inline size_t rt_larger(size_t a, size_t b) { return a > b ? a : b; }
static inline size_t rt_smaller(size_t a, size_t b) { return a < b ? a : b; }

/* At least the heap's capacity for null, literals and objects on the stack. */
static inline uintptr_t rt_grain_of(const void *object) {
  return ((uintptr_t)object - (uintptr_t)rt_heap.start) / RT_GRAIN;
}

/* Of an array, or of whatever has a length in the same place. */
static inline size_t rt_length_of(const void *object) {
  return *(const uint32_t *)((const char *)object + offsetof(rt_array, length));
}

static inline bool rt_is_unmarked(const void *object) {
  size_t grain = rt_grain_of(object);
  return grain < rt_heap.capacity &&
         !(rt_heap.marks[grain / RT_WORD_BITS] >> grain % RT_WORD_BITS & 1);
}

static inline void rt_flip_bits(rt_word *bits, size_t grain, size_t count) {
  rt_word *word = &bits[grain / RT_WORD_BITS];
  size_t offset = grain % RT_WORD_BITS;
  for (; offset + count > RT_WORD_BITS; count -= RT_WORD_BITS - offset, offset = 0)
    *word++ ^= SIZE_MAX << offset;
  *word ^= SIZE_MAX >> (RT_WORD_BITS - count) << offset;
}

/* The first grain from `grain` on whose bit is `wanted`, or else `end`. */
static size_t rt_find_bit(const rt_word *bits, size_t grain, size_t end, bool wanted) {
  while (grain < end) {
    rt_word rest = (bits[grain / RT_WORD_BITS] ^ (wanted ? 0 : SIZE_MAX)) >> grain % RT_WORD_BITS;
    if (rest & 1) return grain;
    grain += rest ? rt_skip_zeros(rest) : RT_WORD_BITS - grain % RT_WORD_BITS;
  }
  return end;
}

/* A search for free runs, which goes from low to high and starts again from its floor. */
typedef struct {
  size_t floor, start, end;
  size_t found; /* grains between the floor and `end` that were of use */
} rt_search;

/* Goes on to the next run of `least` grains, and takes up to `most`. If walking over small holes
 * costs more than the runs below are worth, the floor rises above them until a full collection. */
static RT_SLOW bool rt_find_run(rt_search *run, size_t least, size_t most) {
  size_t holes = 0, last = rt_heap.capacity;
  do {
    run->start = rt_find_bit(rt_heap.marks, run->end, last, false);
    if (++holes > 16 + run->found / 16) run->floor = run->start, run->found = 0;
    if (last - run->start < least) return false;
    run->end = rt_find_bit(rt_heap.marks, run->start, rt_smaller(run->start + most, last), true);
  } while (run->end - run->start < least);
  run->found += run->end - run->start;
  return true;
}
