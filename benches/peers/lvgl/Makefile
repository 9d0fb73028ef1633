# Builds the LVGL firmware. LVGL is the folder of LVGL's source, and PHOTO the file of the benchmarks' picture.
OUT = ../target/lvgl
CC = arm-none-eabi-gcc
CFLAGS = -mcpu=cortex-m0plus -mthumb -O3 -flto=auto -ffunction-sections -fdata-sections \
  -DLV_CONF_INCLUDE_SIMPLE -I. -isystem $(LVGL)

# The rest of LVGL is widgets, drivers, file formats and GPUs.
FOLDERS = . core display draw draw/convert draw/sw draw/sw/blend font/fmt_txt indev layouts libs/bin_decoder misc \
  misc/cache misc/cache/class misc/cache/instance osal stdlib stdlib/builtin stdlib/clib themes tick
SOURCES = $(wildcard $(FOLDERS:%=$(LVGL)/src/%/*.c)) $(LVGL)/src/font/lv_font.c $(LVGL)/src/font/lv_font_montserrat_16.c
OBJECTS = $(SOURCES:$(LVGL)/src/%.c=$(OUT)/%.o)

$(OUT)/lvgl: $(wildcard *.c *.h) link.ld $(PHOTO) $(OBJECTS)
	@$(CC) $(CFLAGS) -Wall -Wextra -Werror -DPHOTO_FILE='"$(PHOTO)"' -nostartfiles -L../../cortex-m0 -Tlink.ld \
	  -Wl,--gc-sections $(wildcard *.c) $(OBJECTS) -o $@

$(OUT)/%.o: $(LVGL)/src/%.c lv_conf.h probe.h Makefile
	@mkdir -p $(@D)
	@$(CC) $(CFLAGS) -c $< -o $@
