from kulman.note.style import capitals


def test_a_heading_keeps_the_case_of_tolerance_classes_and_symbols():
    assert capitals("Посадка Ø48 H8/f8, js6 і $d_{в}$") == "ПОСАДКА Ø48 H8/f8, js6 І $d_{в}$"
    assert capitals("The fit H7/p6") == "THE FIT H7/p6"
