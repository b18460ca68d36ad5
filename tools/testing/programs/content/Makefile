# SPDX-License-Identifier: GPL-2.0-only
# make O=DIR SYSROOT=DIR ROOT builds what the programs play, for the board.

triplet := arm-linux-gnueabihf
include := $(SYSROOT)/usr/include
lib := $(SYSROOT)/usr/lib/$(triplet)

# The compiler has a C library of its own, which is older than the root's.
cc := $(triplet)-gcc --sysroot=$(SYSROOT) -B$(lib) -L$(lib) -Wl,--allow-shlib-undefined \
      -std=gnu11 -O2 -Wall -Wextra -Werror

# One goal for each root of root.sh.
pi: $(O)/clip $(O)/game.so $(O)/sdl-disc
embedded: $(O)/card
desktops:

$(O)/card: card.c Makefile
	$(cc) -o $@ $<

$(O)/clip: clip.c disc.h Makefile
	$(cc) -o $@ $< -lm

$(O)/game.so: game.c disc.h Makefile
	$(cc) -Wno-unused-parameter -isystem $(include)/libretro-common -shared -fPIC -o $@ $< -lm

$(O)/sdl-disc: sdl-disc.c disc.h Makefile
	$(cc) -isystem $(include)/SDL2 -o $@ $< -lSDL2 -lm

.PHONY: pi embedded desktops
