"""What a calculation records."""

from ecjoint.calc import Calculation


def test_a_text_is_listed_once_and_applies_if_any_step_says_so():
    c = Calculation()
    for text, applies in (("a", False), ("b", False), ("a", True), ("b", False), ("a", False)):
        c.note(text, applies)
        c.warn(text, applies)
    assert list(c.record.notes.items()) == list(c.record.warnings.items()) == [("a", True), ("b", False)]
