// SPDX-License-Identifier: GPL-2.0-only
/* From the device tree to a display controller that has taken the encoder. */

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "system/devicetree.h"
#include "system/encoder.h"
#include "system/file.h"
#include "system/klog.h"
#include "system/module.h"
#include "system/raspberry.h"

#define DEFERRED	"/sys/kernel/debug/devices_deferred"
/* Exists if tools/release/keep-hdmi has started vc4 without the TV, and says why. */
#define TURNED_OFF	"/run/ad723-no-tv"

static bool is_video_dac(const struct node *node)
{
	return dt_is_compatible(node->path, "dumb-vga-dac") ||
	       dt_is_compatible(node->path, "adi,adv7123") ||
	       dt_is_compatible(node->path, "ti,ths813[45]");
}

/* Ends "cannot see X", for the errno from debugfs or the log. */
const char *why_unseen(int err)
{
	if (geteuid() || err == EACCES || err == EPERM)
		return "without root";

	return access(DEFERRED, F_OK) ? "without debugfs" : "behind this display controller";
}

/* Gives the line of @device, or with NULL the first, as "DEVICE: REASON". Returns an errno. */
static int find_deferred(char line[KLOG_LINE_SIZE], const char *device)
{
	FILE *file = fopen(DEFERRED, "re");
	char text[KLOG_LINE_SIZE];

	line[0] = '\0';
	if (!file)
		return errno;

	while (!line[0] && fgets(text, sizeof(text), file)) {
		char *rest = text, *name = strsep(&rest, "\t"), *reason = strsep(&rest, "\n");

		if (!reason || (device && strcmp(name, device)))
			continue;
		/* The reason starts with the name of the driver or the bus. */
		reason = strstr(reason, ": ") ?: "";
		append(line, KLOG_LINE_SIZE, "%s%s", name, reason);
	}
	fclose(file);

	return 0;
}

/* The driver core's line names only the error number. The driver's own comes before it. */
static const char *probe_failure(const struct klog *log)
{
	const char *last = log->count ? log->lines[log->count - 1] : "";

	if (!strstr(last, "failed with error"))
		return NULL;

	return log->count > 1 && !strncmp(last - KLOG_LINE_SIZE, "error ", strlen("error ")) ?
	       last - KLOG_LINE_SIZE : last;
}

static bool is_bound(const struct node *node)
{
	char driver[64];

	return file_link_name(driver, sizeof(driver), "%s/driver", node->sysfs);
}

/* Why @node's device, which is a @what, has no driver. */
static bool explain_unbound(struct findings *findings, const char *step, const char *what,
			    const struct node *node)
{
	const char *device = path_name(node->sysfs);
	char deferred[KLOG_LINE_SIZE];
	struct klog log;
	int deferred_err = find_deferred(deferred, device), log_err = klog_read(&log, device);

	if (deferred[0]) {
		found(findings, RESULT_WRONG, step, "the probe is deferred for the %s %s", what,
		      deferred);
		return found_fix(findings,
				 "Load the driver of what it waits for, or enable that node in the device tree. The probe then goes on by itself.");
	}

	if (probe_failure(&log)) {
		found(findings, RESULT_WRONG, step, "the probe failed for the %s %s: %s", what,
		      device, probe_failure(&log));
		return found_fix(findings,
				 "Correct that in the device tree or on the board, and reboot. The binding, adi,ad723.yaml, describes each property.");
	}

	if (deferred_err || log_err) {
		found(findings, RESULT_WRONG, step,
		      "the %s %s is not bound; cannot see %s whether its probe failed or is deferred",
		      what, device, why_unseen(deferred_err ?: log_err));
		return found_fix(findings, "Run sudo ad723ctl doctor, with debugfs mounted.");
	}

	found(findings, RESULT_WRONG, step,
	      "the %s %s is not bound, and the log has no failed probe", what, device);

	return found_fix(findings,
			 "Load its module, or if it was unbound, bind it: echo %s | sudo tee %.*s/drivers_probe",
			 device, (int)(strstr(node->sysfs, "/devices/") - node->sysfs),
			 node->sysfs);
}

static bool examine_tree(struct findings *findings, struct node *encoders, size_t *count)
{
	size_t nodes = dt_find_encoders(encoders);
	char paths[512] = "";

	*count = 0;
	for (size_t i = 0; i < nodes; i++) {
		if (!dt_is_enabled(&encoders[i]))
			continue;
		append(paths, sizeof(paths), " %s", encoders[i].path);
		encoders[(*count)++] = encoders[i];
	}
	if (*count)
		return found(findings, RESULT_OK, "device-tree", "has%s", paths);

	if (nodes) {
		found(findings, RESULT_WRONG, "device-tree", "the encoder's node %s is disabled",
		      encoders->path);
		return found_fix(findings, "Give it status = \"okay\", and reboot.");
	}

	found(findings, RESULT_WRONG, "device-tree", "%s", access(DT_ROOT, F_OK) ?
	      "this machine has no device tree, and so no encoder node" :
	      "the device tree has no encoder node");

	if (raspberry_explain_no_overlay(findings))
		return false;

	return found_fix(findings,
			 "Install the board's overlay, have the boot loader apply it, and reboot. A boot loader ignores an overlay that it cannot find or apply.");
}

static bool examine_probe(struct findings *findings, const struct node *encoder)
{
	if (!encoder->sysfs[0]) {
		found(findings, RESULT_WRONG, "probe", "Linux has made no device for %s",
		      encoder->path);
		return found_fix(findings, "Move the node to the root of the device tree.");
	}

	return is_bound(encoder) || explain_unbound(findings, "probe", "encoder", encoder);
}

