# SPDX-License-Identifier: GPL-2.0-only
# make [O=DIR] [CROSS_COMPILE=PREFIX | CC=...] [PKG_CONFIG=...] [DESTDIR=DIR] [install]

TOP := $(abspath ../..)

# An SDK exports a CC that names its sysroot. Any other CC in the environment is this machine's.
ifneq ($(CROSS_COMPILE),)
TRIPLET := $(notdir $(CROSS_COMPILE:-=))
ifeq ($(findstring $(TRIPLET),$(CC)),)
CC := $(CROSS_COMPILE)gcc
endif
PKG_CONFIG ?= $(shell command -v $(CROSS_COMPILE)pkg-config || echo pkg-config)
endif

O ?= $(TOP)/build/$(or $(TRIPLET),host)
PKG_CONFIG ?= pkg-config
CFLAGS ?= -O2 -g
PREFIX ?= /usr/local

DRIVER := $(TOP)/drivers/gpu/drm/bridge/ad723
OBJ := $(O)/ad723ctl.objs

# From the top down. A folder includes and calls only those after it.
LAYERS := commands doctor selftest kms system formats timing output base
SOURCES := main.c $(sort $(wildcard $(LAYERS:=/*.c))) $(patsubst $(DRIVER)/%,%,$(sort $(wildcard $(DRIVER)/tv/*.c)))
OBJS := $(SOURCES:%.c=$(OBJ)/%.o)

OWN_FLAGS = -std=gnu11 -Wall -Wextra -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -MMD -MP \
	-iquote . -Ishim -I$(DRIVER) $(shell $(PKG_CONFIG) --silence-errors --cflags libdrm)

vpath tv/%.c $(DRIVER)

COMPILE := $(CC) $(OWN_FLAGS) $(CPPFLAGS) $(CFLAGS)
LINK := $(CC) $(CFLAGS) $(LDFLAGS)
LIBRARIES := $(shell $(PKG_CONFIG) --silence-errors --libs libdrm) $(LDLIBS)

$(O)/ad723ctl: $(OBJS)
	$(LINK) -o $@ $^ $(LIBRARIES)

$(OBJ)/%.o: %.c Makefile $(OBJ)/toolchain
	@mkdir -p $(@D)
	$(COMPILE) -c -o $@ $<

# This file changes when the compiler or a flag does, and then no old object is used.
$(OBJ)/toolchain: export COMMANDS := $(COMPILE) $(LINK) $(LIBRARIES)
$(OBJ)/toolchain: FORCE
	@$(PKG_CONFIG) --print-errors --exists 'libdrm >= 2.4.114'
	@mkdir -p $(@D)
	@now=$$(echo "$$COMMANDS" && $(CC) -dumpmachine && LC_ALL=C $(CC) --version) && \
		{ [ "$$now" = "$$(cat $@ 2>/dev/null)" ] || printf '%s\n' "$$now" >$@; }

install: $(O)/ad723ctl
	install -D -m 755 $< $(DESTDIR)$(PREFIX)/bin/ad723ctl
	install -D -m 644 ad723ctl.1 $(DESTDIR)$(PREFIX)/share/man/man1/ad723ctl.1
	install -D -m 644 ad723ctl.bash \
		$(DESTDIR)$(PREFIX)/share/bash-completion/completions/ad723ctl

clean:
	rm -rf $(OBJ) $(O)/ad723ctl

.PHONY: install clean FORCE

-include $(OBJS:.o=.d)
