"""The screen of PlayerScreen.java in luma.oled, on a port that does nothing."""
import sys
import time

from luma.core.interface.serial import noop
from luma.core.render import canvas
from luma.oled.device import ssd1306
from PIL import ImageFont

song = sys.argv[1]
device = ssd1306(noop())
font = ImageFont.load_default()
length = int(font.getlength(song))
scrolls = length > device.width
frame = 0
due = time.monotonic()
while True:
    with canvas(device) as draw:
        draw.rectangle((0, 0, 127, 12), fill=1)
        draw.text((3, 1), "Now playing", font=font, fill=0)
        draw.text((-(frame % length) if scrolls else 0, 16), song, font=font, fill=1)
        draw.rectangle((0, 29, 127, 37), outline=1)
        draw.rectangle((2, 31, 51, 35), fill=1)
        draw.text((0, 40), "Volume", font=font, fill=1)
        draw.text((116, 40), "60", font=font, fill=1)
    if frame == 0:
        print(0, flush=True)
    frame += 1
    due += 0.04 if scrolls else 0.25
    time.sleep(max(0, due - time.monotonic()))
