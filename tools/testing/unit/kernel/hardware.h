/* SPDX-License-Identifier: GPL-2.0-only */
/* Linux's interfaces to the hardware around the chip. chip/board.c implements them. */
#ifndef UNIT_HARDWARE_H
#define UNIT_HARDWARE_H

#define CONFIG_MULTIPLEXER	1
#define CONFIG_PINCTRL		1

struct clk;
struct gpio_desc;
struct i2c_adapter;
struct mux_state;
struct pinctrl;
struct pinctrl_state;

enum gpiod_flags { GPIOD_IN, GPIOD_OUT_LOW, GPIOD_OUT_HIGH };

#define devm_gpiod_get_optional		gpiod_get
#define gpiod_get_optional		gpiod_get
#define gpiod_get_value_cansleep	gpiod_get_value
#define gpiod_set_value			gpiod_direction_output
#define gpiod_set_value_cansleep	gpiod_direction_output
#define gpiod_cansleep(gpio)		false
#define gpiod_put(gpio)

struct gpio_desc *gpiod_get(struct device *dev, const char *name, enum gpiod_flags flags);
int gpiod_direction_output(struct gpio_desc *gpio, int level);
int gpiod_get_value(const struct gpio_desc *gpio);
int gpiod_to_irq(const struct gpio_desc *gpio);

typedef enum { IRQ_HANDLED } irqreturn_t;

enum { IRQF_TRIGGER_RISING = 1, IRQF_TRIGGER_FALLING = 2, IRQF_ONESHOT = 4, IRQF_NO_AUTOEN = 8 };

#define disable_irq_nosync	disable_irq

int devm_request_threaded_irq(struct device *dev, int irq, void *handler,
			      irqreturn_t (*thread)(int irq, void *data), unsigned long flags,
			      const char *name, void *data);
void enable_irq(int irq);
void disable_irq(int irq);

struct clk *devm_clk_get(struct device *dev, const char *name);
unsigned long clk_get_rate(struct clk *clk);
int clk_set_rate(struct clk *clk, unsigned long hz);
int clk_rate_exclusive_get(struct clk *clk);
void clk_rate_exclusive_put(struct clk *clk);
int clk_prepare_enable(struct clk *clk);
void clk_disable_unprepare(struct clk *clk);
bool __clk_is_enabled(struct clk *clk);

struct mux_state *devm_mux_state_get_optional(struct device *dev, const char *name);
int mux_state_try_select(struct mux_state *mux);
void mux_state_deselect(struct mux_state *mux);

#define PINCTRL_STATE_DEFAULT	"default"
#define dev_pinctrl(dev)	((dev)->pins)
#define pinctrl_put(pinctrl)	((void)(pinctrl))
#define devm_pinctrl_put	pinctrl_put

struct pinctrl *pinctrl_get(struct device *dev);
struct pinctrl_state *pinctrl_lookup_state(struct pinctrl *pinctrl, const char *name);
int pinctrl_select_state(struct pinctrl *pinctrl, struct pinctrl_state *state);

/* The board's supplies are always on, and it has no DDC bus. */
typedef u32 phandle;

#define __free(kind)
#define devm_regulator_bulk_get_enable(dev, count, names)	0
#define of_property_present(node, name)				false
#define of_find_node_by_phandle(handle)				NULL
#define of_get_i2c_adapter_by_node(node)			NULL
#define i2c_put_adapter(adapter)
#define drm_probe_ddc(adapter)					false

#endif
