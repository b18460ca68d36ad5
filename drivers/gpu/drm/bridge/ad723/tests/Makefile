# SPDX-License-Identifier: GPL-2.0-only
ad723_test-y := ad723_cmdline_test.o ad723_convert_test.o ad723_list_test.o \
		ad723_prefer_test.o ad723_timing_test.o

obj-$(CONFIG_DRM_AD723_KUNIT_TEST) += ad723_test.o
