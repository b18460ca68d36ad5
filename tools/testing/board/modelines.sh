# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Random modelines with any flags: whatever a controller accepts is legal on the wire.
# every run: console=off
# run: kernels=stock tier=ci also=next board=imx6
# run: kernels=stock tier=ci board=vc4
# run: kernels=stock tier=slow board=vc4 --dts-define CSYNC --dts-define CRYSTAL_HZ=54000000
# run: kernels=stock tier=slow board=tilcdc
# run: kernels=stock tier=slow board=mxsfb
# run: kernels=stock tier=slow board=sun4i
# run: kernels=stock tier=slow board=pl111
# run: kernels=stock tier=slow board=tidss
# run: kernels=tree tier=slow board=rp1
# run: kernels=stock tier=slow board=mxsfb --dts-define LOWEST_HZ=12000000 --env FLOOR=1

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

tv plug composite
sleep $off_s
if [ "${FLOOR:-}" ]; then
	light 720x240
	is "the modes that the pixel clock is too fast for are not listed" \
		"$(mode_names | xargs -n 1 | grep -Ex '(320|720)x240|288x216|384x288' | xargs)" 720x240
fi
within "of 400 modelines, those that are accepted are legal" \
	"$(kms modelines "${SEED:-723}" 400 2>&1)" 30 300

finish
