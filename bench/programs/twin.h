// What the C twins share. They are written as a C programmer would write them, with values where
// values do and pools where objects die at a known time, but they keep every check that our
// compiled programs make: null, bounds, sizes, division by zero and stack depth.
#ifndef TWIN_H
#define TWIN_H

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

__attribute__((noreturn, cold)) static inline void fail(const char* why) {
  fprintf(stderr, "runtime error: %s\n", why);
  exit(1);
}

static inline void* present(void* object) {
  if (!object) fail("null");
  return object;
}
#define PRESENT(object) ((__typeof__(object))present(object))

static uintptr_t stack_limit;

__attribute__((constructor)) static void set_stack_limit(void) {
  stack_limit = (uintptr_t)__builtin_frame_address(0) - (7 << 20);
}

static inline void check_stack(void) {
  char here;
  if ((uintptr_t)&here < stack_limit) fail("stack overflow");
}

static inline void* allocate(int32_t count, size_t size) {
  if (count < 0) fail("negative size");
  void* memory = calloc(count ? count : 1, size);
  if (!memory) fail("out of memory");
  return memory;
}

// Arithmetic that may wrap.
static inline int32_t add(int32_t a, int32_t b) { return (int32_t)((uint32_t)a + (uint32_t)b); }
static inline int32_t mul(int32_t a, int32_t b) { return (int32_t)((uint32_t)a * (uint32_t)b); }
static inline int32_t mix(int32_t sum, int32_t value) { return add(mul(sum, 31), value); }

static inline int32_t divide(int32_t a, int32_t b) {
  if (b == 0) fail("division by zero");
  return b == -1 ? mul(a, -1) : a / b;
}

static inline int32_t random_below(int32_t* seed, int32_t bound) {
  *seed = add(mul(*seed, 1664525), 1013904223);
  int32_t value = abs(*seed / 256);
  return value - divide(value, bound) * bound;
}

static inline int32_t checked_index(int32_t index, int32_t length) {
  if ((uint32_t)index >= (uint32_t)length) fail("index out of range");
  return index;
}
#define AT(array, index) ((array).items[checked_index(index, (array).length)])

typedef struct {
  int32_t* items;
  int32_t length;
} Ints;

static inline Ints new_ints(int32_t length) {
  return (Ints){allocate(length, sizeof(int32_t)), length};
}

// Objects of one size, carved from large blocks and reused through a free list.
typedef struct {
  void* free;
  char *next, *end;
} Pool;

static inline void* pool_take(Pool* pool, size_t size) {
  enum { objects_in_block = 4096 };
  void* object = pool->free;
  if (object) {
    __builtin_memcpy(&pool->free, object, sizeof(void*));
    return object;
  }
  if (pool->next == pool->end) {
    pool->next = allocate(objects_in_block, size);
    pool->end = pool->next + objects_in_block * size;
  }
  pool->next += size;
  return pool->next - size;
}

static inline void pool_give(Pool* pool, void* object) {
  __builtin_memcpy(object, &pool->free, sizeof(void*));
  pool->free = object;
}

#endif
