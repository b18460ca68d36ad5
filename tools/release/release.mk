# SPDX-License-Identifier: GPL-2.0-only
# Building for a real board, installing, and packaging. The top Makefile includes this.

.PHONY: modules install uninstall install-dkms uninstall-dkms install-tools uninstall-tools \
	deb patches check-builds check-install usable-kernel usable-options

KDIR ?= /lib/modules/$(shell uname -r)/build
PREFIX ?= /usr/local
INSTALL_MOD_PATH ?= $(DESTDIR)
export KDIR INSTALL_MOD_PATH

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

## install, uninstall: the driver and the overlays; INSTALL_MOD_PATH=DIR is another root
install: usable-options modules
	+@tools/release/module install
	@tools/release/overlays install make

uninstall:
	@tools/release/place-overlays remove make
	@tools/release/module uninstall

## install-dkms, uninstall-dkms: the same, with the driver rebuilt for each new kernel
install-dkms: usable-options usable-kernel
	@tools/release/dkms install
	@tools/release/overlays install dkms

uninstall-dkms:
	@tools/release/dkms uninstall
	@tools/release/place-overlays remove dkms

## install-tools, uninstall-tools: ad723ctl, its manual page and its completion; PREFIX, DESTDIR
install-tools:
	@{ command -v $(CC) && pkg-config --exists libdrm libudev; } >/dev/null 2>&1 || \
		$(need) gcc libc6-dev pkg-config libdrm-dev libudev-dev
	@$(MAKE) -s -C tools/ad723ctl O=$(host) install PREFIX='$(PREFIX)' \
		DESTDIR='$(abspath $(DESTDIR))'

uninstall-tools:
	rm -f '$(DESTDIR)$(PREFIX)/bin/ad723ctl' '$(DESTDIR)$(PREFIX)/share/man/man1/ad723ctl.1' \
		'$(DESTDIR)$(PREFIX)/share/bash-completion/completions/ad723ctl'

## deb: build the packages ad723-dkms and ad723ctl in build/
deb: usable-options
	@tools/release/deb

## patches: write a series for mainline Linux in build/patches; LINUX_SOURCE=DIR is its base
patches:
	@:$(call stop-on,tools/release/identity)
	@tools/release/patches

## check-builds: test Linux 7.2, arm64, the patches, "make install" and the packages
check-builds:
	@tools/release/tests/builds.sh $(PARTS)

## check-install: install and remove in armhf Debian guests; ROUTES="package dkms make" DEBIAN="12 13"
check-install:
	@DEBIAN='$(DEBIAN)' tools/release/tests/install.sh $(ROUTES)

## VBOARD_NO_INSTALL=1: with any target, forbids it to install missing Debian packages
