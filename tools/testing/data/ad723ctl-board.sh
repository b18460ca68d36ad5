# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034
# Shared by ad723ctl's board tests.

crtc=/sys/kernel/debug/vboard-crtc/chip0

# pixels X,Y...: their colours in the scanned-out frame.
pixels() {
	cat $crtc/frame >frame
	width=$(tv state hactive)
	for at; do
		od -An -tx1 -N3 -j $(((${at#*,} * width + ${at%,*}) * 3)) frame | tr -d ' '
	done | xargs
}

# await FILE: until it holds something, for at most a minute.
await() {
	for _ in $(seq 600); do
		[ ! -s "$1" ] || return 0
		usleep 100000
	done
	fail "$1 stayed empty"
}

# status LABEL [OPTION...]: the value on that line of ad723ctl status.
status() {
	label=$1
	shift
	ad723ctl status "$@" | sed -n "s/^$label: *//p"
}

# All that show and selftest might disturb.
display() {
	ad723ctl status | sed '/^tv:/d; /^driver:/,$d'
	grep -E '^	(crtc|fb|crtc-pos|src-pos|enable|active|mode)[=:]' /sys/kernel/debug/dri/0/state
	tv state standard
}

# as_user COMMAND...: without root, and not in the group video.
as_user() {
	grep -qs '^user:' /etc/passwd || echo 'user:x:1000:1000::/:/bin/sh' >>/etc/passwd
	su user -c "PATH=$PATH $*"
}

# show ARG...: starts it, and sets $shower to its process and $line to its first line.
show() {
	rm -f show.txt
	ad723ctl show "$@" >show.txt 2>&1 &
	shower=$!
	await show.txt
	line=$(head -n 1 show.txt)
}

# stop [NAME SIGNAL]
stop() {
	kill "-${2:-TERM}" "$shower"
	if wait "$shower"; then
		[ $# -eq 0 ] || pass "$1"
	else
		fail "${1:-show ends well}" "$(cat show.txt)"
	fi
}
