# SPDX-License-Identifier: GPL-2.0-only
# For a build system that gives the project's root to Linux, as in "make -C LINUX M=$PWD modules".
obj-m += drivers/gpu/drm/bridge/ad723/
