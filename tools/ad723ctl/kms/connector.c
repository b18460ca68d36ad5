// SPDX-License-Identifier: GPL-2.0-only
/* Finds the TV connectors, and among them ours. */

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>
#include <xf86drm.h>

#include "base/util.h"
#include "kms/connector.h"
#include "kms/debugfs.h"
#include "kms/kms.h"
#include "kms/state.h"
#include "kms/sysfs.h"
#include "output/message.h"
#include "system/encoder.h"
#include "system/file.h"

#define DRM_MAJOR	226
#define TV_FOLDERS	"/sys/class/drm/%s-{Composite,SVIDEO,DIN,TV}-*"

const char * const margin_properties[NUM_MARGINS] = {
	"left margin", "right margin", "top margin", "bottom margin",
};

const char * const margin_sides[NUM_MARGINS] = { "left", "right", "top", "bottom" };

/* Only root can read debugfs. Others have a hint: few drivers give both of these properties. */
static unsigned int how_surely_ours(const struct connector *connector)
{
	struct driver_state state;
	bool likely;
	u64 value;
	int fd;

	if (!driver_state_read(&state, connector))
		return 2;

	fd = sysfs_card_would_wake(connector->minor) ? -1 : connector_open_to_read(connector, NULL);
	if (fd < 0)
		return 0;
	likely = property_read(fd, connector->id, TV_MODE_PROPERTY, &value) &&
		 property_read(fd, connector->id, FLICKER_PROPERTY, &value);
	close(fd);

	return likely;
}

static bool is_likelier(const struct connector *a, const struct connector *b)
{
	return a->ours != b->ours ? a->ours > b->ours : a->connected > b->connected;
}

static void insert(struct connectors *found, const struct connector *connector)
{
	size_t at = found->count;

	if (at == MAX_CONNECTORS)
		return;
	for (found->count++; at && is_likelier(connector, &found->list[at - 1]); at--)
		found->list[at] = found->list[at - 1];
	found->list[at] = *connector;
}

/* 0 if the card does not open. */
static u32 ask_card_for_id(const struct connector *connector)
{
	int fd = connector_open_to_read(connector, NULL);
	drmModeRes *res = fd < 0 ? NULL : drmModeGetResources(fd);
	u32 id = 0;

	for (int i = 0; res && i < res->count_connectors && !id; i++) {
		drmModeConnector *info = drmModeGetConnectorCurrent(fd, res->connectors[i]);
		char name[sizeof(connector->name)] = "";

		if (info)
			append(name, sizeof(name), "%s-%u",
			       drmModeGetConnectorTypeName(info->connector_type) ?: "",
			       info->connector_type_id);
		if (!strcmp(name, connector->name))
			id = res->connectors[i];
		drmModeFreeConnector(info);
	}
	drmModeFreeResources(res);
	if (fd >= 0)
		close(fd);

	return id;
}

/* Linux 6.1 has no connector_id. Gives 0 if only the card knows, and its console is asleep. */
static u32 read_id(const struct connector *connector)
{
	char value[SYSFS_VALUE_SIZE];
	u32 id;

	if (sysfs_connector_read(value, connector, "connector_id"))
		return strtoul(value, NULL, 10);

	id = debugfs_connector_id(connector);

	return id || sysfs_card_would_wake(connector->minor) ? id : ask_card_for_id(connector);
}

static bool read_folder(struct connector *connector, const char *folder)
{
	char value[SYSFS_VALUE_SIZE];

	*connector = (struct connector){};
	if (sscanf(path_name(folder), "card%u-%31s", &connector->minor, connector->name) != 2)
		return false;

	snprintf(connector->node, sizeof(connector->node), DRM_DEV_NAME, DRM_DIR_NAME,
		 connector->minor);
	connector->id = read_id(connector);
	sysfs_connector_read(value, connector, "status");
	connector->connected = !strcmp(value, "connected");

	return true;
}

/* Gives the name that sysfs has for the card at @device. Returns 0 or an exit status. */
static int name_card(char *card, size_t size, const char *device)
{
	struct stat node;

	if (stat(device, &node))
		return fail(EXIT_REFUSED, "%s: %s", device, strerror(errno));
	if (!S_ISCHR(node.st_mode) || major(node.st_rdev) != DRM_MAJOR ||
	    !file_link_name(card, size, "/sys/dev/char/%u:%u", DRM_MAJOR, minor(node.st_rdev)) ||
	    strncmp(card, "card", strlen("card")))
		return fail(EXIT_REFUSED, "%s is not a DRM card, such as /dev/dri/card0", device);

	return 0;
}

/*
 * @device and @name may be NULL. Fails if the user's choice is at fault. On a
 * machine with no TV connector it succeeds, and @found is empty.
 */
