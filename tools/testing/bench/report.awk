# SPDX-License-Identifier: GPL-2.0-only
# Joins three files: the driver's figures and the baseline's (KEY MEDIAN WORST), then the targets.

BEGIN {
	row = "%-17s %8s %8s %8s %8s %12s %11s  %s\n"
	printf row, "", "median", "worst", "target", "chip", "poll median", "poll worst", ""
}

FILENAME == ARGV[1] { median[$1] = $2; worst[$1] = $3; next }
FILENAME == ARGV[2] { poll_median[$1] = $2; poll_worst[$1] = $3; next }
/^#/ { next }

{
	missed = !($1 in worst) || ($2 != "-" && worst[$1] > $2 + 0)
	misses += missed
	polled = $1 in poll_worst
	printf row, $1, median[$1], worst[$1], $2, $3,
		polled ? poll_median[$1] : "-", polled ? poll_worst[$1] : "-", missed ? "MISSED" : ""

	text = text (text ? ",\n" : "") "  \"" $1 "\": { \"median\": " median[$1] ", \"worst\": " worst[$1]
	if (polled)
		text = text ", \"baseline\": { \"median\": " poll_median[$1] ", \"worst\": " poll_worst[$1] " }"
	text = text " }"
}

END {
	print "\nTaken on a model of the chip, on the guest's clock; the last two in the host's CPU time."
	if (json)
		print "{\n" text "\n}" > json
	exit misses > 0
}
