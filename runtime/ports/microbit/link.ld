flash_start = 0;
ram_start = 0x20000000;
ram_end = ram_start + 16K;

INCLUDE sections.ld
