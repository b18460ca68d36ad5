# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Debian's armhf packages, through the host's mirror and a private apt state.

# The release that the guest runs, whatever the host is.
# shellcheck disable=SC2034 # for the caller
guest_suite=bookworm

# host_mirror LABEL SUFFIX: where the host's apt gets that part of Debian.
host_mirror() {
	local codename

	codename=$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)
	# Labels are known only once the host has fetched its lists.
	# shellcheck disable=SC2016 # apt expands these
	{
		apt-get indextargets --format '$(REPO_URI)' "Label: $1"
		apt-get indextargets --no-release-info --format '$(REPO_URI)' \
			"Release: $codename$2" 'Component: main'
	} | sed -n 1p
}

# apt_open SUITE...: until the step ends, apt-get and apt-cache see these
# suites for armhf, and only the packages in apt/status as installed.
apt_open() {
	local suite mirror keyring=/usr/share/keyrings/debian-archive-keyring.gpg

	mkdir -p apt/lists/partial apt/archives/partial apt/none
	: >apt/status
	for suite; do
		case $suite in
		*-security) mirror=${VBOARD_SECURITY_MIRROR:-$(host_mirror Debian-Security -security)} ;;
		*) mirror=${VBOARD_MIRROR:-$(host_mirror Debian '')} ;;
		esac
		[[ $mirror ]] || die "apt names no mirror for $suite:" \
			"set VBOARD_MIRROR and VBOARD_SECURITY_MIRROR"
		echo "deb [signed-by=$keyring] $mirror $suite main"
	done >apt/sources.list

	# The host's proxies and the like still apply; its hooks must not.
	cat >apt/conf <<-END
		#clear APT::Update;
		#clear APT::Architectures;
		#clear APT::Default-Release;
		#clear DPkg;
		APT::Architecture "armhf";
		APT::Architectures { "armhf"; };
		APT::Install-Recommends "false";
		APT::Sandbox::User "$(id -un)";
		Acquire::Languages "none";
		Acquire::Retries "3";
		Debug::NoLocking "true";
		Dir::Cache "$PWD/apt";
		Dir::Cache::pkgcache "pkgcache.bin";
		Dir::State "$PWD/apt";
		Dir::State::status "$PWD/apt/status";
		Dir::Etc::SourceList "$PWD/apt/sources.list";
		Dir::Etc::SourceParts "$PWD/apt/none";
		Dir::Etc::Preferences "$PWD/apt/none/preferences";
		Dir::Etc::PreferencesParts "$PWD/apt/none";
	END
	apt_conf=$PWD/apt/conf
	apt_get --error-on=any update
}

apt_get() {
	apt-get -c "$apt_conf" -q -y "$@"
}

apt_cache() {
	apt-cache -c "$apt_conf" "$@"
}

# apt_version PKG: the version that apt would install.
apt_version() {
	apt_cache show --no-all-versions "$1" | sed -n 's/^Version: //p'
}

# apt_pretend PKG...: count these as installed, so that nothing pulls them in.
apt_pretend() {
	printf 'Package: %s\nStatus: install ok installed\nArchitecture: armhf\nVersion: 99:0\n\n' \
		"$@" >>apt/status
}
