#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# vc4 reads its pixel clock from a field that the driver overwrites. A driver without that copy
# is what a vc4 that read another field would leave, and it must still send no fast line.
# run: kernels=stock tier=slow

top=$(cd "$(dirname "$0")/../../.." && pwd)
# shellcheck source=tools/testing/lib/tap.sh
. "$top/tools/testing/lib/tap.sh"

driver=$top/drivers/gpu/drm/bridge/ad723
export VBOARD_DRIVER="$top/build/failsafe"

rm -rf "$VBOARD_DRIVER"
mkdir -p "$VBOARD_DRIVER"
cp -r "$driver/." "$VBOARD_DRIVER"
sed -i 's/drm_mode_copy(&crtc->mode, .*/(void)crtc;/' "$VBOARD_DRIVER/controllers/vc4.c"
refused "the copy is dropped" differ cmp "$driver/controllers/vc4.c" "$VBOARD_DRIVER/controllers/vc4.c"

# As they are listed, these modes have lines of 31 and 70 kHz.
said=$("$top/tools/vboard/vboard" run --board vc4 --add "$top/tools/testing" - <<'EOF'
. /add/testing/lib/board.sh
tv plug composite
sleep $off_s
for mode in 720x480 1024x768; do
	light $mode
	echo "$mode: $(chip standard pixel_hz)"
done
echo "highest: $(crtc highest_line_hz)"
EOF
)
is "the board runs" $? 0
like "a frame mode gets the raster's clock" "$said" "^720x480: NTSC 13503296$"
like "a scaled mode gets the raster's clock" "$said" "^1024x768: NTSC 13503296$"
within "no line was ever faster than a TV takes (Hz)" \
	"$(echo "$said" | sed -n 's/^highest: //p')" 15300 16100

done_testing
