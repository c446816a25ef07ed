/* The layout of a Cortex-M's memory. A port's link.ld sets flash_start, ram_start and ram_end, and
 * then includes this. The compiler checks that the image fits. */
ENTRY(cortex_m_reset)

SECTIONS {
  .text flash_start : {
    KEEP(*(.vectors)) KEEP(*(.vectors.interrupts)) *(.text*) *(.rodata*) . = ALIGN(4);
    constructors_start = .; KEEP(*(.init_array*)) constructors_end = .;
  }
  .data ram_start : AT(ADDR(.text) + SIZEOF(.text)) {
    data_start = .; *(.data*) *(.ram_code*) . = ALIGN(4); data_end = .;
  }
  .bss ram_start + SIZEOF(.data) (NOLOAD) : { *(.bss*) *(COMMON) . = ALIGN(4); bss_end = .; }
  /DISCARD/ : { *(.ARM.exidx*) }
}
data_image = LOADADDR(.data);

/* The stack is at the top of RAM, and the heap below it. The compiler gives their sizes. */
stack_top = ram_end;
heap_end = stack_top - tool2c_stack_size;
heap_start = heap_end - tool2c_heap_size;
