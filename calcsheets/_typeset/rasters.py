"""Turns any picture made of pixels into what the PDF can hold: upright, eight bits deep, and grey or sRGB."""

import io
import warnings

import numpy
from PIL import ExifTags, Image, ImageCms, ImageOps

from calcsheets._readers.pictures import EMBEDDED_FORMATS

_JPEG = ("JPEG", "MPO")


def printable(content: bytes) -> bytes:
    """Anything else, such as an SVG or a font, comes back as it is. So does a JPEG that needs no change."""
    with warnings.catch_warnings(action="ignore"):
        try:
            original = Image.open(io.BytesIO(content), formats=EMBEDDED_FORMATS)
        except OSError:
            return content
        image = _in_srgb(_eight_bits(_upright(original)), original.info.get("icc_profile"))
    if image is original and original.format in _JPEG:
        return _without_exif(content) if "exif" in original.info else content
    image.info = {}
    file = io.BytesIO()
    if original.format in _JPEG:
        image.save(file, "JPEG", quality=95, subsampling=0)
    else:
        image.save(file, "PNG", compress_level=1)
    return file.getvalue()


def _without_exif(jpeg: bytes) -> bytes:
    """WeasyPrint would compress a JPEG again, and coarsely, merely for having a camera's notes."""
    return jpeg.replace(b"Exif\0\0", bytes(6), 1)


def _upright(image: Image.Image) -> Image.Image:
    try:
        is_turned = image.getexif().get(ExifTags.Base.Orientation) in range(2, 9)
        return (ImageOps.exif_transpose(image) or image) if is_turned else image
    except (OSError, ValueError, TypeError, SyntaxError):
        # Viewers too show a picture with damaged notes as it is stored.
        return image


def _eight_bits(image: Image.Image) -> Image.Image:
    if image.mode.startswith("I"):
        # Pillow's own conversion makes white of everything above 255.
        levels = numpy.asarray(image)
        grey = Image.fromarray((levels.clip(0, 65535) >> 8).astype(numpy.uint8))
        if "transparency" in image.info:
            grey.putalpha(Image.fromarray(levels != image.info["transparency"]).convert("L"))
        return grey
    is_grey = image.mode in ("1", "L", "LA", "F")
    mode = ("L" if is_grey else "RGB") + ("A" if image.has_transparency_data else "")
    return image if image.mode in (mode, "CMYK") else image.convert(mode)


def _in_srgb(image: Image.Image, profile: bytes | None) -> Image.Image:
    """A profile that is damaged, or does not fit the picture, is passed over."""
    try:
        source = ImageCms.ImageCmsProfile(io.BytesIO(profile)) if profile else None
        if source and not ImageCms.getProfileDescription(source).startswith("sRGB"):
            colours = image.convert(image.mode.removesuffix("A"))
            converted = ImageCms.profileToProfile(colours, source, ImageCms.createProfile("sRGB"), outputMode="RGB")
            assert converted is not None
            if image.mode.endswith("A"):
                converted.putalpha(image.getchannel("A"))
            return converted
    except (OSError, ImageCms.PyCMSError):
        pass
    return image.convert("RGB") if image.mode == "CMYK" else image
