// SPDX-License-Identifier: GPL-2.0-only
/* Finds the TV connectors, and among them ours. */

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <libudev.h>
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
#include "kms/sysfs.h"
#include "output/message.h"
#include "system/encoder.h"

#define DRM_MAJOR 226

const char * const margin_properties[NUM_MARGINS] = {
	"left margin", "right margin", "top margin", "bottom margin",
};

/* @others names the TV connectors that --connector left out; @denied a card that would not open. */
struct search {
	const char *wanted;
	struct connectors *found;
	size_t cards;
	char others[256];
	char denied[256];
};

static bool is_tv(u32 type)
{
	return type == DRM_MODE_CONNECTOR_Composite || type == DRM_MODE_CONNECTOR_SVIDEO ||
	       type == DRM_MODE_CONNECTOR_TV || type == DRM_MODE_CONNECTOR_9PinDIN;
}

/* Only root can read debugfs, and only behind some controllers are there properties. */
static unsigned int how_surely_ours(int fd, const struct connector *connector)
{
	struct driver_state state;
	u64 value;

	if (!driver_state_read(&state, connector))
		return 2;

	return property_read(fd, connector->id, TV_MODE_PROPERTY, &value) &&
	       property_read(fd, connector->id, FLICKER_PROPERTY, &value);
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

static void sift(struct search *search, const struct connector *connector)
{
	if (!search->wanted || !strcasecmp(search->wanted, connector->name))
		insert(search->found, connector);
	else
		append(search->others, sizeof(search->others), " %s", connector->name);
}

static void consider(struct search *search, int fd, struct connector connector)
{
	drmModeConnector *info = drmModeGetConnectorCurrent(fd, connector.id);

	if (info && is_tv(info->connector_type)) {
		snprintf(connector.name, sizeof(connector.name), "%s-%u",
			 drmModeGetConnectorTypeName(info->connector_type),
			 info->connector_type_id);
		connector.connected = info->connection == DRM_MODE_CONNECTED;
		connector.ours = how_surely_ours(fd, &connector);
		sift(search, &connector);
	}
	drmModeFreeConnector(info);
}

static void search_card(struct search *search, struct udev_device *card)
{
	struct connector connector = { .minor = minor(udev_device_get_devnum(card)) };
	drmModeRes *res;
	int fd;

	search->cards++;
	snprintf(connector.node, sizeof(connector.node), "%s", udev_device_get_devnode(card));
	fd = open(connector.node, O_RDWR | O_CLOEXEC);
	if (fd < 0) {
		snprintf(search->denied, sizeof(search->denied), "cannot open %s: %s%s",
			 connector.node, strerror(errno),
			 errno == EACCES ? " (be root, or in the group video)" : "");
		return;
	}

	/* The first to open a card is its master, and would keep a display server out. */
	drmDropMaster(fd);

	res = drmModeGetResources(fd);
	for (int i = 0; res && i < res->count_connectors; i++) {
		connector.id = res->connectors[i];
		consider(search, fd, connector);
	}
	drmModeFreeResources(res);
	close(fd);
}

/* All of them, or the one that has the number @only. */
static void search_cards(struct search *search, const dev_t *only)
{
	struct udev *udev = udev_new();
	struct udev_enumerate *cards = udev_enumerate_new(udev);
	struct udev_list_entry *entry;

	udev_enumerate_add_match_subsystem(cards, "drm");
	udev_enumerate_add_match_sysname(cards, "card[0-9]*");
	udev_enumerate_scan_devices(cards);

	for (entry = udev_enumerate_get_list_entry(cards); entry;
	     entry = udev_list_entry_get_next(entry)) {
		const char *path = udev_list_entry_get_name(entry);
		struct udev_device *card = udev_device_new_from_syspath(udev, path);

		if (card && udev_device_get_devnode(card) &&
		    (!only || *only == udev_device_get_devnum(card)))
			search_card(search, card);
		udev_device_unref(card);
	}

	udev_enumerate_unref(cards);
	udev_unref(udev);
}

/* The same from sysfs, which has neither the connectors' numbers nor their properties. */
static void peek_cards(struct search *search, const dev_t *only)
{
	glob_t folders = {};

	if (only && major(*only) != DRM_MAJOR)
		return;
	search->cards++;

	glob("/sys/class/drm/card*-{Composite,SVIDEO}-*", GLOB_BRACE, NULL, &folders);
	for (size_t i = 0; i < folders.gl_pathc; i++) {
		struct connector connector = {};
		char status[SYSFS_VALUE_SIZE];
		struct driver_state state;

		if (sscanf(basename(folders.gl_pathv[i]), "card%u-%31s", &connector.minor,
			   connector.name) != 2 || (only && minor(*only) != connector.minor))
			continue;
		snprintf(connector.node, sizeof(connector.node), DRM_DEV_NAME, DRM_DIR_NAME,
			 connector.minor);
		sysfs_connector_read(status, &connector, "status");
		connector.connected = !strcmp(status, "connected");
		connector.ours = driver_state_read(&state, &connector) ? 0 : 2;
		sift(search, &connector);
	}
	globfree(&folders);
}

/* Fails if the user's choice is at fault, but not for a machine with no TV connector. */
static int find(struct connectors *found, const char *device, const char *name,
		void (*method)(struct search *search, const dev_t *only))
{
	struct search search = { .wanted = name, .found = found };
	struct stat node;

	found->count = 0;
	if (device && stat(device, &node))
		return fail(EXIT_REFUSED, "%s: %s", device, strerror(errno));
	if (!device || S_ISCHR(node.st_mode))
		method(&search, device ? &node.st_rdev : NULL);

	if (found->count)
		return 0;
	if (search.denied[0])
		return fail(EXIT_REFUSED, "%s", search.denied);
	if (search.others[0])
		return fail(EXIT_REFUSED, "no TV connector is named %s; there are:%s",
			    name, search.others);
	if (device)
		return fail(EXIT_REFUSED, "%s %s", device, search.cards ?
			    "has no TV connector" : "is not a DRM card, such as /dev/dri/card0");

	return 0;
}

/* @device and @name may be NULL. Returns 0 with @found not empty, or an exit status. */
int connectors_find(struct connectors *found, const char *device, const char *name)
{
	int ret = find(found, device, name, search_cards);
	struct findings findings = {};

	if (ret || found->count)
		return ret;

	encoders_examine(&findings, false);
	ret = fail(EXIT_REFUSED, "no TV connector: %s; see ad723ctl doctor",
		   findings_last(&findings)->text);
	free(findings.list);

	return ret;
}

/*
 * Opens no card, since the last close of one wakes a blanked console. @found
 * may be empty.
 */
int connectors_peek(struct connectors *found, const char *device, const char *name)
{
	return find(found, device, name, peek_cards);
}

/* Returns a file descriptor; or, having said why, a negative number. */
int connector_open(const struct connector *connector)
{
	int fd = open(connector->node, O_RDWR | O_CLOEXEC);

	if (fd < 0)
		fail(EXIT_REFUSED, "cannot open %s: %s", connector->node, strerror(errno));

	return fd;
}

/* The CRTC that feeds the connector, or 0. The client must be an atomic one. */
u32 connector_crtc(int fd, u32 connector_id)
{
	u64 crtc;

	property_read(fd, connector_id, "CRTC_ID", &crtc);

	return crtc;
}
