# SPDX-License-Identifier: GPL-2.0-only
obj-$(CONFIG_DRM_AD723_KUNIT_TEST) += ad723_test.o
