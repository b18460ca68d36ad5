# SPDX-License-Identifier: GPL-2.0-only
# ad723ctl's parser and fitter under AddressSanitizer and UBSan.
#   make                  $(O)/seeded, which ../host/ad723ctl-fuzz.sh runs
#   make run [SECONDS=N]  coverage-guided, with clang's libFuzzer

TOP := $(abspath ../../..)
O ?= $(TOP)/build/fuzz
PKG_CONFIG ?= pkg-config
SECONDS ?= 120

TOOL := $(TOP)/tools/ad723ctl
DRIVER := $(TOP)/drivers/gpu/drm/bridge/ad723
SAMPLES := $(TOP)/tools/testing/data/timings

SOURCES := properties.c $(wildcard $(DRIVER)/tv/*.c) \
	$(wildcard $(patsubst %,$(TOOL)/%/*.c,formats timing output base))
HEADERS := $(wildcard *.h $(TOOL)/*/*.h $(TOOL)/shim/*/*.h $(TOOL)/shim/*/*/*.h) \
	$(wildcard $(DRIVER)/tv/*.h)
FLAGS = -std=gnu11 -g -Wall -Wextra -Werror -D_GNU_SOURCE -fno-sanitize-recover=all \
	-I$(TOOL)/shim -I$(TOOL) -I$(DRIVER) $(shell $(PKG_CONFIG) --cflags libdrm)

$(O)/seeded: seeded.c $(SOURCES) $(HEADERS)
	mkdir -p $(O)
	$(CC) $(FLAGS) -fsanitize=address,undefined -o $@ $< $(SOURCES)

$(O)/guided: $(SOURCES) $(HEADERS)
	$(TOP)/tools/vboard/need-packages clang libclang-rt-dev
	mkdir -p $(O)/corpus
	clang $(FLAGS) -O1 -fsanitize=fuzzer,address,undefined -o $@ $(SOURCES)

run: $(O)/guided
	$< -max_total_time=$(SECONDS) -max_len=2048 -timeout=10 -artifact_prefix=$(O)/ \
		$(O)/corpus $(SAMPLES)

.PHONY: run
