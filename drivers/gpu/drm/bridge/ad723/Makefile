# SPDX-License-Identifier: GPL-2.0-only
ad723-y := ad723_drv.o
ad723-y += $(addprefix tv/, border.o built_in.o cmdline.o convert.o list.o prefer.o spelling.o \
			    standard.o timing.o view.o)
ad723-y += $(addprefix board/, binding.o board.o standards.o timings.o)
ad723-y += $(addprefix chip/, chip.o interval.o load_check.o pins.o power.o sense.o term.o)
ad723-y += $(addprefix controllers/, controller.o imx.o pixel_clock.o table.o)
ad723-y += $(addprefix kms/, adopt.o announce.o bridge.o connector.o debugfs.o hotplug.o \
			     lifetime.o modes.o output.o properties.o request.o settings.o state.o \
			     sysfs.o video_option.o)

CFLAGS_chip/load_check.o := -I$(src)/chip

obj-$(CONFIG_DRM_AD723) += ad723.o
obj-$(CONFIG_DRM_AD723_KUNIT_TEST) += tests/
