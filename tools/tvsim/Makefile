# SPDX-License-Identifier: GPL-2.0-only
# make [O=DIR] [CC=...] [PKG_CONFIG=...] leaves $(O)/tvsim.

O ?= $(abspath ../../build/host)
PKG_CONFIG ?= pkg-config
CFLAGS ?= -O2 -g

flags := -std=gnu11 -Wall -Wextra -D_FILE_OFFSET_BITS=64 \
	 -ftree-vectorize -fno-math-errno -fcx-limited-range \
	 $(shell $(PKG_CONFIG) --cflags libpng)
objects := $(patsubst %.c,$(O)/tvsim.obj/%.o,$(wildcard *.c))

$(O)/tvsim: $(objects)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(shell $(PKG_CONFIG) --libs libpng) -lm

$(O)/tvsim.obj/%.o: %.c $(wildcard *.h) Makefile
	@mkdir -p $(@D)
	$(CC) $(flags) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

clean:
	rm -rf $(O)/tvsim $(O)/tvsim.obj

.PHONY: clean
