# SPDX-License-Identifier: GPL-2.0-only
# Building for a real board, installing, and packaging. The top Makefile includes this.

.PHONY: modules modules_install install uninstall install-dkms uninstall-dkms \
	install-tools uninstall-tools \
	in-tree deb patches check-builds check-install usable-kernel usable-options

KDIR ?= $(or $(KERNEL_SRC),/lib/modules/$(shell uname -r)/build)
PREFIX ?= /usr/local
INSTALL_MOD_PATH ?= $(DESTDIR)

# The scripts take KDIR to be the folder in which the kernel was built. Its source may be elsewhere.
kernel_output := $(abspath $(or $(O),$(KBUILD_OUTPUT)))
ifneq ($(kernel_output),)
export AD723_KERNEL_SOURCE := $(if $(filter file,$(origin KDIR)),$(KERNEL_SRC),$(KDIR))
override KDIR := $(kernel_output)
endif
export KDIR INSTALL_MOD_PATH

# This machine's packages are of no use to a build for another machine.
ifneq ($(CROSS_COMPILE)$(KERNEL_SRC)$(INSTALL_MOD_PATH)$(filter-out default,$(origin CC)),)
modules modules_install install install-tools tools: export VBOARD_NO_INSTALL := 1
endif

tool_folder = $(CURDIR)/build/$(if $(CROSS_COMPILE),$(notdir $(CROSS_COMPILE:-=)),host)

# $(call stop-on,COMMAND): if it fails, its complaint is make's only line.
stop-on = $(call stop-with,$(shell said=$$($(1) 2>&1) || echo "$$said"))
stop-with = $(if $(1),$(error $(1)))

usable-kernel:
	@:$(call stop-on,KDIR='$(KDIR)' ARCH='$(ARCH)' tools/release/check-kernel)

usable-options:
	@tools/release/overlays check

## modules: build the driver for KDIR, by default the running kernel
modules: usable-kernel
	+@tools/release/module build

## modules_install: install what "make" has built, as any external module does
modules_install:
	+@tools/release/module install

## install, uninstall: the driver and the overlays; INSTALL_MOD_PATH=DIR is another root
install: usable-options modules
	+@tools/release/module install
	@tools/release/overlays install make
	@tools/release/refresh-initramfs

uninstall:
	@tools/release/place-overlays remove make
	@tools/release/module uninstall
	@tools/release/refresh-initramfs

## install-dkms, uninstall-dkms: the same, with the driver rebuilt for each new kernel
install-dkms: usable-options usable-kernel
	@tools/release/dkms install
	@tools/release/overlays install dkms
	@tools/release/refresh-initramfs

uninstall-dkms:
	@tools/release/dkms uninstall
	@tools/release/place-overlays remove dkms
	@tools/release/refresh-initramfs

## install-tools, uninstall-tools: ad723ctl, its manual page and its completion; PREFIX, DESTDIR
install-tools:
	@{ command -v $(firstword $(CC)) && pkg-config --exists libdrm; } >/dev/null 2>&1 || \
		[ -n "$$VBOARD_NO_INSTALL" ] || $(need) gcc libc6-dev pkg-config libdrm-dev
	@$(MAKE) -s -C tools/ad723ctl O=$(tool_folder) install PREFIX='$(PREFIX)' \
		DESTDIR='$(abspath $(DESTDIR))'

uninstall-tools:
	rm -f '$(DESTDIR)$(PREFIX)/bin/ad723ctl' '$(DESTDIR)$(PREFIX)/share/man/man1/ad723ctl.1' \
		'$(DESTDIR)$(PREFIX)/share/bash-completion/completions/ad723ctl'

## in-tree: add the driver to the kernel source in LINUX_SOURCE=DIR, so that it can be built in
in-tree:
	@tools/release/in-tree

## deb: build the packages ad723-dkms and ad723ctl in build/
deb: usable-options
	@tools/release/deb

## patches: write a series for mainline Linux in build/patches; LINUX_SOURCE=DIR is its base
patches:
	@:$(call stop-on,tools/release/identity)
	@tools/release/patches

## check-builds: test Linux 7.2, arm64, the patches, "make install", cross builds and the packages
check-builds:
	@tools/release/tests/builds.sh $(PARTS)

## check-install: install and remove in armhf Debian guests; ROUTES="package dkms make initramfs" DEBIAN="12 13"
check-install:
	@DEBIAN='$(DEBIAN)' tools/release/tests/install.sh $(ROUTES)

## VBOARD_NO_INSTALL=1: with any target, forbids it to install missing Debian packages
