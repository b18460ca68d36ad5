# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# sysfs writers against a master's modesets and against an unbind, on two CPUs.
# every run: console=off --cpus 2
# run: kernels=debug,next tier=ci board=vc4 --dts-define STRAPPED
# run: kernels=debug tier=slow board=full --env PLUG=1

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

encoder=$(basename $encoders/*encoder*)
files=$encoders/$encoder

tv plug composite
[ -z "${PLUG:-}" ] || force on
light 720x240

for round in 1 2; do
	ok "round $round: a write lands in a non-blocking modeset" \
		kms interrupt 704x240 "$files/margins" $round
	ok "round $round: and in the one back" kms interrupt 720x240 "$files/margins" 1$round
done

# A write fails once its file has gone, which ends the writer.
for setting in "margins 4 8" "tv_mode NTSC NTSC-J" "mode 720x240 640x216"; do
	# shellcheck disable=SC2086 # a list of words
	(set -- $setting && while write "$2" "$files/$1" && write "$3" "$files/$1"; do
		echo >>/tmp/writes
	done 2>/dev/null) &
done
step retry 300 100000 test -s /tmp/writes
ok "the encoder unbinds under three writers" write "$encoder" $encoders/unbind
wait
silent "the kernel has not warned" sh -c "dmesg | grep -E 'WARNING|BUG|timed out' || true"

# The emulator stalls a CPU at will, so the chip's timing is not judged here.
[ ! -e $failed_steps ] || fail "every step succeeded" "$(cat $failed_steps)"
done_testing
