# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Takes examples from the manual, so that tests run what its readers see.

# manual_block PAGE CAPTION: prints the code block with that caption. Fails if there is none.
manual_block() {
	awk -v caption="   :caption: $2" '
		/^[^ ]/ { inside = 0 }
		inside && NF { print substr($0, 4); found = 1 }
		$0 == caption { inside = 1 }
		END { exit !found }' "$1"
}

# manual_command PAGE PATTERN: prints the first command that matches, on one line.
manual_command() {
	sed -e :a -e '/\\$/N; s/\\\n *//; ta' "$1" | sed -n 's/^    //p' | grep -m 1 -e "$2"
}