int connectors_peek(struct connectors *found, const char *device, const char *name)
{
	char card[32] = "card*", others[256] = "";
	glob_t folders;

	found->count = 0;
	if (device && name_card(card, sizeof(card), device))
		return EXIT_REFUSED;

	file_glob(&folders, TV_FOLDERS, card);
	for (size_t i = 0; i < folders.gl_pathc; i++) {
		struct connector connector;

		if (!read_folder(&connector, folders.gl_pathv[i]))
			continue;
		if (name && strcasecmp(name, connector.name)) {
			append(others, sizeof(others), " %s", connector.name);
			continue;
		}
		connector.ours = how_surely_ours(&connector);
		insert(found, &connector);
	}
	globfree(&folders);

	if (found->count)
		return 0;
	if (others[0])
		return fail(EXIT_REFUSED, "no TV connector is named %s; there are:%s", name,
			    others);

	return device ? fail(EXIT_REFUSED, "%s has no TV connector", device) : 0;
}

/* Returns 0 with @found not empty, or an exit status. */
int connectors_find(struct connectors *found, const char *device, const char *name)
{
	int ret = connectors_peek(found, device, name);
	struct findings findings = {};

	if (ret || found->count)
		return ret;

	encoders_examine(&findings, false);
	ret = fail(EXIT_REFUSED, "no TV connector: %s; see ad723ctl doctor",
		   findings_last(&findings)->text);
	free(findings.list);

	return ret;
}

/* The same for a command that changes the picture, and so may wake the console. */
int connectors_find_to_use(struct connectors *found, const char *device, const char *name)
{
	int ret = connectors_find(found, device, name);

	for (size_t i = 0; !ret && i < found->count; i++)
		found->list[i].id = found->list[i].id ?: ask_card_for_id(&found->list[i]);

	return ret;
}

/* The other connectors of the card, of any type that can have a screen. */
void connectors_beside(struct connectors *others, const struct connector *connector)
{
	glob_t folders;

	others->count = 0;
	file_glob(&folders, "/sys/class/drm/card%u-*", connector->minor);
	for (size_t i = 0; i < folders.gl_pathc; i++) {
		struct connector other;

		if (read_folder(&other, folders.gl_pathv[i]) &&
		    strcmp(other.name, connector->name) && !strstr(other.name, "Writeback"))
			insert(others, &other);
	}
	globfree(&folders);
}

/* Names the encoder's device. Without debugfs, that takes a machine with one TV connector. */
bool connector_encoder(const struct connector *connector, char device[DEVICE_SIZE])
{
	struct driver_state state;
	glob_t folders;
	bool alone;

	if (!driver_state_read(&state, connector))
		return snprintf(device, DEVICE_SIZE, "%s", state.device);

	alone = file_glob(&folders, TV_FOLDERS, "card*") == 1;
	globfree(&folders);

	return alone && settings_only_device(device);
}

/* Says why the card did not open, from errno. Returns an exit status. */
int connector_cannot_open(const struct connector *connector)
{
	return fail(EXIT_REFUSED, "cannot open %s: %s%s", connector->node, strerror(errno),
		    errno == EACCES ? " (run as root, or join the group video)" : "");
}

/*
 * Opens the card as an atomic client that is not its master. Returns -1 with
 * errno set if it cannot. See sysfs_card_would_wake() first.
 *
 * With @info, also reads the connector. If the card has no master, that is a
 * new probe, since the console's own probe drops each mode that is larger than
 * its framebuffer.
 */
int connector_open_to_read(const struct connector *connector, drmModeConnector **info)
{
	int fd = open(connector->node, O_RDWR | O_CLOEXEC), err;

	if (fd < 0)
		return -1;

	if (info)
		*info = drmModeGetConnector(fd, connector->id);
	err = info && !*info ? errno : 0;

	/* The first to open a card is its master, and would keep a display server out. */
	drmDropMaster(fd);
	drmSetClientCap(fd, DRM_CLIENT_CAP_ATOMIC, 1);
	if (!err)
		return fd;

	close(fd);
	errno = err;

	return -1;
}

/* The CRTC that feeds the connector, or 0. The client must be an atomic one. */
u32 connector_crtc(int fd, u32 connector_id)
{
	u64 crtc;

	property_read(fd, connector_id, "CRTC_ID", &crtc);

	return crtc;
}

/* Whether the connector's CRTC runs, and if so in which @mode. */
bool connector_mode(int fd, u32 connector_id, struct drm_display_mode *mode)
{
	u32 id = connector_crtc(fd, connector_id);
	drmModeCrtc *crtc = id ? drmModeGetCrtc(fd, id) : NULL;
	u64 active = 0;

	/* In DPMS off a CRTC keeps its mode. */
	if (crtc && crtc->mode_valid && property_read(fd, id, "ACTIVE", &active) && active)
		*mode = mode_from_kms(&crtc->mode);
	drmModeFreeCrtc(crtc);

	return active;
}
