/* Arithmetic that C's operators do not give. */

/* In 32 bits GCC would merge this sum with a wrapping one in `offset`, and then not vectorise. */
#define rt_index(offset, i) ((ptrdiff_t)(offset) + (i))

/* An index that was just stored comes back from memory sooner if its sign need not be extended. */
#define rt_cursor(index) ((uint32_t)(index))

static inline int32_t rt_min(int32_t a, int32_t b) { return a < b ? a : b; }

static inline int32_t rt_max(int32_t a, int32_t b) { return a < b ? b : a; }

/* These four have no branch for the processor to mispredict. GCC would make one of a `?:`. */
static inline int32_t rt_choose(bool test, int32_t a, int32_t b) {
  return (a & -(int32_t)test) | (b & ((int32_t)test - 1));
}

/* Each half is a whole pointer or nothing, so Boehm's collector cannot lose sight of it. */
static inline void *rt_choose_object(bool test, const void *a, const void *b) {
  return (void *)(((uintptr_t)a & -(uintptr_t)test) | ((uintptr_t)b & ((uintptr_t)test - 1)));
}

static inline bool rt_both(bool a, bool b) { return a & b; }

static inline bool rt_either(bool a, bool b) { return a | b; }

/* How many tests hold before the first that fails, with no branch. */
static inline int32_t rt_count_leading(bool a, bool b, bool c, bool d) {
  return a + (a & b) + (a & b & c) + (a & b & c & d);
}

/* The divisor is not zero. INT32_MIN / -1 would overflow. */
static inline int32_t rt_div(int32_t a, int32_t b) {
  return RT_LIKELY(b != -1) ? a / b : (int32_t)(0 - (uint32_t)a);
}

static inline int32_t rt_mod(int32_t a, int32_t b) { return RT_LIKELY(b != -1) ? a % b : 0; }

/* The same, for a step round a ring, which seldom needs the division. */
static inline int32_t rt_wrap_around(int32_t next, int32_t size) {
  return RT_LIKELY(next >= 0 && next < size) ? next : rt_mod(next, size);
}

/* `sum / base`. Without a sign to mend it is ready sooner, and the test is guessed well. */
static inline int32_t rt_carry(int32_t sum, int32_t base) {
  return RT_LIKELY(sum >= 0) ? (int32_t)((uint32_t)sum / (uint32_t)base) : sum / base;
}

/* `sum % size`, for a sum of two such remainders. */
static inline int32_t rt_reduce(int32_t sum, int32_t size) {
  if (!RT_LIKELY(sum >= 0 && sum < 2 * (int64_t)size)) return rt_mod(sum, size);
  return sum - size < 0 ? sum : sum - size;
}

/* Of two positive numbers. Divisions bring them near each other. The difference of two odd numbers
 * is even, and its factors of 2 are not common ones: so shifts can do the rest. */
static inline int32_t rt_gcd(int32_t a, int32_t b) {
  int32_t least = rt_min(a, b), rest = rt_max(a, b) % least;
  rest = rt_min(rest, least - rest);
  while (rest != 0 && rest < least / 16) {
    int32_t next = least % rest;
    least = rest;
    rest = next;
  }
  if (rest == 0) return least;
#ifdef __GNUC__
  int twos = __builtin_ctzl((uint32_t)(least | rest));
  a = least >> __builtin_ctzl((uint32_t)least);
  b = rest >> __builtin_ctzl((uint32_t)rest);
  for (int32_t gap = b - a; gap != 0; gap = b - a) {
    b = rt_min(a, b);
    a = (gap < 0 ? -gap : gap) >> __builtin_ctzl((uint32_t)gap);
  }
  return a << twos;
#else
  return rt_gcd(least, rest);
#endif
}
