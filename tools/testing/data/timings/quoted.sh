#!/bin/sh
grep -q "hdmi_timings=" /boot/config.txt || exit
vcgencmd "hdmi_timings 640 1 16 96 48 480 1 10 2 33 0 0 0 60 0 25175000 1"
export GAMES='320 1 23 30 34 240 1 4 3 15 0 0 0 60 0 6400000 1'
su -c "xrandr --newmode \"pal\" 13.5 720 732 795 864 576 580 586 625 interlace -hsync -vsync" tv
echo "dtoverlay=vc4-kms-dpi-generic,hactive=320,hfp=23,hsync=30,hbp=34" >>/boot/config.txt
echo "dtparam=vactive=240,vfp=4,vsync=3,vbp=15,clock-frequency=6400000" >>/boot/config.txt
fbset -depth 8 && fbset -depth 32
