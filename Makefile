# SPDX-License-Identifier: GPL-2.0-only
# A line of the form "## target: text" is shown by "make help".

.DEFAULT_GOAL := modules
.NOTPARALLEL:
.PHONY: help tools demo check check-unit check-all check-programs mutants soak bench igt lint docs drawings clean

KERNEL ?= stock
export KERNEL

need := tools/vboard/need-packages
host := $(CURDIR)/build/host

-include tools/release/release.mk

## tools: build ad723ctl and tvsim in build/host; with CROSS_COMPILE, only ad723ctl
tools:
	@$(need) gcc libc6-dev pkg-config libdrm-dev libpng-dev
	@$(MAKE) -s -C tools/ad723ctl O=$(tool_folder) CROSS_COMPILE=$(CROSS_COMPILE)
	@$(if $(CROSS_COMPILE),:,$(MAKE) -s -C tools/tvsim O=$(host))

# These run the tools on this machine, whatever the environment says.
check bench: override CROSS_COMPILE :=

## demo: plug a TV into the virtual board and show Xorg behind vc4, then the console behind mxsfb
demo:
	@tools/vboard/vboard run --board vc4 --append drm_kms_helper.fbdev_emulation=0 \
		--add tools/testing tools/testing/demo.sh
	@tools/vboard/vboard run --board mxsfb --append "$$(grep -o 'video=.*' Documentation/own-board.rst)" \
		--add tools/testing --add Documentation/own-board.rst tools/testing/demo.sh

## check: run the tests; KERNEL=stock|old|debug|next|patched|rt|DIR, TESTS="hotplug modes-1 ..."
check: tools
	@tools/testing/run $(TESTS)

## check-unit: only the KUnit suites and the power machine's, on the host, in seconds
check-unit:
	@tools/testing/host/unit.sh

## check-all: every lane, with what is too slow for .ci/run; IGT=DIR adds IGT
check-all:
	@.ci/run --all

## check-programs: real emulators, players, toolkits and desktops; TESTS="mpv pi3" runs a part
check-programs:
	@tools/testing/programs/run $(TESTS)

## mutants: break the driver in several ways, and see the tests fail; CONTROLS=DIR reuses make check's logs
mutants:
	@tools/testing/mutants

## soak: 100,000 random steps; SEED=number repeats a run; STEPS=number; BOARD=vc4 and so on
soak:
	@tools/vboard/vboard run --board $(or $(BOARD),full) --add tools/testing --timeout 86400 \
		--env SEED=$(or $(SEED),$$(date +%s)) --env STEPS=$(or $(STEPS),100000) \
		tools/testing/board/fuzz.sh

## bench: the driver's figures; JSON=1 also writes build/out/bench.json
bench: tools
	@tools/testing/bench/run $(if $(filter-out 0,$(JSON)),--json build/out/bench.json)

## igt: run our list of IGT tests; IGT=DIR is an armhf build; BOARD=full|vc4
igt:
	@tools/testing/igt/run "$(IGT)"

## lint: checkpatch, sparse, W=1, shellcheck and dt-schema; FILES="..." checks only those
lint:
	@tools/testing/lint/run $(FILES)

## docs: build the manual in build/docs
docs:
	@Documentation/drawings/render --check
	@$(need) python3-sphinx
	@PATH=/usr/bin:$$PATH sphinx-build -q -E -W --keep-going -n -b html Documentation build/docs
	@echo "The manual is build/docs/index.html"

## drawings: redraw the manual's pictures from their sources
drawings:
	@Documentation/drawings/render

## clean: remove build/, but not the cache of kernels
clean:
	rm -rf build

## help: list the targets
help:
	@sed -n 's/^## \([^:]*\): /\1\t/p' $(MAKEFILE_LIST) | expand -t 16
