"""The lists of misses: how a run is compared with one, and what an update writes."""

import unittest

from checks.cases import Case
from checks.conformance import misses

TEXT = """cases: 4

reason: A Duration has no code
  a.json => drt-1
  b.json => drt-1 format
"""
LISTED = misses.parse(TEXT)
A, B, C, D = Case("a.json", "drt-1"), Case("b.json", "drt-1 format"), Case("c.json"), Case("d.json")


class Comparison(unittest.TestCase):
    def test_the_listed_misses_are_no_change_whatever_their_messages(self):
        self.assertEqual(misses.changes(LISTED, [Case("a.json", "drt-1", "new words"), B, C, D]), [])

    def test_a_new_miss_is_named_with_its_message(self):
        run = [A, B, C, Case("d.json", "ele-1", "Patient.name: empty")]
        self.assertEqual(misses.changes(LISTED, run), ["new miss: d.json => ele-1 (Patient.name: empty)"])

    def test_a_gain_does_not_make_up_for_a_loss(self):
        run = [Case("a.json"), B, Case("c.json", "drt-1"), D]
        expected = ["new miss: c.json => drt-1", "listed, but no longer misses: a.json"]
        self.assertEqual(misses.changes(LISTED, run), expected)

    def test_other_rules_are_a_change(self):
        run = [A, Case("b.json", "format"), C, D]
        self.assertEqual(misses.changes(LISTED, run), ["changed from `drt-1 format`: b.json => format"])

    def test_a_passing_case_that_is_gone_is_a_change(self):
        self.assertEqual(misses.changes(LISTED, [A, B, C]), ["the suite has 3 cases, and its list says 4"])

    def test_cases_of_one_name_are_told_apart(self):
        expected = ["new miss: a.json (2) => drt-1", "listed, but no longer misses: a.json"]
        self.assertEqual(misses.changes(LISTED, [Case("a.json"), A, B, C]), expected)


class Reasons(unittest.TestCase):
    def test_a_reason_covers_only_its_own_paragraph(self):
        listed = misses.parse(TEXT + "\n  c.json => uri\n\nreason:  \n  d.json => uri\n")
        self.assertEqual(misses.unexplained(listed), ["listed with no reason: c.json", "listed with no reason: d.json"])

    def test_an_update_keeps_known_reasons_and_leaves_new_ones_blank(self):
        run = [Case("a.json"), B, Case("c.json", "uri"), Case("d.json", "ele-1"), Case("e.json", "uri")]
        self.assertEqual(
            misses.text_of(misses.updated(LISTED, run)),
            "cases: 5\n\nreason: A Duration has no code\n  b.json => drt-1 format\n\n"
            "reason:\n  d.json => ele-1\n\nreason:\n  c.json => uri\n  e.json => uri\n",
        )

    def test_what_an_update_writes_matches_its_run(self):
        run = [Case(" two\nlines", 'x => "y"\n'), A, A]
        self.assertEqual(misses.changes(misses.parse(misses.text_of(misses.updated(LISTED, run))), run), [])


class Text(unittest.TestCase):
    def test_a_mistake_is_refused_with_its_line(self):
        mistakes = {"": "line 1", TEXT + "  c.json": "line 6 must", TEXT + "  a.json => uri": "line 6 lists a.json"}
        for text, message in mistakes.items():
            with self.subTest(message), self.assertRaisesRegex(misses.ListError, message):
                misses.parse(text)


class Committed(unittest.TestCase):
    """These need no public data, so they hold for every contributor."""

    suites = sorted(file.stem for file in misses.FOLDER.glob("*.txt"))

    def test_each_miss_has_a_reason(self):
        self.assertEqual([line for suite in self.suites for line in misses.unexplained(misses.read(suite))], [])

    def test_the_manual_has_the_score_of_each_list(self):
        page = misses.PAGE.read_text(encoding="utf-8")
        self.assertEqual(sorted(suite for _, suite in misses.SCORE.findall(page)), self.suites)
        self.assertEqual(page, misses.with_scores(page), "run .ci/steps/conformance --update")
