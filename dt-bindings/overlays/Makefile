# SPDX-License-Identifier: GPL-2.0-only
#
# Builds the overlays with cpp and dtc alone. See Documentation/boards.rst.

STANDARD := NTSC
CONNECTOR := composite
OUT := $(abspath ../../build/overlays)
DTC ?= dtc

fsc4_hz_NTSC := 14318180
fsc4_hz_PAL := 17734475
fsc4_hz_PAL-M := 14302446
fsc4_hz_PAL-N := 14328225
fsc4_hz := $(fsc4_hz_$(shell echo '$(strip $(STANDARD))' | tr a-z A-Z))
ifeq ($(fsc4_hz),)
$(error STANDARD is "$(STANDARD)", but must be NTSC, PAL, PAL-M or PAL-N)
endif

socket_composite := composite-video-connector
socket_svideo := svideo-connector
socket := $(socket_$(shell echo '$(strip $(CONNECTOR))' | tr A-Z a-z | tr -d -))
ifeq ($(socket),)
$(error CONNECTOR is "$(CONNECTOR)", but must be composite or svideo)
endif

# These checks need the whole tree. The tests run them once it is merged.
quiet := $(addprefix -Wno-,graph_child_address graph_endpoint graph_port unit_address_vs_reg)

# Phony, because the result depends on the options above.
boards := $(basename $(wildcard *.dtso))
.PHONY: all $(boards)
all: $(boards)

$(boards): %: %.dtso
	@mkdir -p "$(OUT)"
	@$(CPP) -nostdinc -undef -x assembler-with-cpp -DFSC4_HZ=$(fsc4_hz) \
		-DCONNECTOR='"$(socket)"' -o "$(OUT)/.$@.dts" $<
	@$(DTC) -@ -I dts -O dtb $(quiet) -o "$(OUT)/$@.dtbo" "$(OUT)/.$@.dts"
	@echo "$(OUT)/$@.dtbo: $(fsc4_hz) Hz oscillator, $(socket)"
