# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/bridge/adi,ad723.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Analog Devices AD722 to AD725 RGB to NTSC/PAL encoders

maintainers:
  - dri-devel@lists.freedesktop.org

description: |
  These chips turn analog RGB and its sync into composite video and S-Video.
  They have no registers: a few pins, a clock for the colour subcarrier and the
  sync timing are the whole interface. Any input pin may be strapped instead of
  wired to a GPIO. A GPIO is active when the chip's pin is high, so it is
  GPIO_ACTIVE_HIGH unless the board inverts it.

  The AD723 can also sense a TV. While powered down it does so only when given
  two sync pulses, so a board that is to sense one lends the encoder its sync
  pins. That takes enable-gpios, tvdet-gpios, hsync-gpios, vsync-gpios (unless
  sync is composite) and both pinctrl states.

properties:
  compatible:
    enum:
      - adi,ad722
      - adi,ad723
      - adi,ad724
      - adi,ad725

  clocks:
    items:
      - description:
          4FSC, within 100 ppm of 14318180 Hz for NTSC, 17734475 Hz for PAL and
          PAL-60, 14302446 Hz for PAL-M or 14328225 Hz for PAL-N. With SELECT
          low, the AD722 and AD724 take a quarter of that, FSC, from a clock or
          a crystal.

  avdd-supply:
    description: Analog supply of the AD723, 2.7 V to 5.5 V.

  dvdd-supply:
    description: Digital supply of the AD723, within 0.3 V of AVDD.

  apos-supply:
    description: Analog supply of the AD722, AD724 and AD725, 5 V.

  dpos-supply:
    description: Digital supply of the AD722, AD724 and AD725, 5 V.

  enable-gpios:
    maxItems: 1
    description: CE or ENCD pin. If absent, the pin is strapped high.

  stnd-gpios:
    maxItems: 1
    description: STND pin, high for NTSC filters and timing, low for PAL.

  sa-gpios:
    maxItems: 1
    description: SA pin, high for PAL-M and PAL-N.

  select-gpios:
    maxItems: 1
    description: SELECT pin, high for a clock at 4FSC, low for one at FSC.

  term-gpios:
    maxItems: 1
    description:
      TERM pin, high to ground the board's 75 ohm resistors on the RGB inputs.

  tvdet-gpios:
    maxItems: 1
    description: TVDET pin, high while a TV loads an output.

  hsync-gpios:
    maxItems: 1
    description: The pin that drives HSYNC, as it is in pinctrl state "gpio".

  vsync-gpios:
    maxItems: 1
    description: The pin that drives VSYNC, as it is in pinctrl state "gpio".

  mux-states:
    maxItems: 1
    description:
      The state in which a video multiplexer ahead of the RGB inputs passes the
      picture of the source on port 0.

  pinctrl-names:
    description:
      State "default" gives the sync pins to the display controller, whose own
      states must leave them out. State "gpio" makes them GPIOs.
    minItems: 1
    items:
      - const: default
      - const: gpio

  adi,stnd-level:
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 1]
    description:
      Level at which STND is strapped. If nothing describes STND, the strap is
      the one that suits the initial rate of the clock.

  adi,stnd-selects-clock:
    type: boolean
    description:
      STND is tied to the line that chooses between two oscillators, and is low
      while PAL's is chosen. That line belongs to the clock's provider.

  adi,sa-level:
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 1]
    default: 0
    description: Level at which SA is strapped.

  adi,select-level:
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 1]
    description:
      Level at which SELECT is strapped. If neither this nor select-gpios is
      given, the strap is the one that suits the initial rate of the clock.

  adi,composite-sync:
    type: boolean
    description: HSYNC carries composite sync, and VSYNC is strapped.

  adi,vsync-level:
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 1]
    default: 1
    description:
      Level at which VSYNC is strapped, 1 for negative composite sync and 0 for
      positive.

  panel-timing:
    $ref: /schemas/display/panel/panel-timing.yaml#
    description:
      A timing that suits the board, such as one on the only pixel clock that it
      makes well. If it is interlaced, its vertical figures count a whole frame.

  display-timings:
    $ref: /schemas/display/panel/display-timings.yaml#
    description: Several such timings.

  ddc-i2c-bus:
    $ref: /schemas/types.yaml#/definitions/phandle
    description: As ddc-i2c-bus of a connector on port 2, for a tree without one.

  adi,frame-modes:
    type: boolean
    description:
      The source of the sync signals can interlace, but its driver or its
      clients drop interlaced modes. Each is then listed as one progressive
      frame.

  adi,no-interlace:
    type: boolean
    description: The source of the sync signals cannot interlace.

  adi,padded-bus:
    type: boolean
    description:
      With a bus-width of 18, each colour is on the low six pins of its own
      group of eight, as on a 24-bit bus.

  adi,widescreen:
    type: boolean
    description: The TV has a 16:9 screen. If absent, it has a 4:3 screen.

  adi,default-standard:
    $ref: /schemas/types.yaml#/definitions/string
    enum: [NTSC, NTSC-J, PAL, PAL-60, PAL-M, PAL-N]
    description:
      The standard of the TVs that the board is made for. If absent, the first
      of this list that the board can make.

  ports:
    $ref: /schemas/graph.yaml#/properties/ports

    properties:
      port@0:
        $ref: /schemas/graph.yaml#/$defs/port-base
        unevaluatedProperties: false
        description:
          Parallel RGB from the display controller, through a resistor ladder or
          a DAC that needs no control.

        properties:
          endpoint:
            $ref: /schemas/media/video-interfaces.yaml#
            unevaluatedProperties: false

            properties:
              bus-width:
                enum: [16, 18, 24]
                default: 24

      port@1:
        $ref: /schemas/graph.yaml#/properties/port
        description:
          Output to a composite-video-connector or an svideo-connector. A board
          with both has endpoints 0 and 1, in either order.

      port@2:
        $ref: /schemas/graph.yaml#/properties/port
        description:
          The same RGB lines, where they go on to a vga-connector. A monitor
          terminates the lines itself, so TERM must be low while one answers on
          that connector's DDC bus.

    required:
      - port@0
      - port@1

