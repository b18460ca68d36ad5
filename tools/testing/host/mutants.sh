#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# That every mutant still applies, and when make mutants counts one as caught.
# run: kernels=stock tier=ci

top=$(cd "$(dirname "$0")/../../.." && pwd)
# shellcheck source=tools/testing/lib/tap.sh
. "$top/tools/testing/lib/tap.sh"
unset CONTROLS
work=$(mktemp -d) && cd "$work" || exit
trap 'rm -rf "$work"' EXIT

ok "every mutant applies to the driver" "$top/tools/testing/mutants" --check

# A driver of one word, and a test that reads it.
driver=drivers/gpu/drm/bridge/ad723
mkdir -p $driver tools/vboard tools/testing/host tools/testing/data
cp -r "$top/tools/testing/run" "$top/tools/testing/mutants" "$top/tools/testing/lib" tools/testing
ln -s /bin/true tools/vboard/vboard
echo good >$driver/word
sed 's/^\t//' >tools/testing/host/word.sh <<END
	#!/bin/sh
	# run: kernels=stock tier=ci
	. tools/testing/lib/tap.sh
	like "the word is good" "\$(cat "\${VBOARD_DRIVER:-$driver}/word")" good
	done_testing
END
chmod +x tools/testing/host/word.sh

# try SED_SCRIPT TEST CHECK [OPTION]
# shellcheck disable=SC2317 # called by name
try() {
	echo "mutant it word '$1' $2 '$3'" >tools/testing/data/mutants.sh
	tools/testing/mutants ${4:+"$4"}
}

ok "a mutant that fails its check is caught" try s/good/bad/ word "the word"
refused "a mutant that passes is not caught" "does not fail its check" try s/good/goods/ word "the word"
refused "a check that is gone is named" "has no check called: other" try s/good/bad/ word other
refused "an edit that no longer applies is named" "no longer applies to word" try s/x/y/ word "the word" --check
refused "a test that is gone is named" "the test gone has no such run" try s/good/bad/ gone "the word" --check
refused "a pattern that matches nothing is refused" "no name matches" try s/good/bad/ word "the word" none

mkdir logs
echo "not ok 1 - the word is good" >logs/host-word.tap
export CONTROLS=logs
refused "CONTROLS stands in for the run without the mutant" "fails without" try s/good/bad/ word "the word"
unset CONTROLS
echo bad >$driver/word
refused "a run that fails anyway catches nothing" "fails without" try s/bad/worse/ word "the word"

done_testing
