# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# ad723ctl check says that the kernel drops a video= exactly when it does. Each one forces its
# connector on, which the kernel does only if it has read the whole argument.
# every run: board=eight console=off
# run: kernels=stock tier=ci video=Composite-1:720x576ie,tv_mode=PAL-N video=Composite-2:720x576@50ie,tv_mode=pal video=Composite-3:720x480ie@60 video=Composite-4:720x480@59.94e video=Composite-5:720x480e,reflect_x,margin_top=8 video=Composite-6:720x480e,margin_top=8,reflect_x video=Composite-7:e,rotate=180 video=Composite-8:PAL-32e
# run: kernels=stock tier=slow video=Composite-1:PALe video=Composite-2:720x480eD video=Composite-3:720x480MR-16@60me video=Composite-4:720x480e, video=Composite-5:720x480e,margin=8 video=Composite-6:e,margin_left=-8 video=Composite-7:720X480e video=Composite-8:720x480e,margins=8

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

arguments=$(xargs -n 1 </proc/cmdline | grep '^video=Composite-')
is "the command line has a video= for each of eight connectors" "$(echo "$arguments" | wc -l)" 8

for argument in $arguments; do
	case $argument in *tv_mode=*) needs_tv_mode "$argument" || continue ;; esac
	name=${argument#video=}
	kernel=$(sed 's/unspecified/drops/; s/^on$/reads/' "/sys/kernel/debug/dri/0/${name%%:*}/force")
	case $(ad723ctl check "$argument" 2>&1) in
	*"kernel silently drops"*) claim=drops ;;
	NTSC* | PAL* | *"kernel reads it as"* | *"driver ignores"*) claim=reads ;;
	*) claim="no answer" ;;
	esac
	case "$VBOARD_KERNEL $kernel $argument" in
	"tree reads "*reflect_x,*)
		skip "$argument" "this tree's parser, unlike Linux's, takes the options in any order"
		continue
		;;
	esac
	is "check agrees with the kernel about $argument" "$claim" "$kernel"
done

done_testing
