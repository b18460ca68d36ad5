# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The controllers that have no tap. The model controller takes their drivers' names, so this
# shows that each is recognised and what follows from its facts, but not that they are true.
# run: kernels=stock tier=long --dts-define SOC
# run: kernels=stock tier=slow also=debug
# every run: board=posing console=off

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

# pose DRIVER
pose() {
	step write display $controllers/unbind
	printf %s "$1" >/sys/module/vboard_crtc/parameters/name
	step write display $controllers/bind
	settle
	conn=$(basename /sys/class/drm/card*-* | cut -d - -f 2-)
}

# Whether 525 lines are listed as they are, as a frame mode, or not at all.
listed() {
	mode_names | xargs -n 1 | grep -Ex '720x480i?' | uniq | xargs | grep . || echo none
}

if grep -q rk3568 /proc/device-tree/display/compatible; then
	rockchip='vop2 TV-1 720x480 bordered 720' rz_width=1440 rcar=none
else
	rockchip='vop TV-1 none bordered 720' rz_width=720 rcar=720x480i
fi

tv plug composite
sleep $off_s

# The DRM driver; then the controller's name, the connector, how 525 lines are listed, what
# margins do, and the width of the first mode.
while read -r name wanted; do
	pose "$name"
	light "$(kms modes | awk 'NR == 1 { print $1 }')"
	is "$name is recognised" \
		"$(driver controller) $conn $(listed) $(driver margins) $(chip hactive)" "$wanted"
	is "$name sends its first mode" "$(chip standard)" NTSC
	dark
done <<EOF
unheard-of other TV-1 720x480 hint 720
rcar-du rcar-du TV-1 $rcar bordered 720
rockchip $rockchip
ingenic-drm ingenic Composite-1 none bordered 720
rzg2l-du rzg2l-du TV-1 none bordered $rz_width
omapdrm omap TV-1 none bordered 720
atmel-hlcdc hlcdc TV-1 none bordered 720
imx-lcdif lcdif TV-1 none bordered 720
stm ltdc TV-1 none bordered 720
EOF

finish
