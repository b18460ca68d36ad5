# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# On the board: runs each subtest of each program, and prints PROGRAM@SUBTEST,RESULT.
# Its log goes to /out.

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

igt=/add/igt
limit_s=120
# How the kernel reports the EBUSY for which core_hotunplug's hotrebind is listed.
bridge_busy='error -EBUSY: cannot attach|(failed to bind|probe with driver).* -16$'
export LD_LIBRARY_PATH=$igt/lib IGT_PLAIN_OUTPUT=1
# IGT opens only the drivers that it knows.
[ ! -d /sys/module/vboard_crtc ] || export IGT_FORCE_DRIVER=vboard

# run_subtest PROGRAM SUBTEST LOG: prints the result.
run_subtest() {
	timeout -s KILL $limit_s "$1" --run-subtest "$2" >"$3" 2>&1
	case $? in
	0) result=Pass ;;
	77) result=Skip ;;
	98) result=Fail ;;
	137) result=Timeout ;;
	*) result=Crash ;;
	esac

	# A failure that is listed must not hide a warning that is not.
	dmesg -c -r | tee -a "$3" | grep '^<[0-4]>' >warnings
	case $2,$result in
	hotrebind*,Fail) sed -Ei "/$bridge_busy/d" warnings ;;
	esac
	[ ! -s warnings ] || result=KernelWarning
	if [ "$(chip violations malformed)" != "0 0" ]; then
		tv state >>"$3"
		result=Breach
		tv clear
	fi
	echo $result
}

tv plug composite || exit
sleep 2
[ "$(status)" = connected ] || {
	echo "the TV was not sensed"
	exit 1
}
dmesg -c >/dev/null

for program in "$igt"/tests/*; do
	"$program" --list-subtests >subtests || exit
	sed "s/^/${program##*/}@/" subtests | grep -Ex -f $igt/skips >skipped
	sed 's/$/,NotRun/' skipped
	while read -r subtest; do
		name=${program##*/}@$subtest
		grep -qxF "$name" skipped ||
			echo "$name,$(run_subtest "$program" "$subtest" "/out/$name.log" </dev/null)"
	done <subtests
done
sed -n '/^IGT-Version/ { s/^/# /p; q }' /out/*.log
