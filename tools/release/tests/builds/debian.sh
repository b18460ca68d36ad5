# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # builds.sh sets them
# Every Linux from 6.12 on that a Debian suite now offers: the driver must compile without a word.

# PACKAGE=VERSION of each suite's newest in each series, but one only for an upstream release.
list_sources() {
	# shellcheck disable=SC2046 # a list of words
	apt_cache madison $(apt_cache pkgnames linux-source- | sort -V) | awk -F ' *[|] *' '
		{ sub(/^ */, "", $1); split($2, number, /[^0-9]/); upstream = $2; sub(/-.*/, "", upstream) }
		number[1] * 1000 + number[2] >= 6012 && !suites[$1 $3]++ && !releases[upstream]++ { print $1 "=" $2 }'
}

ok "Debian's lists are fetched" with_vboard apt_open stable stable-backports testing unstable experimental
sources=$(with_vboard list_sources)
like "Debian has sources" "$sources" '^linux-source-'

for package in $sources; do
	ok "$package is downloaded" with_vboard apt_get download "$package"
	ok "$package is unpacked" with_vboard unpack_source .
	ok "$package is prepared" cross arm -C linux multi_v7_defconfig modules_prepare
	cp -r "$top/$driver" driver
	quiet "$package: W=1 has no warning" cross arm -C linux M="$PWD/driver" W=1 CONFIG_DRM_AD723=m ad723.o
	rm -rf ./*.deb linux driver
done
