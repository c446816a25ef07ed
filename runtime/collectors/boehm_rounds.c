/* Memory for the rounds of a loop that keeps nothing. Boehm's collector gives out small objects in
 * batches, which we note. When the program says that all since some mark are dead, those batches
 * become spares, and are used again with no collection. A collection may free them itself, so it
 * voids both the notes and the spares.
 *
 * A larger array or string is a block. It counts as a batch of grains, and has its own lists. */

#define RT_MOST_NOTES 16384
#define RT_FEWEST_REUSED 16
#define RT_BLOCK_LISTS 12 /* each for blocks twice as large as the last, from 16 grains */

/* Objects of one list, side by side. `hidden` is the complement of the start, and keeps nothing. */
typedef struct {
  uintptr_t hidden;
  unsigned short list, count;
} rt_batch;

/* A spare batch holds this. */
typedef struct rt_spare {
  struct rt_spare *next;
  size_t count;
} rt_spare;

static struct {
  rt_batch notes[RT_MOST_NOTES]; /* a stack */
  uint32_t count;
  uint32_t height; /* counts the voided notes too; a mark is a height */
  uint32_t begun;  /* batches that the last reuse cut short, and that had to be made anew */
  rt_spare *spares[RT_BOEHM_LISTS + RT_BLOCK_LISTS];
  GC_word collections;
  bool is_noting;
} rt_rounds;

static void rt_void_if_collected(void) {
  if (rt_rounds.collections == GC_get_gc_no()) return;
  rt_rounds.collections = GC_get_gc_no();
  rt_rounds.count = 0;
  rt_rounds.is_noting = false; /* the loop may be over */
  memset(rt_rounds.spares, 0, sizeof rt_rounds.spares);
}

static void rt_note(char *start, size_t list, size_t count) {
  if (rt_rounds.count == RT_MOST_NOTES) return;
  rt_batch batch = {~(uintptr_t)start, (unsigned short)list, (unsigned short)count};
  rt_rounds.notes[rt_rounds.count++] = batch;
  ++rt_rounds.height;
}

/* A batch with gaps, where older objects lie, is not worth a note. */
static void rt_note_new_batch(char *first, size_t list) {
  rt_void_if_collected();
  if (!rt_rounds.is_noting || rt_rounds.count == RT_MOST_NOTES) return;
  char *low = first, *high = first;
  size_t count = 0;
  for (char *object = first; object; object = (char *)GC_NEXT(object), ++count) {
    if ((uintptr_t)object < (uintptr_t)low) low = object;
    if ((uintptr_t)object > (uintptr_t)high) high = object;
  }
  if ((uintptr_t)high - (uintptr_t)low == (count - 1) * list * RT_BOEHM_GRAIN)
    rt_note(low, list, count);
}

/* Gives its objects, cleared and linked as Boehm would, or null. */
static void *rt_take_spare_batch(size_t list) {
  rt_void_if_collected();
  rt_spare *spare = rt_rounds.spares[list];
  if (!spare) return NULL;
  char *start = (char *)spare;
  size_t size = list * RT_BOEHM_GRAIN, count = spare->count;
  rt_rounds.spares[list] = spare->next;
  rt_note(start, list, count);
  memset(start, 0, count * size);
  for (char *object = start; --count > 0; object += size) GC_NEXT(object) = object + size;
  return start;
}

/* A spare one if the next on its list is large enough, or else a new one. Neither is cleared. */
static void *rt_take_block(size_t size, rt_site at) {
  size_t grains = (size + RT_BOEHM_GRAIN - 1) / RT_BOEHM_GRAIN, list = RT_BOEHM_LISTS;
  if (grains >> RT_BLOCK_LISTS >= 16 || RT_HEAP_IS_TINY)
    return rt_from_boehm(GC_malloc_atomic, size, at);
  for (size_t rest = grains; rest >= 32; rest /= 2) ++list;
  rt_void_if_collected();
  rt_spare *block = rt_rounds.spares[list];
  if (block && block->count >= grains) {
    rt_rounds.spares[list] = block->next;
    grains = block->count;
  } else {
    block = (rt_spare *)rt_from_boehm(GC_malloc_atomic, grains * RT_BOEHM_GRAIN, at);
    rt_void_if_collected();
  }
  if (rt_rounds.is_noting) rt_note((char *)block, list, grains);
  return block;
}

RT_API int32_t rt_heap_mark(void) { return (int32_t)rt_rounds.height; }

RT_API void rt_reuse_since(int32_t mark) {
  uint32_t dead = rt_rounds.height - (uint32_t)mark;
  rt_rounds.is_noting = true;
  if (dead < (RT_COLLECT_EVERY ? 1 : RT_FEWEST_REUSED + 4 * rt_rounds.begun)) return;
  rt_void_if_collected();
  for (; dead > 0 && rt_rounds.count > 0; --dead) {
    rt_batch batch = rt_rounds.notes[--rt_rounds.count];
    rt_spare *spare = (rt_spare *)~batch.hidden;
    spare->next = rt_rounds.spares[batch.list];
    spare->count = batch.count;
    rt_rounds.spares[batch.list] = spare;
  }
  rt_rounds.height = (uint32_t)mark;
  rt_rounds.begun = 0;
  for (size_t lane = 0; lane < RT_BOEHM_LANES; ++lane) {
    for (size_t i = 0; i < RT_BOEHM_LISTS; ++i) rt_rounds.begun += rt_free_lists[lane][i] != NULL;
  }
  memset(rt_free_lists, 0, sizeof rt_free_lists);
}
