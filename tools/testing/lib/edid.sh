# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh

# edid TIMING...: an EDID of up to four timings, of which it prefers the first. Each is the
# clock in kHz, then the picture, front porch, sync and back porch, across and down.
edid() {
	printf '%b' "$(printf '%s\n' "$@" | awk '
		function put(bytes, n, i, byte) {
			n = split(bytes, byte, " ")
			for (i = 1; i <= n; i++) {
				printf "\\0%03o", byte[i] % 256
				sum += byte[i]
				count++
			}
		}
		function high(n) { return int(n / 256) }
		BEGIN {
			put("0 255 255 255 255 255 255 0 82 196 0 0 0 0 0 0 1 30 1 3 8 40 30 120 10")
			while (count < 54)
				put(count < 38 ? 0 : 1)
		}
		{
			across = $3 + $4 + $5
			down = $7 + $8 + $9
			put($1 / 10 " " high($1 / 10) " " $2 " " across " " 16 * high($2) + high(across))
			put($6 " " down " " 16 * high($6) + high(down) " " $3 " " $4 " " 16 * $7 + $8)
			put("0 144 44 17 0 0 24")
		}
		END {
			while (count < 127)
				put(count % 18 == 3 ? 16 : 0)
			put(256 - sum % 256)
		}')"
}
