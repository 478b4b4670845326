"""Bringing a workbook up to date with no spreadsheet program: its values, cases and outdated sheets."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from ecjoint.catalogue.table import key_of
from ecjoint.drawing import SKETCH
from ecjoint.errors import InputError
from ecjoint.hosts.exposed import cell_functions
from ecjoint.schedule import outcomes as checked
from ecjoint.schedule.checking import check_rows
from ecjoint.schedule.forces import LoadCases
from ecjoint.schedule.grid import listed
from ecjoint.sheets import edition, forms, governing, grid, integrity, load_cases, summary, verdict
from ecjoint.sheets.frame.names import ID as FRAME
from ecjoint.sheets.frame.names import PART, home_sheet
from ecjoint.sheets.layout import layout, layout_of
from ecjoint.sheets.opened import BookCases, Opened, prepare, put_input, recalculate_inputs, records_of
from ecjoint.sheets.plain import CALLS
from ecjoint.sheets.reading import calc_sheets, ids_of_sheets, language_of, own_id, shown
from ecjoint.sheets.renewal import form_of, has_lost_catalogue, renew
from ecjoint.sheets.settings import Setting
from ecjoint.sheets.sketches import draw_sketch
from ecjoint.xlsx import Failure, Package

Progress = Callable[[int, int], None]


class Outcome(NamedTuple):
    """What a calc sheet shows. `results` are its single `out_` cells, by JSON key."""

    id: str
    sheet: str
    results: dict[str, Any]
    before: dict[str, Any]


class Report(NamedTuple):
    outcomes: list[Outcome]
    failures: list[Failure]
    messages: list[str]
    """What the user must act on, beyond failed checks and cells."""
    notes: list[str]
    """What was laid out again, and what of the user's was not kept as it was."""
    is_renewed: bool
    """Whether any sheet was replaced, so that the old file is worth keeping."""


class Again(NamedTuple):
    """Asks for every sheet to be laid out again, damaged ones too."""

    lang: str | None = None
    forces: dict[str, LoadCases] | None = None


def regenerate(
    package: Package,
    label: str,
    settings: Sequence[Setting] = (),
    form: str | None = None,
    progress: Progress | None = None,
    again: Again | None = None,
) -> Report:
    """Settings for joints that are not in this workbook are passed over."""
    return _Regeneration(package, label, form, progress, again).run(settings)


