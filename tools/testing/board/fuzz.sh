# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Seeded random steps against a reference. make soak sets SEED and STEPS.
# run: kernels=debug,next tier=ci also=stock board=full console=off
# run: kernels=stock,debug,next tier=slow board=bridge-connector console=off --env SEED=725

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

ok "${STEPS:-1000} random steps from seed ${SEED:-723}" kmstest fuzz "${SEED:-723}" "${STEPS:-1000}"

finish
