"""The pictures that a project names."""

from calcsheets._project.files import ProjectFiles
from calcsheets._project.place import Place
from calcsheets._readers.pictures import media_type
from calcsheets._record.drawing import Picture
from calcsheets._refusal import Refusal


def picture_at(place: Place, key: str, width_mm: float) -> Picture | None:
    try:
        return read_picture(place.findings.files, place[key], width_mm) if place[key] else None
    except Refusal as refusal:
        place.refuse(key, refusal.what, refusal.fix)
        return None


def read_picture(files: ProjectFiles, typed: str, width_mm: float) -> Picture:
    content = files.contents[files.read(typed)]
    return Picture(media_type(content, typed), content, width_mm)
