# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# On the board: runs each subtest of each program, and prints PROGRAM@SUBTEST,RESULT.
# Its log goes to /out.

igt=/add/igt
limit_s=120
export LD_LIBRARY_PATH=$igt/lib IGT_FORCE_DRIVER=vboard IGT_PLAIN_OUTPUT=1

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

	if dmesg -c -r | tee -a "$3" | grep '^<[0-4]>' >/dev/null && [ $result != Fail ]; then
		result=KernelWarning
	fi
	if [ "$(tv state | tee -a "$3" | grep -Ecx '(violations|malformed)=0')" != 2 ]; then
		result=Breach
		tv clear
	fi
	echo $result
}

tv plug composite || exit
sleep 2
grep -qx connected /sys/class/drm/card*-Composite-1/status || {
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
