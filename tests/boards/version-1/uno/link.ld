/* To the linker, flash starts at 0 and the data space at 0x800000, with RAM from 0x100 in it.
 * The names with two underscores are for libgcc, whose .init4 sets up .data and .bss. */
ENTRY(reset)

SECTIONS {
  .text 0 : {
    KEEP(*(.vectors)) *(.progmem*) . = ALIGN(2);
    KEEP(*(.init0)) KEEP(*(.init4)) KEEP(*(.init9)) *(.text*) . = ALIGN(2);
  }
  . = 0x800100;
  .data . : AT(SIZEOF(.text)) { __data_start = .; *(.data*) *(.rodata*) __data_end = .; }
  .bss . (NOLOAD) : { __bss_start = .; *(.bss*) *(COMMON) __bss_end = .; }
}
__data_load_start = LOADADDR(.data);

/* The stack is at the top of RAM, and the heap below it. The compiler gives their sizes. */
stack_top = 0x800100 + 2K;
heap_end = stack_top - tool2c_stack_size;
heap_start = heap_end - tool2c_heap_size;
