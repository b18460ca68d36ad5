# SPDX-License-Identifier: GPL-2.0-only
# The driver's tv/ and chip/ with their KUnit suites, as a program for the host, under the sanitizers.
#   make [O=DIR] [DRIVER=DIR]    builds $(O)/unit, which prints TAP

TOP := $(abspath ../../..)
O ?= $(TOP)/build/unit
DRIVER ?= $(TOP)/drivers/gpu/drm/bridge/ad723
PKG_CONFIG ?= pkg-config

TOOL := $(TOP)/tools/ad723ctl
# With MODULE, one of the suites includes tv/. So a file that it lacks fails here as in the kernel.
DRIVER_SOURCES := $(wildcard $(DRIVER)/chip/*.c $(DRIVER)/tests/*_test.c)
OBJS := $(patsubst %.c,$(O)/%.o,$(wildcard */*.c) $(DRIVER_SOURCES:$(DRIVER)/%=driver/%))

# kernel/kernel.h declares all that the driver uses, so a kernel header that we lack can be empty.
INCLUDED := $(shell sed -n 's/^.include <\(.*\)>/\1/p' $(DRIVER_SOURCES) \
	$(patsubst %,$(DRIVER)/%/*.h,tv board chip))
EMPTY := $(foreach name,$(sort $(INCLUDED)), \
	$(if $(wildcard $(name) $(TOOL)/shim/$(name)),,$(O)/empty/$(name)))

SANITIZE := -fsanitize=address,undefined -fno-sanitize-recover=all
# Linux builds without those three warnings too.
FLAGS := -std=gnu11 -DMODULE -g $(SANITIZE) -MMD -MP -Wall -Wextra -Werror -Wno-unused-parameter \
	-Wno-sign-compare -Wno-missing-field-initializers -include kernel/kernel.h \
	-I. -I$(TOOL)/shim -I$(O)/empty -iquote $(TOOL) -iquote $(DRIVER) \
	$(shell $(PKG_CONFIG) --cflags libdrm)

$(O)/unit: $(OBJS)
	$(CC) $(SANITIZE) -o $@ $^

$(O)/%.o: %.c Makefile | $(EMPTY)
	@mkdir -p $(@D)
	$(CC) $(FLAGS) -c -o $@ $<

$(O)/driver/%.o: $(DRIVER)/%.c Makefile | $(EMPTY)
	@mkdir -p $(@D)
	$(CC) $(FLAGS) -c -o $@ $<

$(EMPTY):
	@mkdir -p $(@D)
	touch $@

-include $(OBJS:.o=.d)
