# SPDX-License-Identifier: GPL-2.0-only
# make [O=DIR] [CC=...] [PKG_CONFIG=...] leaves $(O)/picture.

O ?= $(abspath ../../../build/host)
PKG_CONFIG ?= pkg-config
CFLAGS ?= -O2 -g

# It shares tvsim's file formats, and none of its signal processing.
tvsim := ../../tvsim
vpath %.c $(tvsim)
sources := $(wildcard *.c) capture.c file.c samples.c

flags := -std=gnu11 -Wall -Wextra -Werror -D_FILE_OFFSET_BITS=64 -I$(tvsim) \
	 $(shell $(PKG_CONFIG) --cflags libpng)
objects := $(patsubst %.c,$(O)/picture.obj/%.o,$(sources))

$(O)/picture: $(objects)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(shell $(PKG_CONFIG) --libs libpng) -lm

$(O)/picture.obj/%.o: %.c $(wildcard *.h $(tvsim)/*.h) Makefile
	@mkdir -p $(@D)
	$(CC) $(flags) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

clean:
	rm -rf $(O)/picture $(O)/picture.obj

.PHONY: clean
