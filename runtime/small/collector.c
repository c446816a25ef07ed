/* The collector for boards. It marks and sweeps, moves nothing, and needs no memory of its own.
 *
 * Marking reverses pointers: on the way down, the field that was followed points back at the parent
 * instead, and on the way up it is put right. So any shape takes time in proportion to its size.
 * While an object is being marked, its tag is its place in its class's list of references.
 *
 * Sweeping walks from one object to the next, and lists the runs between the live ones. The heap
 * uses only as much of the port's memory as the live objects call for. That gathers them at the low
 * end, and leaves the high end in one piece for a large array. */

#define RT_MARKED ((rt_tag)1 << (8 * sizeof(rt_tag) - 2))

/* Free memory has this bit and its number of grains in place of a tag. A single grain has no room
 * for `next`, and so is not listed. */
#define RT_FREE ((rt_tag)1 << (8 * sizeof(rt_tag) - 1))
typedef struct rt_run {
  rt_object header;
  struct rt_run *next;
} rt_run;
#define rt_run_size(tag) ((size_t)((tag) & ~RT_FREE) * RT_GRAIN)

static struct {
  char *start, *end; /* of what is in use, as objects or as runs */
  size_t capacity;
  rt_run *runs;
} rt_heap;

/* Marking -------------------------------------------------------------------------------------- */

static inline RT_FOLDED bool rt_is_in_heap(const void *object) {
  return (uintptr_t)object - (uintptr_t)rt_heap.start < rt_heap.capacity;
}

static inline RT_FOLDED size_t *rt_place_in(rt_object *array) {
  return (size_t *)((rt_any_pointer *)((rt_array *)array + 1) + ((rt_array *)array)->length);
}

static inline RT_FOLDED void rt_start_marking(rt_object *object) {
  rt_tag tag = object->tag;
  if (tag >= RT_FIRST_CLASS) tag = (rt_tag)rt_layout_references(tag) + RT_FIRST_CLASS;
  object->tag = tag | RT_MARKED;
}

/* The reference that marking has come to. After the last it gives null, and puts the tag right. */
static inline RT_FOLDED rt_any_pointer *rt_current_field(rt_object *object) {
  rt_tag tag = object->tag - RT_MARKED;
  if (tag >= RT_FIRST_CLASS) {
    size_t offset = rt_layout(tag - RT_FIRST_CLASS);
    if (offset) return (rt_any_pointer *)((char *)object + offset);
    object->tag = (rt_tag)rt_layout(tag - RT_FIRST_CLASS + 1) | RT_MARKED;
  } else if (tag == RT_TAG_REFERENCES) {
    size_t *place = rt_place_in(object);
    rt_any_pointer *element = (rt_any_pointer *)((rt_array *)object + 1) + *place;
    if (element != (rt_any_pointer *)place) return element;
    *place = 0;
  } else if (RT_SHORTEST_SHARED && tag == RT_TAG_SHARED_STRING) {
    rt_buffer_of((rt_string)object)->head.header.tag |= RT_MARKED;
  }
  return NULL;
}

static inline RT_FOLDED void rt_go_to_next_field(rt_object *object) {
  if (object->tag == (RT_TAG_REFERENCES | RT_MARKED)) {
    ++*rt_place_in(object);
  } else {
    ++object->tag;
  }
}

static inline void rt_mark_from(rt_object *object) {
  rt_object *parent = NULL, *finished = NULL;
  for (rt_start_marking(object); object;) {
    rt_any_pointer *field = rt_current_field(object);
    if (!field) { /* up */
      finished = object;
      object = parent;
      continue;
    }
    rt_object *other = (rt_object *)*field;
    if (finished) { /* back from below: the field holds the way further up */
      parent = other;
      *field = finished;
      finished = NULL;
    } else if (rt_is_in_heap(other) && !(other->tag & RT_MARKED)) { /* down */
      *field = parent;
      parent = object;
      rt_start_marking(object = other);
      continue;
    }
    rt_go_to_next_field(object);
  }
}

/* An object outside the heap is not swept, so it loses its mark at once. */
RT_API void rt_mark_root(const void *root) {
  rt_object *object = (rt_object *)root;
  if (!object || RT_IS_IN_ROM(object)) return;
  rt_tag tag = object->tag;
  bool is_in_heap = rt_is_in_heap(object);
  if (is_in_heap ? tag >= RT_MARKED : tag < RT_FIRST_CLASS) return;
  rt_mark_from(object);
  if (!is_in_heap) object->tag = tag;
}

