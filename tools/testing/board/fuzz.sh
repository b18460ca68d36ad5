# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Seeded random steps against a reference. make soak sets SEED and STEPS.
# run: kernels=next tier=ci board=full
# run: kernels=debug tier=ci board=vc4 --env STEPS=200
# run: kernels=debug tier=slow board=bridge-connector console=off --env SEED=725
# run: kernels=debug tier=slow board=full --append vboard_crtc.lazy_check=1 --env SEED=726
# run: kernels=stock,patched tier=slow board=imx6,tilcdc,mxsfb,sun4i,pl111

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

# The serial console is slow, and each suspend would print a dozen lines. Warnings still show.
dmesg -n 5
ok "${STEPS:-600} random steps from seed ${SEED:-723}" kms fuzz "${SEED:-723}" "${STEPS:-600}"

finish
