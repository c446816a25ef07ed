/* The AVR has registers of eight bits, and reads flash with an instruction of its own. So C copies
 * constants to RAM, where they do not fit. Ours stay in flash, and the top bit of an address says
 * that it is there. Linker scripts put their section first, so that they are within reach. */

#ifdef __AVR__
#include <stdint.h>

#define RT_ROM __attribute__((section(".progmem.gcc_tool2c")))
#define RT_ROM_BIT 0x8000u
#define RT_ROM_ADDRESS(type, address) ((const type *)((uintptr_t)(address) + RT_ROM_BIT))
#define RT_IS_IN_ROM(address) ((intptr_t)(address) < 0)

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

/* Takes a plain address, of something that is known to be in flash. */
static inline __attribute__((always_inline)) uintptr_t rt_rom_word(const void *address) {
  uintptr_t word;
  __asm__("lpm %A0, Z+\n\tlpm %B0, Z" : "=&r"(word), "+z"(address));
  return word;
}

static __attribute__((noinline, unused)) uintptr_t rt_fetch_word(const void *address) {
  typedef uintptr_t __attribute__((may_alias)) any_word;
  if (!RT_IS_IN_ROM(address)) return *(const any_word *)address;
  return rt_rom_word((const void *)((uintptr_t)address - RT_ROM_BIT));
}

#define RT_READ(type, place) \
  ((type)(sizeof(type) == 1 ? rt_fetch_byte(&(place)) : rt_fetch_word(&(place))))
#define RT_READ_ROM(type, place) ((type)rt_rom_word(&(place)))
#else
#define RT_READ_ROM(type, place) (place)
#endif
