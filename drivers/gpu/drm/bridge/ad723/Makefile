# SPDX-License-Identifier: GPL-2.0-only
ad723-y := \
	ad723_board.o \
	ad723_board_modes.o \
	ad723_bridge.o \
	ad723_cmdline.o \
	ad723_connector.o \
	ad723_convert.o \
	ad723_debugfs.o \
	ad723_drv.o \
	ad723_dt.o \
	ad723_hotplug.o \
	ad723_interval.o \
	ad723_lifetime.o \
	ad723_load_check.o \
	ad723_modes.o \
	ad723_pins.o \
	ad723_power.o \
	ad723_prefer.o \
	ad723_properties.o \
	ad723_sense.o \
	ad723_standard.o \
	ad723_state.o \
	ad723_sysfs.o \
	ad723_term.o \
	ad723_timing.o

CFLAGS_ad723_load_check.o := -I$(src)

obj-$(CONFIG_DRM_AD723) += ad723.o
obj-$(CONFIG_DRM_AD723_KUNIT_TEST) += tests/
