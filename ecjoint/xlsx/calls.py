"""Calls to the add-in, in the forms that hosts save them, and the links that those forms leave behind."""

import os
import re
from collections.abc import Callable, Iterable
from urllib.parse import unquote

from ecjoint.xlsx import markup
from ecjoint.xlsx.archive import Relationship
from ecjoint.xlsx.cells import Place
from ecjoint.xlsx.syntax import Token, tokens, unquoted
from ecjoint.xlsx.workbook import Workbook

WHY = "ECJOINT_WHY"  # it asks about a cell, not a value, so recalculation itself answers it
_ADDIN = "ecjoint"
# Links of these kinds start from one of Excel's own folders, so they hold on any computer.
_EXCEL_FOLDERS = ("xlStartup", "xlAlternateStartup", "xlLibrary")
_HOST_PREFIXES = re.compile(r"^(?:_XLL\.|_XLUDF\.|_XLFN\.)+")
_LINK_NUMBER = re.compile(r"^('?)\[([0-9]+)\]")
_FORMULA_ELEMENT = re.compile(
    rf"(<{markup.PREFIX}(?:f|formula[12]?|definedName|calculatedColumnFormula|totalsRowFormula)"
    rf"{markup.ATTRIBUTES}>)([^<]*[!.][^<]*)"
)
_FORMULA_ATTRIBUTE = re.compile(r'(\s(?:macro|link|textlink|fmlaLink|fmlaRange)=")(\'?\[[^"<]*)(?=")')
# Two patterns, since one that starts with a fixed character is found ten times as fast.
_PREFIXED_CALLS = re.compile(r"\.([^\W\d]\w*)\("), re.compile(r"!([^\W\d]\w*)\(")


class Calls:
    """Tells which registered function, if any, a call means."""

    def __init__(self, book: Workbook, names: Iterable[str]) -> None:
        self._names = {name.upper() for name in names} | {WHY}
        self.reasons: dict[Place, str] = {}  # what WHY says of each failed cell
        self.asked_why = False
        self._files = {f"[{n}]": file.target for n, (_, file) in enumerate(book.external_links(), 1)}

    def meaning(self, qualifier: str, written: str) -> str | None:
        # Another add-in's function is not ours, even under the same name.
        if qualifier and not _is_addin(self._files.get(qualifier) or unquoted(qualifier), unknown=True):
            return None
        name = _HOST_PREFIXES.sub("", written.upper())
        if name in self._names:
            return name
        service, _, method = name.rpartition(".")
        return method if _ADDIN.upper() in service and method in self._names else None


def _is_addin(file: str, unknown: bool = False) -> bool:
    if re.fullmatch(r"\[[0-9]+\]", file):
        return unknown
    return re.search(rf"{_ADDIN}[^/\\]*\.(?:xlam?|xll)\]?$", unquote(file), re.I) is not None


def _works(file: Relationship) -> bool:
    path = re.sub(r"^file:///(?=[A-Za-z]:|\\)|^file://(?=/)", "", unquote(file.target))
    # A path on a network is never tried: a workbook from elsewhere must not make us call another computer.
    is_local = re.match(r"[A-Za-z]:[\\/]|/(?![\\/])", path) is not None
    return file.kind in _EXCEL_FOLDERS or (is_local and os.path.isfile(path))


def mend(book: Workbook, names: Iterable[str], keep_links: bool) -> int:
    """Rewrite calls in the archive to their bare names. Returns how many there were."""
    calls = Calls(book, names)
    links = book.external_links()
    ours = {n: file for n, (_, file) in enumerate(links, 1) if _is_addin(file.target)}
    kept = {f"[{n}]" for n, file in ours.items() if keep_links and _works(file)}
    count = 0
    links_in_use = set()

    def bare(token: Token) -> str:
        nonlocal count
        name = calls.meaning(token.qualifier, token.text) if token.kind == "call" else None
        if name and token.qualifier not in kept and token.source.upper() != f"{name}(":
            count += 1
            return f"{name}("
        if link := _LINK_NUMBER.match(token.qualifier):
            links_in_use.add(int(link[2]))
        return token.source

    if links or any(_may_need_mending(book.archive.read(part)) for part in _formula_parts(book)):
        _rewrite(book, bare, lambda xml: bool(links) or _has_prefixed_call(xml, calls))
    unused = [n for n in ours if n not in links_in_use]
    if unused:
        _drop_links(book, unused)
    return count


def _may_need_mending(xml: bytes) -> bool:
    """A quick look, to spare a sound workbook the reading of every formula."""
    xml = xml.lower()
    marks = (b"]!", b"_xll.", b"_xludf.", b"_xlfn.", b".xla", b".xll", b"\0")
    return any(mark in xml for mark in marks) or bool(re.search(rb"%b\w*\.\w" % _ADDIN.encode(), xml))


def _has_prefixed_call(xml: str, calls: Calls) -> bool:
    """A closer look, for a prefix on a function of ours. Every calc sheet has `_xlfn.` on one of Excel's."""
    return any(calls.meaning("", name) for pattern in _PREFIXED_CALLS for name in pattern.findall(xml))


def _drop_links(book: Workbook, numbers: list[int]) -> None:
    archive, links = book.archive, book.external_links()
    xml = archive.text(book.part)
    references = list(markup.element("externalReference").finditer(xml))
    for number in reversed(numbers):
        xml = markup.splice(xml, references[number - 1].span(), "")
        if link := links[number - 1][0]:
            archive.unrelate(book.part, link.id)
            archive.remove(link.target)
    if len(numbers) == len(links):
        xml = markup.element("externalReferences").sub("", xml)
    archive.write_text(book.part, xml)

    def renumbered(link: re.Match[str]) -> str:
        return f"{link[1]}[{int(link[2]) - sum(number < int(link[2]) for number in numbers)}]"

    if len(numbers) < len(links):
        _rewrite(
            book,
            lambda token: _LINK_NUMBER.sub(renumbered, token.source) if token.qualifier else token.source,
        )


def _formula_parts(book: Workbook) -> list[str]:
    others = re.compile(r"/(?:charts|drawings|tables|ctrlProps)/[^/]+\.xml$")
    sheets = [link.target for link in book.sheet_links if link.target]
    return [book.part, *sheets, *filter(others.search, book.archive.names)]


def _rewrite(
    book: Workbook, change: Callable[[Token], str], only: Callable[[str], bool] | None = None
) -> None:
    def rewritten(match: re.Match[str], escape: Callable[[str], str]) -> str:
        old = markup.unescape(match[2])
        new = "".join(map(change, tokens(old)))
        return match[0] if new == old else match[1] + escape(new)

    for part in _formula_parts(book):
        old = book.archive.text(part)
        if only and not only(old):
            continue
        new = _FORMULA_ELEMENT.sub(lambda match: rewritten(match, markup.escape), old)
        if "[" in new:
            new = _FORMULA_ATTRIBUTE.sub(lambda match: rewritten(match, markup.quote), new)
        if new != old:
            book.archive.write_text(part, new)