required:
  - compatible
  - clocks
  - ports

dependencies:
  adi,vsync-level:
    - adi,composite-sync
  ddc-i2c-bus:
    - term-gpios
  hsync-gpios:
    - pinctrl-1
    - pinctrl-names
  vsync-gpios:
    - hsync-gpios

allOf:
  - not:
      required:
        - stnd-gpios
        - adi,stnd-level
  - not:
      required:
        - stnd-gpios
        - adi,stnd-selects-clock
  - not:
      required:
        - adi,stnd-level
        - adi,stnd-selects-clock
  - not:
      required:
        - select-gpios
        - adi,select-level
  - not:
      required:
        - sa-gpios
        - adi,sa-level
  - not:
      required:
        - vsync-gpios
        - adi,composite-sync
  - not:
      required:
        - adi,frame-modes
        - adi,no-interlace
  - if:
      properties:
        compatible:
          contains:
            const: adi,ad723
    then:
      properties:
        apos-supply: false
        dpos-supply: false
    else:
      properties:
        avdd-supply: false
        dvdd-supply: false
        sa-gpios: false
        term-gpios: false
        tvdet-gpios: false
        hsync-gpios: false
        vsync-gpios: false
        adi,sa-level: false
        ddc-i2c-bus: false
        adi,default-standard:
          enum: [NTSC, NTSC-J, PAL, PAL-60]
  - if:
      properties:
        compatible:
          contains:
            enum:
              - adi,ad723
              - adi,ad725
    then:
      properties:
        select-gpios: false
        adi,select-level: false

additionalProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    tv-encoder {
        compatible = "adi,ad723";
        avdd-supply = <&reg_3v3>;
        clocks = <&clk_4fsc>;
        dvdd-supply = <&reg_3v3>;
        enable-gpios = <&gpio 22 GPIO_ACTIVE_HIGH>;
        hsync-gpios = <&gpio 3 GPIO_ACTIVE_HIGH>;
        pinctrl-0 = <&sync_as_display>;
        pinctrl-1 = <&sync_as_gpio>;
        pinctrl-names = "default", "gpio";
        sa-gpios = <&gpio 24 GPIO_ACTIVE_HIGH>;
        stnd-gpios = <&gpio 23 GPIO_ACTIVE_HIGH>;
        term-gpios = <&gpio 25 GPIO_ACTIVE_HIGH>;
        tvdet-gpios = <&gpio 26 GPIO_ACTIVE_HIGH>;
        vsync-gpios = <&gpio 2 GPIO_ACTIVE_HIGH>;

        ports {
            #address-cells = <1>;
            #size-cells = <0>;

            port@0 {
                reg = <0>;

                endpoint {
                    bus-width = <18>;
                    remote-endpoint = <&display_out>;
                };
            };

            port@1 {
                reg = <1>;

                endpoint {
                    remote-endpoint = <&composite_in>;
                };
            };
        };
    };
