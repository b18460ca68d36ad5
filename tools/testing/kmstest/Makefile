# SPDX-License-Identifier: GPL-2.0-only
O ?= ../../../build/host
PKG_CONFIG ?= pkg-config
CFLAGS ?= -O2

$(O)/kmstest: $(wildcard *.[ch]) Makefile
	@mkdir -p $(O)
	$(CC) $(CFLAGS) -D_GNU_SOURCE -Wall -Wextra -Werror -pthread -o $@ $(filter %.c,$^) \
		$$($(PKG_CONFIG) --cflags --libs libdrm)
