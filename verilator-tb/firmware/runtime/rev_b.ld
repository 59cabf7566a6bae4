/* A HiFive1 Rev B: code in flash after the bootloader's 64 KiB, data in the DTIM. */

MEMORY
{
  flash (rx) : ORIGIN = 0x20010000, LENGTH = 4032K
  dtim (rwx) : ORIGIN = 0x80000000, LENGTH = DEFINED(DTIM_SIZE) ? DTIM_SIZE : 16K
}
REGION_ALIAS("CODE", flash);
INCLUDE sections.ld
