"""Joins pictures into a GIF. The arguments are a JSON list of frames, and the GIF."""

import json
import sys
from pathlib import Path

from PIL import Image


def main(listing: str, target: str) -> None:
    frames = json.loads(Path(listing).read_text(encoding="utf-8"))
    pictures = [Image.open(frame["path"]).convert("RGB") for frame in frames]
    # With one palette, a frame stores only what has changed, and nothing flickers.
    width, height = pictures[0].size
    sheet = Image.new("RGB", (width, height * len(pictures)))
    for index, picture in enumerate(pictures):
        sheet.paste(picture, (0, index * height))
    sheet = sheet.quantize(255, Image.Quantize.MEDIANCUT, dither=Image.Dither.NONE)
    first, *rest = (
        sheet.crop((0, top, width, top + height))
        for top in range(0, sheet.height, height)
    )
    first.save(
        target,
        save_all=True,
        append_images=rest,
        duration=[frame["duration"] for frame in frames],
        loop=0,
    )


if __name__ == "__main__":
    main(*sys.argv[1:])
