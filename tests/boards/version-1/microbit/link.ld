/* Flash starts at 0, and RAM at 0x20000000. The compiler checks that the image fits. */
ENTRY(reset)

SECTIONS {
  .text 0 : { KEEP(*(.vectors)) *(.text*) *(.rodata*) . = ALIGN(4); }
  . = 0x20000000;
  .data . : AT(SIZEOF(.text)) { data_start = .; *(.data*) . = ALIGN(4); data_end = .; }
  .bss . (NOLOAD) : { *(.bss*) *(COMMON) . = ALIGN(4); bss_end = .; }
  /DISCARD/ : { *(.ARM.exidx*) }
}
data_image = LOADADDR(.data);

/* The stack is at the top of RAM, and the heap below it. The compiler gives their sizes. */
stack_top = 0x20000000 + 16K;
heap_end = stack_top - tool2c_stack_size;
heap_start = heap_end - tool2c_heap_size;
