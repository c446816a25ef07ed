/* The AVR reads flash with an instruction of its own, so C copies constants to RAM, where they do
 * not fit. Ours stay in flash, and the top bit of an address says that it is there. */

#ifdef __AVR__
#include <stdint.h>

#define RT_ROM __attribute__((__progmem__))
#define RT_ROM_BIT 0x8000u
#define RT_ROM_ADDRESS(type, address) ((const type *)((uintptr_t)(address) + RT_ROM_BIT))
#define RT_IS_IN_ROM(address) ((uintptr_t)(address) >= RT_ROM_BIT)

#define RT_ROM_TEXT(literal)                         \
  __extension__({                                    \
    static const char rt_letters[] RT_ROM = literal; \
    RT_ROM_ADDRESS(char, rt_letters);                \
  })

#define RT_LITERAL(name, bytes)                         \
  static const char rt_letters_##name[] RT_ROM = bytes; \
  RT_CONSTANT_TEXT(name, (int32_t)sizeof(bytes) - 1, rt_letters_##name)

static __attribute__((noinline, unused)) unsigned char rt_fetch_byte(const void *address) {
  unsigned char byte;
  if (!RT_IS_IN_ROM(address)) return *(const unsigned char *)address;
  __asm__("lpm %0, Z" : "=r"(byte) : "z"((uintptr_t)address - RT_ROM_BIT));
  return byte;
}

static __attribute__((noinline, unused)) uintptr_t rt_fetch_word(const void *address) {
  return rt_fetch_byte(address) | (uintptr_t)rt_fetch_byte((const char *)address + 1) << 8;
}

/* The only wider value that is read is a length, and its low 16 bits are all of it. */
#define RT_READ(type, place) \
  ((type)(sizeof(type) == 1 ? rt_fetch_byte(&(place)) : rt_fetch_word(&(place))))
#endif