class _Regeneration:
    def __init__(
        self, package: Package, label: str, form: str | None, progress: Progress | None, again: Again | None
    ) -> None:
        self.package, self.label, self.progress, self.again = package, label, progress, again
        self.home = home_sheet(package, label)
        self.stored, self.changed = prepare(package, label)
        self.form, self.must_convert = form or form_of(package), form is not None
        self.lang = (again and again.lang) or language_of(package)
        self.notes: list[str] = []
        self.messages: list[str] = []
        self.earlier: list[str] = []
        self.is_renewed = False
        self.lacks_catalogue = not self.home and has_lost_catalogue(package)
        if self.lacks_catalogue:
            package.set_defined_name(CALLS, None)
            self.notes.append(
                "The Catalogue sheet was deleted, so it and the calc sheets are laid out again."
            )

    def run(self, settings: Sequence[Setting]) -> Report:
        package, home = self.package, self.home
        frame_before = shown(package, home) if home else {}
        given = self._apply(settings)
        frame_error = self._rerun_frame(home) if home else ""
        if settings or home:
            recalculate_inputs(package)
        self.book = book = Opened(package, self.label, self.stored, self.changed, given)
        forces = book.cases_with(self.again and self.again.forces)
        outcomes = check_rows(book.rows(forces), forces, advise=False)
        book.add_cautions(outcomes)
        self.has_table = forces is not None
        self.outcomes = {each.row.id: each for each in outcomes}
        self.every = outcomes
        self.cases = {
            id: governing.governed(self.outcomes[id], self.has_table, True)
            for id in book.sheets
            if self.outcomes[id].joint
        }
        self.faults = {
            id: book.fault(sheet, self.outcomes[id]) for id, sheet in book.sheets.items() if sheet.damage
        }
        if self.again:
            self.notes += [
                f"{book.sheets[id].title}: what was typed over its calculation is not kept"
                for id in self.faults
                if id in self.cases
            ]
            self.faults = {id: fault for id, fault in self.faults.items() if id not in self.cases}
        self._add_cases()
        edited = {setting.sheet_among(ids_of_sheets(package).items()) for setting in settings}
        stale = [id for id in self._sound() if self._needs_layout(id, given, edited)]
        if self.earlier:
            self.notes.append(f"Made by an earlier release, and laid out again: {listed(self.earlier)}.")
        failures = self._update(stale)
        # What still differs has an old or edited catalogue, or old functions spelt out.
        if wrong := [id for id in self._sound() if self._difference(id)]:
            self.notes += [
                f"{book.sheets[id].title}: {self._difference(id)}. It is laid out again." for id in wrong
            ]
            failures = self._update(wrong)
        if self._strike_out(frame_error):
            failures = package.recalculate(cell_functions())

        found = [Outcome(id, each.title, self._results(id), each.stored) for id, each in book.sheets.items()]
        if home:
            found.insert(0, Outcome(FRAME, home, _results_of(package, home, frame_error), frame_before))
            self.notes += self.changed.get(home, ())
        for each in outcomes[len(book.sheets) :]:
            self.messages.append(f"{each.row.id or '(no id)'} has no sheet: {each.result.error}")
        return Report(found, failures, self.messages, self.notes, self.is_renewed)

    def _apply(self, settings: Sequence[Setting]) -> dict[str, dict[str, Any]]:
        """Gives the inputs that wait for a new sheet, since an earlier release's has no cell for them."""
        ids, given = ids_of_sheets(self.package, self.label), dict[str, dict[str, Any]]()
        for setting in settings:
            if sheet := setting.sheet_among(ids.items()):
                if waiting := setting.apply(
                    self.package, sheet, not integrity.is_sealed(self.package, sheet)
                ):
                    given.setdefault(sheet, {}).update(waiting)
            elif self.home and setting.id == FRAME:
                from ecjoint.sheets.frame.rerun import set_input

                set_input(self.package, self.home, setting.field, setting.value)
        return given

    def _rerun_frame(self, home: str) -> str:
        """Gives the frame's refusal, if its inputs make none."""
        from ecjoint.sheets.frame.rerun import rerun

        try:
            notes = rerun(self.package, home, self.lang)
        except InputError as error:
            return str(error)
        if notes is not None:
            self.notes += [
                "The frame's sheets were of an earlier release or no longer fitted it, "
                "and are laid out again.",
                *notes,
            ]
            self.is_renewed = self.must_convert = True
            for sheet in calc_sheets(self.package):
                if integrity.awaits_seal(self.package, sheet):
                    integrity.seal(self.package, sheet)
        return ""

    def _sound(self) -> list[str]:
        """The joints that have a result and whose sheets can be given it."""
        return [id for id in self.cases if id not in self.faults]

    def _is_of_frame(self, id: str) -> bool:
        return PART in self.package.defined_names(self.book.sheets[id].title)

    def _add_cases(self) -> None:
        package, table = self.package, self.book.table
        for id in self._sound() if table else ():
            sheet = self.book.sheets[id]
            if (own := own_id(package, sheet.title)) != id and self.cases[id].cases:
                self.notes.append(
                    f"{sheet.title}: another sheet has the id {own!r} too, so this one is {id!r}."
                )
                package.set_value(sheet.title, package.cells_of(sheet.title, grid.INPUT + "id")[0], id)
            for row, values in sheet.added.items():
                assert table
                for key in values.keys() & table.columns.keys():
                    put_input(package, table.sheet, (row, table.columns[key]), values[key])
            if sheet.added:
                names = ", ".join(repr(each["case"]) for each in list(sheet.added.values())[-3:])
                self.notes.append(
                    f"{id}: added to its load cases: {names}{' and more' * (len(sheet.added) > 3)}."
                )
            if isinstance(self.outcomes[id].given, BookCases):
                # A formula stays while its value governs. The table has it too.
                governing.put_forces(package, sheet.title, self.outcomes[id])

    def _needs_layout(self, id: str, given: Mapping[str, Any], edited: set[str | None]) -> bool:
        package, sheet, outcome, cases = self.package, self.book.sheets[id], self.outcomes[id], self.cases[id]
        assert outcome.joint
        if self._is_of_frame(id):
            return False
        if not self.book.is_current(sheet):
            old = None if sheet.title in edited else self.book.outdated(sheet, outcome)
            self.notes += [old] if old else []
            self.earlier.append(sheet.title)
            return True
        if self.again or self.lacks_catalogue or sheet.title in given:
            return True
        if not governing.has_room(package, sheet.title, cases):
            return True
        # The layout that an edit asks for is the user's to ask. That of the governing case is ours to give.
        return bool(cases.cases) and not edition.shows_what_applies(package, sheet.title, outcome.joint)

    def _update(self, stale: Sequence[str]) -> list[Failure]:
        """Lay the `stale` sheets out again, bring the others up to date, and recalculate."""
        package, book = self.package, self.book
        stale = [id for id in stale if not self._is_of_frame(id)]
        if not self.home:
            self._renew(stale)
        for done, (id, sheet) in enumerate(book.sheets.items(), 1):
            outcome = self.outcomes[id]
            if id in self.cases and id not in self.faults:
                if id not in stale:
                    governing.govern(package, sheet.title, outcome, self.cases[id], self.lang)
                    _record(package, sheet.title, outcome, self.lang)
                verdict.withhold(package, sheet.title, "")
            else:
                is_plain = id not in self.faults and outcome.given is None and book.is_current(sheet)
                verdict.withhold(package, sheet.title, "" if is_plain else self._reason(id))
            if self.progress and not stale:
                self.progress(done, len(book.sheets))
        governing.fill_results(package, self.every, self.lang)
        if self.must_convert or stale:
            self.messages = forms.convert(package, self.form)
            for id, sheet in book.sheets.items():
                if id not in self.faults and integrity.is_sealed(package, sheet.title):
                    integrity.seal(package, sheet.title)
        return package.recalculate(cell_functions())

    def _renew(self, stale: Sequence[str]) -> None:
        package, book = self.package, self.book
        ids, front = {each.title: id for id, each in book.sheets.items()}, summary.summary_sheet(package)
        table = load_cases.read_table(package)
        cases = governing.new_cases(self.every) if self.has_table else None
        if cases and table and table.copies and set(table.forces) >= set(cases.forces):
            cases = cases if self.again and (self.again.forces or self.lang != language_of(package)) else None
        is_listed = summary.is_current(package, front, ids) if front else len(ids) < 2
        if not stale and not cases and is_listed:
            return
        sheets = {}
        for id in stale:
            title, joint = book.sheets[id].title, self.outcomes[id].joint
            assert joint
            own = id if self.cases[id].cases else own_id(package, title)
            sheets[title] = replace(joint, id=own), self.cases[id]
        self.notes += renew(package, self.lang, ids, sheets, book.refused, cases, self.progress)
        self.is_renewed = True

    def _reason(self, id: str) -> str:
        if id in self.faults:
            sheet = self.book.sheets[id]
            assert sheet.damage
            return f"{' '.join(sheet.damage)}. Undo that and run ecjoint regen, or run ecjoint check --out."
        error = str(self.outcomes[id].result.error).removeprefix(f"{self.label}, ")
        return f"{error.removesuffix('.')}. Mend that, and run ecjoint regen."

    def _difference(self, id: str) -> str | None:
        found = edition.difference(shown(self.package, self.book.sheets[id].title), self.outcomes[id].result)
        return found and found[1]

    def _strike_out(self, frame_error: str) -> bool:
        """Take away every verdict that Python does not confirm. Gives whether that changed anything."""
        package, no_verdict, is_changed = self.package, layout("common", self.lang).say("NO VERDICT"), False
        for id, sheet in self.book.sheets.items():
            if id in self.faults:
                is_changed |= verdict.strike_out(package, sheet.title, no_verdict)
            elif difference := self._difference(id):
                if id in self.cases:
                    self.faults[id] = f"{sheet.title} differs from ecjoint's own calculation: {difference}"
                verdict.withhold(package, sheet.title, self.faults.get(id) or self._reason(id))
                is_changed = True
        if self.home and frame_error and shown(package, self.home).get("status") != "error":
            verdict.withhold(package, self.home, f"{frame_error}. Mend that, and run ecjoint regen.")
            is_changed = True
        return is_changed

    def _results(self, id: str) -> dict[str, Any]:
        """Python's refusal is more exact than the sheet's: it has the value, and the nearest names."""
        title = self.book.sheets[id].title
        error = self.faults.get(id) or self.outcomes[id].result.error or ""
        return _results_of(self.package, title, error.removeprefix(f"{self.label}, sheet {title!r}, "))


