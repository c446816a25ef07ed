/* The boot ROM runs the first 256 bytes of flash only if their last four are the checksum of the
 * rest. The compiler works that out. */
SECTIONS {
  .boot 0x10000000 : { KEEP(*(.boot)) . = 252; LONG(tool2c_boot_checksum) }
}

flash_start = 0x10000100;
ram_start = 0x20000000;
ram_end = ram_start + 264K;

INCLUDE sections.ld
