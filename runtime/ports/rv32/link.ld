/* The machine has only RAM, from 0x80000000. Its first megabyte plays the part of flash. */
ENTRY(reset)

PHDRS { code PT_LOAD; data PT_LOAD; }

SECTIONS {
  .text 0x80000000 : { KEEP(*(.reset)) *(.text*) *(.rodata*) *(.srodata*) . = ALIGN(4); } :code
  . = 0x80100000;
  .data . : AT(ADDR(.text) + SIZEOF(.text)) {
    data_start = .; *(.data*) *(.sdata*) . = ALIGN(4); data_end = .;
  } :data
  .bss . (NOLOAD) : { *(.sbss*) *(.bss*) *(COMMON) . = ALIGN(4); bss_end = .; }
  /DISCARD/ : { *(.eh_frame*) }
}
data_image = LOADADDR(.data);

/* The stack is at the top of RAM, and the heap below it. The compiler gives their sizes. */
stack_top = 0x80100000 + 8M;
heap_end = stack_top - tool2c_stack_size;
heap_start = heap_end - tool2c_heap_size;
