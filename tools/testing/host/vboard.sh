#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The runner itself: what goes in, what comes out, and that no fault passes.
# run: kernels=stock tier=slow

top=$(realpath "$(dirname "$0")/../../..")
# shellcheck source=tools/testing/lib/tap.sh
. "$top/tools/testing/lib/tap.sh"

vboard=$top/tools/vboard/vboard
tmp=$(mktemp -d)
trap 'rm -rf "$tmp"' EXIT
cd "$tmp" || exit
export VBOARD_DRIVER="$top/tools/testing/data/faulty-driver"

cat >bare.dts <<'END'
#include "arm/vexpress-v2p-ca15-tc1.dts"
#ifdef ANSWER
/ { answer = ANSWER; };
#endif
END

# boot SCRIPT OPTION...: sets $status, $stdout and $stderr.
boot() {
	printf '%s\n' "$1" >script
	shift
	stdout=$("$vboard" run --board bare.dts --out out --console console --without models \
		--without ad723ctl --without tvsim --without kmstest "$@" script 2>stderr)
	status=$?
	stderr=$(cat stderr)
}

# bad PATTERN ARG...: one line names the cause, and nothing is set up.
bad() {
	pattern=$1
	shift
	text=$(VBOARD_CACHE=$tmp/cache "$vboard" "$@" 2>&1 </dev/null)
	status=$?
	[ ! -e cache ] || status="$status after set-up"
	like "refuses: vboard $*" "$status $(echo "$text" | wc -l) $text" "^2 1 vboard: .*$pattern"
}

test_arguments() {
	: >empty
	mkdir -p other/empty
	like "--help" "$("$vboard" --help)" '^usage: vboard run'
	bad 'no command'
	bad "unknown command 'walk'" walk
	bad 'one script' run
	bad 'cannot read the script absent' run absent
	bad 'unknown option --colour' run --colour red empty
	bad 'lacks its value' run empty --board
	bad "no board 'fool'.* full" run --board fool empty
	bad "no kernel 'linux'.* ./linux" run --kernel linux empty
	bad 'other is not a kernel source tree' run --kernel other/ empty
	mkdir -p linux/drivers/gpu/drm
	touch linux/Kbuild linux/Makefile
	bad 'lacks arch/arm' run --kernel ./linux empty
	mkdir -p linux/arch/arm/mach-versatile
	touch linux/arch/arm/mach-versatile/Kconfig linux/.config
	bad 'built in place.*mrproper' run --kernel ./linux empty
	bad 'from 1 to 2' run --cpus 3 empty
	bad "not 'soon'" run --timeout soon empty
	bad 'NAME=VALUE' run --env 1=2 empty
	bad 'cannot read absent' run --add absent empty
	bad 'two paths are called empty' run --add empty --add other/empty/ empty
	bad 'not a folder' run --out empty empty
	bad 'needs a terminal' shell
	bad 'source, build or sysroot' path home
	bad 'looks like 7.2' source latest
}

test_tree_without_option() {
	echo CONFIG_UNHEARD_OF=y >more.config
	source=$("$vboard" path source --kernel stock)
	refused "a tree that lacks an option is not built" "lacks these options.*: CONFIG_UNHEARD_OF$" \
		env VBOARD_CONFIG=more.config "$vboard" path build --kernel "$source"
}

test_good_run() {
	mkdir -p in/deep
	head -c 300000 /dev/urandom >'in/deep/a file'
	# As an editor on Windows saves it: a byte-order mark and CRLF.
	# shellcheck disable=SC2016 # the guest expands it
	boot "$(printf '\357\273\277' && printf '%s\r\n' \
		'echo "$GREETING"' \
		'cat /sys/module/ad723/parameters/fault >&2' \
		'cat /proc/device-tree/answer | tr "\0" "\n"' \
		'cp -r /add/in/deep /out' \
		'sleep 1000 &' \
		'exit 42')" \
		--add in/ --env "GREETING=it's \$1 *" --append ad723.fault=harmless \
		--dts-define 'ANSWER="yes"' --poweroff
	is "the script's status comes back, whatever it left running" "$status" 42
	is "only its output shows, having seen --env, --append and --dts-define" "$stdout" \
		"$(printf '%s\n' "it's \$1 *" harmless yes)"
	ok "a file goes in by --add and comes back by /out" cmp 'in/deep/a file' 'out/deep/a file'
	like "--console keeps the log from the start" "$(cat console)" 'Booting Linux'
	like "--poweroff powers off" "$(cat console)" 'reboot: Power down'
}

test_warning() {
	boot 'echo fine' --append ad723.fault=warn
	is "a kernel warning fails a script that passed" "$stdout $status" "fine 125"
	like "the warning is shown" "$stderr" 'warned on purpose'

	boot 'ls /sys/module | grep -c ad723; dmesg -n 1; modprobe ad723 fault=warn' --no-modules
	is "--no-modules leaves the driver for the script to load" "$stdout" 0
	is "a warning fails the run with the console silenced too" "$status" 125
	like "the silenced warning is shown" "$stderr" 'warned on purpose'
}

test_panic() {
	boot 'echo c >/proc/sysrq-trigger'
	is "a panic fails the run" "$status" 125
	like "the panic is shown" "$stderr" 'Kernel panic.*sysrq triggered crash'
}

test_crash() {
	# shellcheck disable=SC2016 # the guest expands it
	boot 'awk "BEGIN { system(\"kill -SEGV \$PPID\") }" 2>/dev/null; echo $?'
	like "a program that crashes fails a script that passed" "$(echo "$stdout" | tail -n 1) $status" '^139 125$'
	like "the program is named" "$stderr" 'a program crashed on the board: awk$'
}

test_hang() {
	boot 'sleep 1000000000' --timeout 10
	is "a hang ends at the time limit" "$status" 124
	like "the limit is named" "$stderr" 'within 10 s'
	ok "the end of the console is shown" grep -Fxq -e "$(tail -n 1 console | grep . || echo none)" stderr
}

test_checkers() {
	# The leak is the script's last act, so it is as young as one can be.
	boot 'modprobe ad723 fault=leak' --no-modules
	is "a fresh leak fails the run" "$status" 125
	like "the leak is shown" "$stderr" '^unreferenced object'

	boot : --append ad723.fault=overflow
	is "a write past the end of a block fails the run" "$status" 125
	like "KASAN's report is shown" "$stderr" 'KASAN: slab-out-of-bounds'
}

if [ "${KERNEL:-stock}" = stock ]; then
	test_arguments
	test_tree_without_option
	test_good_run
	test_warning
	test_panic
	test_crash
	test_hang
else
	test_good_run
	test_checkers
fi
done_testing
