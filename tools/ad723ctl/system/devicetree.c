// SPDX-License-Identifier: GPL-2.0-only
/* The running device tree, and the devices that were made from it. Anyone may read these. */

#include <fnmatch.h>
#include <glob.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "system/devicetree.h"
#include "system/file.h"

#define GPIO_ACTIVE_LOW 1

struct query {
	const char *property;
	bool (*matches)(const char *value, int len, const char *wanted);
	const char *wanted;
	struct node *nodes;
	size_t count, max;
};

static void find_device(struct node *node)
{
	glob_t links = {};
	char target[PATH_MAX];

	glob("/sys/bus/*/devices/*/of_node", GLOB_NOSORT, NULL, &links);
	for (size_t i = 0; i < links.gl_pathc && !node->sysfs[0]; i++) {
		const char *link = links.gl_pathv[i];

		/* The first test spares most of the second. */
		if (file_link_name(target, sizeof(target), "%s", link) &&
		    !strcmp(target, path_name(node->path)) && realpath(link, target) &&
		    !strncmp(target, DT_ROOT, strlen(DT_ROOT)) &&
		    !strcmp(target + strlen(DT_ROOT), node->path))
			append(node->sysfs, sizeof(node->sysfs), "%.*s",
			       (int)(strrchr(link, '/') - link), link);
	}
	globfree(&links);
}

static void search(struct query *query, const char *path)
{
	char value[256];
	int len = file_read(value, sizeof(value), DT_ROOT "%s/%s", path, query->property);
	glob_t children;

	if (len > 0 && query->matches(value, len, query->wanted)) {
		struct node *node = &query->nodes[query->count++];

		*node = (struct node){};
		append(node->path, sizeof(node->path), "%s", path);
	}

	file_glob(&children, DT_ROOT "%s/*/", path);
	for (size_t i = 0; i < children.gl_pathc && query->count < query->max; i++) {
		*strrchr(children.gl_pathv[i], '/') = '\0';
		search(query, children.gl_pathv[i] + strlen(DT_ROOT));
	}
	globfree(&children);
}

static bool matches_any(const char *list, int len, const char *pattern)
{
	for (const char *name = list; name < list + len; name += strlen(name) + 1)
		if (!fnmatch(pattern, name, 0))
			return true;

	return false;
}

/* @pattern is as in a shell. The root's @path is empty. */
bool dt_is_compatible(const char *path, const char *pattern)
{
	char list[256];
	int len = file_read(list, sizeof(list), DT_ROOT "%s/compatible", path);

	return matches_any(list, len > 0 ? len : 0, pattern);
}

/* The first such node, even if it is disabled. */
bool dt_find_compatible(struct node *node, const char *pattern)
{
	struct query query = { "compatible", matches_any, pattern, node, 0, 1 };

	search(&query, "");

	return query.count;
}

/* The disabled ones too. */
size_t dt_find_encoders(struct node nodes[MAX_ENCODERS])
{
	struct query query = { "compatible", matches_any, "adi,ad72[2-5]", nodes, 0, MAX_ENCODERS };

	search(&query, "");
	for (size_t i = 0; i < query.count; i++)
		find_device(&nodes[i]);

	return query.count;
}

static bool is_phandle(const char *value, int len, const char *wanted)
{
	return len == sizeof(u32) && !memcmp(value, wanted, len);
}

/* The endpoint that @endpoint names as its remote. */
bool dt_find_remote(struct node *remote, const struct node *endpoint)
{
	char phandle[8];
	struct query query = { "phandle", is_phandle, phandle, remote, 0, 1 };

	if (file_read(phandle, sizeof(phandle), DT_ROOT "%s/remote-endpoint", endpoint->path) ==
	    sizeof(u32))
		search(&query, "");

	return query.count;
}

/* The device that has @endpoint: up to its port, and from there past "ports". */
struct node dt_owner(const struct node *endpoint)
{
	struct node owner = *endpoint;
	char *part;

	for (int up = 0; (part = strrchr(owner.path, '/')); up++) {
		if (up >= 2 && strcmp(part, "/ports"))
			break;
		*part = '\0';
	}
	find_device(&owner);

	return owner;
}

static struct node endpoint_of(const char *link)
{
	struct node endpoint = {};

	link += strlen(DT_ROOT);
	append(endpoint.path, sizeof(endpoint.path), "%.*s", (int)(strrchr(link, '/') - link),
	       link);

	return endpoint;
}

/* The endpoint that the encoder's port 0 leads to. */
bool dt_find_output(struct node *output, const struct node *encoder)
{
	struct node input = {};
	glob_t links;

	if (file_glob(&links, DT_ROOT "%s/{ports/,}port@0/endpoint*/remote-endpoint",
		      encoder->path))
		input = endpoint_of(links.gl_pathv[0]);
	globfree(&links);

	return input.path[0] && dt_find_remote(output, &input);
}

/* The device that another endpoint in the port of @output leads to. */
bool dt_find_rival(struct node *rival, const struct node *output)
{
	bool has_rival = false;
	glob_t links;

	file_glob(&links, DT_ROOT "%.*s/endpoint*/remote-endpoint",
		  (int)(strrchr(output->path, '/') - output->path), output->path);
	for (size_t i = 0; i < links.gl_pathc && !has_rival; i++) {
		struct node endpoint = endpoint_of(links.gl_pathv[i]);

		has_rival = strcmp(endpoint.path, output->path) && dt_find_remote(rival, &endpoint);
	}
	globfree(&links);
	if (has_rival)
		*rival = dt_owner(rival);

	return has_rival;
}

/* Of a property with one GPIO. Its flags are the last cell, after the controller and the line. */
bool dt_is_active_low(const struct node *node, const char *property)
{
	char cells[32];
	int len = file_read(cells, sizeof(cells), DT_ROOT "%s/%s", node->path, property);

	return len >= 3 * (int)sizeof(u32) && cells[len - 1] & GPIO_ACTIVE_LOW;
}

bool dt_is_enabled(const struct node *node)
{
	char status[16];

	return file_read(status, sizeof(status), DT_ROOT "%s/status", node->path) < 0 ||
	       !strcmp(status, "okay") || !strcmp(status, "ok");
}
