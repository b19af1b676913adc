"""No cell of a table for a spreadsheet is a formula."""

from farsi_ttp._base.spreadsheet import spreadsheet_row


def test_formulas_are_guarded_and_other_cells_stay():
    row = spreadsheet_row(["=1+1", "+98", " -5", "@ali", '"=A1"', "a=b", "کتاب", 3, ""])
    assert row == "'=1+1\t'+98\t' -5\t'@ali\t'\"=A1\"\ta=b\tکتاب\t3\t"


def test_a_cell_cannot_open_another():
    assert spreadsheet_row(["a\t=1\n@b"]) == "a =1 @b"
