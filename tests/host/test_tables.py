from pathlib import Path

import pytest

from kulman import InputError
from kulman.tables import read_numbers

ROWS = [(0, 0), (12.5, 0.25), (90, -1200.5)]


def read(text, encoding="utf-8", columns=2):
    Path("law.csv").write_bytes(text.encode(encoding))
    return read_numbers(Path("law.csv"), "phases[1].table", columns)


@pytest.mark.parametrize(
    "text",
    [
        "0,0\n12.5,0.25\n90,-1200.5",
        "angle, lift\r\n0, 0\r\n12.5, 0.25\r\n90, -1.2005E+03\r\n",
        "кут;хід\r0;0\r12,5;0,25\r90;−1\u00a0200,5\r",
        "Закон руху, варіант 12;\n;\nφ, °;s, мм\n\n0;0\n;\n12,5;0,25\n90;-1200,5\n;\n",
        "Варіант;12\nкут;хід\n0;0\n12,5;0,25\n90;-1200,5",
        "2024\nкут;хід\n0;0\n12,5;0,25\n90;-1200,5",
        "кут\tхід\n0\t0\n12,5\t0,25\n90\t-1200,5",
        'sep=,\n"0","0"\n"12,5","0,25"\n"90","-1200,5"',
        ";кут;хід;\n;0;0;\n;12,5;0,25;\n;90;-1200,5;",
        "# measured\n  0    0\n 12.5  0.25\n# more\n 90 -1200.5",
    ],
)
def test_spreadsheet_forms_give_the_same_rows(text):
    assert read(text) == ROWS


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1251"])
def test_encodings(encoding):
    assert read("кут;хід\r\n0;0\r\n12,5;0,25\r\n90;-1200,5\r\n", encoding) == ROWS


def test_one_column_with_decimal_commas():
    assert read("хід\n1\n2,5\n", columns=1) == [(1,), (2.5,)]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a,s\n0,0\n12,5,0,25\n", "Line 3 has 4 values instead of 2.*decimal mark"),
        ("a;s\nO;0\n1;1\n2;2", 'line 2, "O" is not a number'),
        ("0;0\n1;\n2;2", "Line 2 has 1 value instead of 2"),
        ("a,s\n#N/A,0\n1,1\n2,2", 'line 2, "#N/A"'),
        ("a,s,note\n0,0,start\n1,1,end", 'line 2, "start"'),
        ("0;0\n1;nan", "line 2"),
        ("0;0\n1;1e999", "line 2"),
        ("0;0\n1;1\nРазом;1", "line 3"),
        ("0;0;0\n1;1;1", "Line 1 has 3 values"),
        ('0,0.5\n1,"1,250"', 'line 2, "1,250" may be 1.250 or 1250'),
        ("1 200,5\n2 300,5", "Line 1 reads both"),
        ("кут;хід\n", "no row of numbers"),
        ("", "no row of numbers"),
        ("PK\x03\x04", "Excel"),
    ],
)
def test_bad_or_ambiguous_tables_are_refused(text, message):
    with pytest.raises(InputError, match=rf"phases\[1\]\.table: law\.csv: .*{message}"):
        read(text)
