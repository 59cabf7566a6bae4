FE310_SW = ../target/chip/sw
include $(FE310_SW)/fe310.mk

../target/copy.elf: copy.c $(FE310_SW)/fe310.h
	$(FE310_CC) $(FE310_CFLAGS) -DPICOLIBC_INTEGER_PRINTF_SCANF -Os -Wall copy.c $(FE310_RUNTIME) -o $@
