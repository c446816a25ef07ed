/* Marks that let the same files make a library, a private copy, and firmware. In a copy the
 * compiler writes out those that have their plain meaning; see cgen/print/portability.cpp. */

#if !RT_WITH_BOARD
#ifdef RT_LIBRARY
#define RT_API
#define RT_DATA
#else
#define RT_API extern
#define RT_DATA extern
#endif

/* The language's word for null, as the end of a format. */
#define RT_NULL_WORD "%t", rt_null_word
#endif

/* Constants: marking one, taking its address, and reading what may be one. Most machines need
 * nothing special for these; the AVR does. */
#ifndef RT_ROM
#define RT_ROM
#define RT_ROM_TEXT(literal) literal
#define RT_ROM_ADDRESS(type, address) (address)
#define RT_IS_IN_ROM(address) false
#define RT_READ(type, place) (place)
#endif
