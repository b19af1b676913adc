def test_analyze_prints_a_row_for_each_reading_best_first(command):
    rows = [line.split("\t") for line in command("analyze", "کتاب‌ها", "گل").stdout.splitlines()]
    assert rows[0][:7] == ["کتاب‌ها", "ketɒːbhɒː", "کتاب", "NOUN", "کتاب+ها", "Number=Plur", "rules"]
    assert [row[1] for row in rows if row[0] == "گل"][:2] == ["ɡol", "ɡel"]