static inline void rt_mark_roots(void) {
  rt_mark_globals();
  for (const void *const *roots = rt_all_roots; roots; roots = (const void *const *)roots[0]) {
    for (size_t slot = (uintptr_t)roots[1]; slot > 0; --slot) rt_mark_root(roots[1 + slot]);
  }
}

/* Sweeping ------------------------------------------------------------------------------------- */

static inline RT_FOLDED size_t rt_size_of(const rt_object *object, rt_tag tag) {
  if (tag >= RT_FIRST_CLASS) return rt_layout_size(tag);
  if (RT_SHORTEST_SHARED && tag == RT_TAG_SHARED_STRING) return sizeof(rt_text);
  size_t length = (size_t)((const rt_array *)object)->length;
  return rt_array_size(tag, tag == RT_TAG_STRING ? length + sizeof(char *) : length);
}

/* Puts the run in the list at `link`, and returns the link after it. When collections are forced, a
 * lost reference should show at once, so the memory is spoilt. */
static RT_SLOW rt_run **rt_add_run(rt_run **link, char *start, char *end) {
  rt_run *run = (rt_run *)start;
  size_t size = (uintptr_t)end - (uintptr_t)start;
  for (size_t i = 0; RT_COLLECT_EVERY && i < size; ++i) ((volatile char *)start)[i] = 0x55;
  if (size > 0) run->header.tag = RT_FREE | (rt_tag)(size / RT_GRAIN);
  if (size < sizeof(rt_run)) return link;
  run->next = *link;
  *link = run;
  return &run->next;
}

/* The last run is made long enough for `wanted` bytes, and for the next collection to be some way
 * off, if there is that much memory. */
static inline void rt_sweep(size_t wanted) {
  rt_run **link = &rt_heap.runs;
  char *gap = rt_heap.start;
  size_t live = 0;
  *link = NULL;
  for (char *next = gap, *end = rt_heap.end; next != end;) {
    rt_object *object = (rt_object *)next;
    rt_tag tag = object->tag;
    size_t size = tag & RT_FREE ? rt_run_size(tag) : rt_size_of(object, tag & ~RT_MARKED);
    if (tag & RT_MARKED) {
      object->tag = tag - RT_MARKED;
      if (gap != next) link = rt_add_run(link, gap, next);
      gap = next + size;
      live += size;
    }
    next += size;
  }
  size_t used = (size_t)(gap - rt_heap.start), roomy = live + rt_heap.capacity / 16 * 5;
  size_t extent = used > roomy ? used : rt_round_up(roomy);
  extent = extent < rt_heap.capacity && wanted < rt_heap.capacity - extent ? extent + wanted
                                                                           : rt_heap.capacity;
  rt_add_run(link, gap, rt_heap.end = rt_heap.start + extent);
}

static RT_SLOW void rt_collect(size_t wanted) {
  if (!rt_heap.start) rt_heap.end = rt_heap.start = (char *)rt_port_heap(&rt_heap.capacity);
  rt_mark_roots();
  rt_sweep(wanted);
}

/* Allocating ----------------------------------------------------------------------------------- */

/* Takes the first run that is long enough. One that is too short even for a small object is dropped
 * from the list, so that it is not passed again and again. */
static inline bool rt_take_run(size_t size) {
  for (rt_run **link = &rt_heap.runs, *run; (run = *link) != NULL;) {
    size_t length = rt_run_size(run->header.tag);
    if (length < size && size > 8 * RT_GRAIN) {
      link = &run->next;
      continue;
    }
    *link = run->next;
    if (length < size) continue;
    rt_free = (char *)run;
    rt_free_end = rt_free + length;
    return true;
  }
  return false;
}

static RT_SLOW void rt_find_room(size_t size, rt_site at) {
  bool has_collected = RT_COLLECT_EVERY && rt_collection_is_forced();
  if (RT_COLLECT_EVERY && !has_collected && size <= (uintptr_t)rt_free_end - (uintptr_t)rt_free) {
    return;
  }
  rt_add_run(&rt_heap.runs, rt_free, rt_free_end);
  rt_free = rt_free_end = NULL;
  if (has_collected) rt_collect(size);
  for (; !rt_take_run(size); has_collected = true) {
    if (has_collected) rt_out_of_memory(at);
    rt_collect(size);
  }
}

static inline void rt_forget_heap(void) {
  rt_all_roots = NULL;
  rt_free = rt_free_end = NULL;
  rt_heap.runs = NULL;
  rt_heap.end = rt_heap.start;
}
