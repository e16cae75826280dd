"""Opens files with libraries that share nothing with binroute, and prints what each holds as JSON."""

import csv
import json
import sys
import warnings
import zipfile
from pathlib import Path
from xml.etree import ElementTree

import html5lib
import openpyxl
import yaml

# The format makes named styles optional, and we write none.
warnings.filterwarnings("ignore", "Workbook contains no default style")


def workbook(path):
    with zipfile.ZipFile(path) as parts:
        for name in parts.namelist():
            ElementTree.fromstring(parts.read(name))
    book = openpyxl.load_workbook(path)
    cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row]
    return {
        "sheets": book.sheetnames,
        "texts": [cell.value for cell in cells if cell.data_type == "s" and cell.value],
        "formulas": [cell.value for cell in cells if cell.data_type == "f"],
        "links": [cell.hyperlink.target for cell in cells if cell.hyperlink],
    }


def table(path):
    with path.open(encoding="utf-8-sig", newline="") as text:
        headings, *rows = csv.reader(text, strict=True)
    return [dict(zip(headings, row, strict=True)) for row in rows]


def page(path):
    tree = html5lib.HTMLParser(strict=True, namespaceHTMLElements=False).parse(path.read_bytes())
    return {"title": tree.findtext("head/title")}


def refuse(constant):
    raise ValueError(constant + " is not JSON")


READERS = {
    ".xlsx": workbook,
    ".csv": table,
    ".html": page,
    ".json": lambda path: json.loads(path.read_bytes(), parse_constant=refuse),
    ".yaml": lambda path: yaml.safe_load(path.read_bytes()),
}

json.dump({name: READERS[Path(name).suffix](Path(name)) for name in sys.argv[1:]}, sys.stdout)
