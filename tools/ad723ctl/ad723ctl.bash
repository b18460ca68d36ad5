# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Bash completion for ad723ctl.

# The options of a command.
_ad723ctl_options() {
	local device='--connector --device' board='--chip --frame-modes --standard --sync'

	case $1 in
	doctor) echo "$device --mode --standard" ;;
	selftest) echo "$device --seconds" ;;
	status) echo "$device" ;;
	set) echo "$device --aspect --console --flicker --forget --margins --mode --print-rule --save --standard" ;;
	show) echo "$device --flicker --margins --mode --seconds --standard" ;;
	watch) echo "$device --count --seconds" ;;
	check) echo "$board" ;;
	fit) echo "$board --clock --connector --format --margins" ;;
	*) echo --version ;;
	esac
	echo --help --json
}

# The values of an option. Fails if the word is not an option that takes one.
_ad723ctl_values() {
	local path

	case $1 in
	--aspect) echo 4:3 16:9 ;;
	--chip) echo ad722 ad723 ad724 ad725 ;;
	--format) echo xorg.conf xrandr config.txt timings.txt dtoverlay dts fb.modes sway hyprland weston ;;
	--frame-modes) echo yes no ;;
	--standard) echo NTSC NTSC-J PAL PAL-60 PAL-M PAL-N ;;
	--sync) echo separate composite composite-positive ;;
	--device) compgen -G '/dev/dri/card*' || : ;;
	--connector | --mode)
		for path in /sys/class/drm/card*-{Composite,SVIDEO,DIN,TV}-*; do
			[[ -d $path ]] || continue
			if [[ $1 == --mode ]]; then cat "$path/modes"; else echo "${path#*-}"; fi
		done
		;;
	--clock | --count | --flicker | --margins | --seconds) ;;
	*) return 1 ;;
	esac
}

_ad723ctl() {
	local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]} command='' words i

	for ((i = 1; i < COMP_CWORD; i++)); do
		[[ $command || ${COMP_WORDS[i]} == -* ]] || command=${COMP_WORDS[i]}
	done

	# Bash splits --option=value into three words.
	if [[ $word == = ]]; then
		word=
	elif [[ $before == = ]]; then
		before=${COMP_WORDS[COMP_CWORD - 2]}
	fi

	if ! words=$(_ad723ctl_values "$before"); then
		case $command:$word in
		*:-*) words=$(_ad723ctl_options "$command") ;;
		:*) words='doctor selftest status set show watch check fit' ;;
		show:*) words='bars grid flicker' ;;
		check:* | fit:*) compopt -o default 2>/dev/null ;;
		esac
	fi
	mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
}

complete -F _ad723ctl ad723ctl
