// SPDX-License-Identifier: GPL-2.0-only
/* Whether the driver is in the kernel, and if not, why; and what that kernel lacks. */

#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "system/file.h"
#include "system/module.h"
#include "system/raspberry.h"

#define MODULES			"/lib/modules/"
#define RELEASE_SIZE		sizeof(((struct utsname *)0)->release)

static bool lists_ours(const char *modules_dep)
{
	FILE *file = fopen(modules_dep, "re");
	bool listed = false;
	char *line = NULL;
	size_t size;

	while (file && !listed && getline(&line, &size, file) > 0) {
		line[strcspn(line, ":")] = '\0';
		listed = !strncmp(path_name(line), "ad723.ko", strlen("ad723.ko"));
	}
	free(line);
	if (file)
		fclose(file);

	return listed;
}

/* Whether the running kernel has the module. @other gets the last other kernel that does. */
static bool is_installed(const char *running, char other[RELEASE_SIZE])
{
	bool installed = false;
	glob_t lists = {};

	glob(MODULES "*/modules.dep", 0, NULL, &lists);
	for (size_t i = 0; i < lists.gl_pathc && !installed; i++)
		if (lists_ours(lists.gl_pathv[i]) &&
		    sscanf(lists.gl_pathv[i], MODULES "%64[^/]", other) == 1)
			installed = !strcmp(other, running);
	globfree(&lists);

	return installed;
}

/* modinfo knows every compression. Without it, @release stays as it is. */
static void read_built_for(char release[RELEASE_SIZE])
{
	FILE *pipe = popen("PATH=/usr/sbin:/sbin:/usr/bin modinfo -F vermagic ad723 2>&-", "re");
	char line[256];

	if (!pipe)
		return;
	if (fgets(line, sizeof(line), pipe) && sscanf(line, "%64s", release) != 1)
		release[0] = '\0';
	pclose(pipe);
}

/* Unlike uname(), this file tells the truth under linux32 too. */
static bool is_32_bit_on_64(void)
{
	char arch[32];

	file_read_line(arch, sizeof(arch), "/proc/sys/kernel/arch");

	return sizeof(long) == sizeof(u32) && !strcmp(arch, "aarch64");
}

bool module_examine(struct findings *findings)
{
	char built_for[RELEASE_SIZE] = "", headers[RELEASE_SIZE + 32];
	struct utsname kernel;

	if (!access("/sys/bus/platform/drivers/ad723", F_OK))
		return found(findings, RESULT_OK, "module", "the driver ad723 is loaded");

	uname(&kernel);
	if (is_installed(kernel.release, built_for))
		read_built_for(built_for);

	if (!strcmp(built_for, kernel.release)) {
		found(findings, RESULT_WRONG, "module",
		      "the module ad723 is installed, but not loaded");
		return found_fix(findings,
				 "Run sudo modprobe ad723. If its key is rejected, sign it. If it loads only by hand, look for a blacklist line in /etc/modprobe.d.");
	}

	snprintf(headers, sizeof(headers), MODULES "%s/build", kernel.release);
	if (access(headers, F_OK) && is_32_bit_on_64()) {
		found(findings, RESULT_WRONG, "module",
		      "there is no module ad723 for the 64-bit kernel %s, and this 32-bit system cannot build one",
		      kernel.release);
		if (!raspberry_has_32_bit_kernel())
			return found_fix(findings, "Install a 64-bit system.");

		return found_fix(findings,
				 "Put arm_64bit=0 in config.txt, and reboot. Or install a 64-bit system.");
	}

	if (built_for[0])
		found(findings, RESULT_WRONG, "module",
		      "the module ad723 was built for Linux %s, but %s is running", built_for,
		      kernel.release);
	else
		found(findings, RESULT_WRONG, "module", "the module ad723 is not installed");

	if (access(headers, F_OK))
		return found_fix(findings,
				 "Install the package linux-headers-%s. If ad723-dkms is installed, it then builds the module. Otherwise run make and sudo make install in the driver's source.",
				 kernel.release);

	return found_fix(findings,
			 "Install ad723-dkms, or run sudo dpkg-reconfigure ad723-dkms if you have it. Or run make and sudo make install in the driver's source.");
}

/*
 * video= has had tv_mode= since Linux 6.3, and in some vendors' kernels before that.
 * False if the kernel's symbols cannot be seen.
 */
bool kernel_lacks_tv_mode(void)
{
	FILE *file = fopen("/proc/kallsyms", "re");
	bool has_parser = false, has_tv_mode = false;
	char line[256];

	if (!file)
		return false;

	while (!has_tv_mode && fgets(line, sizeof(line), file)) {
		has_parser |= !!strstr(line, " drm_mode_parse_command_line_for_connector");
		has_tv_mode = strstr(line, " drm_get_tv_mode_from_name");
	}
	fclose(file);

	return has_parser && !has_tv_mode;
}