def _results_of(package: Package, sheet: str, error: str) -> dict[str, Any]:
    """What a sheet shows. An `error` takes the place of its verdict."""
    results = shown(package, sheet)
    if results.get("status") in ("pass", "fail") and not error:
        return results
    return results | {
        "status": "error",
        "error": error or results.get("error") or "its verdict's cells are lost",
    }


def _record(package: Package, sheet: str, outcome: checked.Outcome, lang: str) -> None:
    """Record the inputs as they are now, and draw the sketch again if it shows others."""
    joint, is_drawn = outcome.joint, True
    assert joint
    records = records_of(package, sheet)
    for name, field in joint.type.fields.items():
        for cell, record in zip(
            package.cells_of(sheet, grid.INPUT + name), records.get(name, ()), strict=False
        ):
            value = package.value(sheet, cell)
            # Python reads more spellings of a name than the sheet's catalogue lists.
            is_unlisted = field.arg.table and value and key_of(str(value)) not in field.arg.table.keys
            if is_unlisted and isinstance(value, str) and not package.formula(sheet, cell):
                package.set_value(sheet, cell, value := joint.inputs[name])
            if package.value(sheet, record) != (value := None if value == "" else value):
                is_drawn &= not field.is_drawn
                package.set_value(sheet, record, value)
    if not is_drawn:
        words = layout_of(joint.type.name, joint.inputs.get("rules", ""), lang)
        package.replace_picture(sheet, SKETCH, draw_sketch(joint, joint.calculate(), words))
