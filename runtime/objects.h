/* Objects, arrays and strings all start with a tag, which says what they are. */

typedef unsigned rt_tag;
typedef struct {
  rt_tag tag;
} rt_object;

#if RT_WITH_STRINGS
#define RT_TAG_STRING 0
#endif
#if RT_WITH_SHARED_STRINGS
#define RT_TAG_SHARED_STRING 1
#endif
#if RT_WITH_BYTE_ARRAYS
#define RT_TAG_BYTES 2
#endif
#define RT_TAG_INTS 3
#if RT_WITH_REFERENCE_ARRAYS
#define RT_TAG_REFERENCES 4
#endif
#define RT_FIRST_CLASS 5

#if RT_WITH_GENERATIONS
/* A bit beside the tag: the built-in collector wants to hear of changes to this object. */
#define RT_WATCHED ((rt_tag)1 << (8 * sizeof(rt_tag) - 1))

#define rt_tag_of(object) ((rt_tag)(((const rt_object *)(object))->tag & ~RT_WATCHED))
#else
#define rt_tag_of(object) (((const rt_object *)(object))->tag)
#endif

/* A class and its descendants have consecutive tags, so this is one comparison. */
static inline bool rt_is_instance(const void *object, rt_tag first, rt_tag last) {
  return object && (rt_tag)(rt_tag_of(object) - first) <= (rt_tag)(last - first);
}

/* The program's table of classes, from RT_FIRST_CLASS on. Own references stand side by side. */
typedef struct {
  size_t size;
  size_t first_reference;
  size_t reference_count;
#if RT_WITH_INHERITED_REFERENCES
  ptrdiff_t inherited; /* the distance to the row of an ancestor that has more, or 0 */
#endif
} rt_class;

#define rt_class_of(tag) (&rt_classes[(tag)-RT_FIRST_CLASS])

/* The start of every array. The elements follow. */
typedef struct {
  rt_object header;
#if RT_WITH_BOARD
  rt_count length;
#else
  int32_t length;
#endif
} rt_array;

typedef struct {
  rt_array head;
  int32_t at[];
} rt_int_array;

/* For integers that the compiler knows to be small. */
typedef struct {
  rt_array head;
  int8_t at[];
} rt_int8_array;

#if RT_WITH_BYTE_ARRAYS
#define rt_element_size(tag) \
  ((tag) == RT_TAG_BYTES ? 1 : (tag) == RT_TAG_INTS ? sizeof(int32_t) : sizeof(void *))
#else
#define rt_element_size(tag) ((tag) == RT_TAG_INTS ? sizeof(int32_t) : sizeof(void *))
#endif

#define rt_length(array) ((int32_t)(array)->head.length)

#define rt_length_or_zero(array) ((array) ? rt_length(array) : 0)

/* In a binary heap, the elements three levels further down stand side by side. */
#define rt_fetch_below(array, index) \
  RT_PREFETCH((uintptr_t)(array) + 8 * ((size_t)(index) + 1) * sizeof(array)->at[0])

/* How many of the first `count` elements are surely 0. They are read eight bytes at a time. */
static inline int32_t rt_count_zeros(const void *first, int32_t count, size_t size) {
  size_t at = 0;
  for (uint64_t word; count > 0 && at + sizeof word <= count * size; at += sizeof word) {
    rt_copy_bytes(&word, (const char *)first + at, sizeof word);
#if defined(__GNUC__) && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
    if (word != 0) at += (unsigned)__builtin_ctzll(word) / 8;
#endif
    if (word != 0) break;
  }
  return (int32_t)(at / size);
}
#define rt_zeros_after(array, index, most)                                              \
  rt_count_zeros(&(array)->at[index] + 1, rt_min(most, rt_length(array) - 1 - (index)), \
                 sizeof(array)->at[0])

/* The bytes of a string are in a literal, right after this header, or shared with others. */
typedef struct {
  rt_object header;
#if RT_WITH_BOARD
  rt_count length;
#else
  int32_t length;
#endif
  const char *bytes;
} rt_text;
typedef const rt_text *rt_string;

#define RT_CONSTANT_TEXT(name, length, bytes) \
  static const rt_text name RT_ROM = {{RT_TAG_STRING}, length, RT_ROM_ADDRESS(char, bytes)}

#if RT_WITH_BOARD
#ifndef RT_LITERAL
#define RT_LITERAL(name, bytes) RT_CONSTANT_TEXT(name, (int32_t)sizeof(bytes) - 1, bytes)
#endif
#else
#define RT_LITERAL(name, bytes) RT_CONSTANT_TEXT(name, (int32_t)sizeof(bytes) - 1, bytes)
#endif

/* C99 limits the length of a string literal, but not that of an array. */
#define RT_LONG_LITERAL_BYTES(name) static const unsigned char name[] RT_ROM
#define RT_LONG_LITERAL(name, bytes) \
  RT_CONSTANT_TEXT(name, (int32_t)sizeof(bytes), (const char *)(bytes))

#define rt_text_length(text) RT_READ(int32_t, (text)->length)

#define rt_text_bytes(text) RT_READ(const char *, (text)->bytes)

#define rt_text_byte(text, index) ((unsigned char)RT_READ(char, rt_text_bytes(text)[index]))

/* An array of bytes that the strings s, s + x, s + x + y ... share, each a prefix of the next. */
typedef struct {
  rt_array head;
  int32_t used;
  char bytes[];
} rt_buffer;
#define rt_buffer_of(string) ((rt_buffer *)((string)->bytes - offsetof(rt_buffer, bytes)))
