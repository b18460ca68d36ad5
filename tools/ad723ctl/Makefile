# SPDX-License-Identifier: GPL-2.0-only
# make [O=DIR] [CC=...] [PKG_CONFIG=...] [install]

TOP := $(abspath ../..)
O ?= $(TOP)/build/host
PKG_CONFIG ?= pkg-config
CFLAGS ?= -O2 -g
PREFIX ?= /usr/local

DRIVER := $(TOP)/drivers/gpu/drm/bridge/ad723
OBJ := $(O)/ad723ctl.objs

# From the top down. A folder includes and calls only those after it.
LAYERS := commands doctor selftest kms system formats timing output base
SOURCES := main.c $(sort $(wildcard $(LAYERS:=/*.c))) \
	ad723_cmdline.c ad723_convert.c ad723_standard.c ad723_timing.c
OBJS := $(SOURCES:%.c=$(OBJ)/%.o)

OWN_FLAGS = -std=gnu11 -Wall -Wextra -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -MMD -MP \
	-iquote . -Ishim -I$(DRIVER) $(shell $(PKG_CONFIG) --cflags libdrm)

vpath ad723_%.c $(DRIVER)

$(O)/ad723ctl: $(OBJS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(shell $(PKG_CONFIG) --libs libdrm) $(LDLIBS)

$(OBJ)/%.o: %.c Makefile | $(OBJ)
	@mkdir -p $(@D)
	$(CC) $(OWN_FLAGS) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

$(OBJ):
	@$(PKG_CONFIG) --print-errors --exists 'libdrm >= 2.4.114'
	mkdir -p $@

install: $(O)/ad723ctl
	install -D -m 755 $< $(DESTDIR)$(PREFIX)/bin/ad723ctl
	install -D -m 644 ad723ctl.1 $(DESTDIR)$(PREFIX)/share/man/man1/ad723ctl.1
	install -D -m 644 ad723ctl.bash \
		$(DESTDIR)$(PREFIX)/share/bash-completion/completions/ad723ctl

clean:
	rm -rf $(OBJ) $(O)/ad723ctl

.PHONY: install clean

-include $(OBJS:.o=.d)
