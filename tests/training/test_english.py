from training.english import entries


def test_vowels_are_stored_with_their_letters():
    text = "computer K AH0 M P Y UW1 T ER0\nnew N UW1\nnation N EY1 SH AH0 N # a note\n"
    assert entries(text) == [
        "computer\tK AH0o M P Y UW1u T ER0e",
        "new\tN UW1w",
        "nation\tN EY1a SH AH0 N",
    ]


def test_variants_and_possessives_are_left_out():
    assert entries("new(2) N Y UW1\ncat's K AE1 T S\na.m. EY2 EH1 M\n") == []
