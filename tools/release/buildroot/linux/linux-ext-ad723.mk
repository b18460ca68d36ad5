################################################################################
#
# ad723: the fix for interlace on an i.MX6
#
################################################################################

LINUX_EXTENSIONS += ad723

define AD723_PREPARE_KERNEL
	$(AD723_DIR)/tools/release/imx6-fix $(@D)
endef