static void examine_pins(struct findings *findings, const struct node *encoder)
{
	static const char * const pins[] = {
		"enable-gpios", "stnd-gpios", "sa-gpios", "select-gpios", "term-gpios",
		"tvdet-gpios", "hsync-gpios", "vsync-gpios",
	};

	for (size_t i = 0; i < ARRAY_SIZE(pins); i++)
		if (dt_is_active_low(encoder, pins[i]))
			found(findings, RESULT_FACT, "pins",
			      "%s of %s is GPIO_ACTIVE_LOW, which suits only a board with an inverter on that line",
			      pins[i], encoder->path);
}

/* Gives the controller's endpoint. A broken link can defer any probe, so this comes first. */
static bool examine_link(struct findings *findings, const struct node *encoder,
			 struct node *output)
{
	struct node back;

	if (!dt_find_output(output, encoder)) {
		found(findings, RESULT_WRONG, "controller",
		      "port 0 of %s leads to no display controller", encoder->path);
		return found_fix(findings,
				 "Link it and the controller's output to each other with remote-endpoint.");
	}

	if (!dt_find_remote(&back, output)) {
		found(findings, RESULT_WRONG, "controller",
		      "the endpoint of %s does not lead back to the encoder",
		      dt_owner(output).path);
		return found_fix(findings,
				 "Give %s a remote-endpoint that names the endpoint in port 0 of %s, and reboot.",
				 output->path, encoder->path);
	}

	back = dt_owner(&back);
	if (!strcmp(back.path, encoder->path))
		return true;

	found(findings, RESULT_WRONG, "controller",
	      "the endpoint of %s leads to %s, not to the encoder", dt_owner(output).path,
	      back.path);

	return found_fix(findings,
			 "Change remote-endpoint in %s to the endpoint in port 0 of %s, and reboot.",
			 output->path, encoder->path);
}

/* Some controllers drive several devices from one port, but most take the first. */
static void mention_rival(struct findings *findings, const struct node *output)
{
	struct finding *last = findings_last(findings);
	struct node rival;

	if (dt_find_rival(&rival, output))
		append(last->fix, sizeof(last->fix),
		       " The controller's port also leads to %s: if that is not in use, delete the endpoint that leads there.",
		       rival.path);
}

static bool examine_source(struct findings *findings, const struct node *output)
{
	struct node source = dt_owner(output);

	if (!dt_is_enabled(&source)) {
		found(findings, RESULT_WRONG, "controller",
		      "the display controller's node %s is disabled", source.path);
		return found_fix(findings, "Give it status = \"okay\", and reboot.");
	}

	if (!raspberry_examine_dpi(findings, &source))
		return false;

	if (!access(TURNED_OFF, F_OK)) {
		found(findings, RESULT_WRONG, "controller",
		      "the encoder is ready now, but the display controller started without it");
		return found_fix(findings,
				 "If this happens at every boot, see in dmesg why the encoder or the DPI output was late; another overlay or the serial console may use their pins.");
	}

	if (!source.sysfs[0] || is_bound(&source))
		return true;

	explain_unbound(findings, "controller", "display controller", &source);
	mention_rival(findings, output);

	return false;
}

/* All that the encoder's node leads to is bound, but a controller may be made of many devices. */
static bool explain_no_connector(struct findings *findings, const struct node *output)
{
	struct node source = dt_owner(output);
	char deferred[KLOG_LINE_SIZE];
	int err = find_deferred(deferred, NULL);

	found(findings, RESULT_WRONG, "controller",
	      "the display controller has made no TV connector%s%s%s%s",
	      deferred[0] ? "; the probe is deferred for " : "", deferred,
	      err ? "; cannot see why " : "", err ? why_unseen(err) : "");

	if (is_video_dac(&source))
		return found_fix(findings,
				 "The driver of the DAC %s makes a VGA connector instead. Remove that node, and link the encoder's port 0 to the controller.",
				 source.path);

	found_fix(findings, "Load the controller's other modules, and see what it says in dmesg.");
	mention_rival(findings, output);

	return false;
}

static bool examine_chain(struct findings *findings, bool has_connector)
{
	struct node encoders[MAX_ENCODERS], outputs[MAX_ENCODERS];
	size_t count;

	if (!examine_tree(findings, encoders, &count) || !module_examine(findings))
		return false;

	for (size_t i = 0; i < count; i++) {
		examine_pins(findings, &encoders[i]);
		if (!examine_link(findings, &encoders[i], &outputs[i]))
			return false;
	}

	for (size_t i = 0; i < count; i++)
		if (!examine_probe(findings, &encoders[i]))
			return false;
	found(findings, RESULT_OK, "probe", "the driver is bound");

	for (size_t i = 0; i < count; i++)
		if (!examine_source(findings, &outputs[i]))
			return false;

	return has_connector || explain_no_connector(findings, outputs);
}

/* Stops at the first thing that is wrong, which without @has_connector there always is. */
bool encoders_examine(struct findings *findings, bool has_connector)
{
	char why[256];
	bool turned_off = file_read_line(why, sizeof(why), TURNED_OFF);
	struct finding *last;

	if (turned_off)
		found(findings, RESULT_FACT, "boot",
		      "the TV output was turned off at boot to keep HDMI working: %s", why);
	if (examine_chain(findings, has_connector))
		return true;

	last = findings_last(findings);
	if (turned_off)
		append(last->fix, sizeof(last->fix),
		       " The TV output comes back only after a reboot.");

	return false;
}
