"""Spreadsheets of several countries in the playground: loaded, solved, fitted and saved."""

import csv
import io
import json
import subprocess
import sys
from urllib.parse import unquote

import pytest

import browser

LOAN = "pay = P r / (1 - (1 + r)^-n)"
RATE = "0.00520"


def load(page, folder, text, encoding="utf-8"):
    file = folder / "given.csv"
    file.write_bytes(text.encode(encoding))
    page.find("#file").send_keys(str(file))
    page.shows("#columns", " of ")


def saved(page, folder, delimiter):
    page.driver.execute_cdp_cmd(
        "Browser.setDownloadBehavior",
        {"behavior": "allow", "downloadPath": str(folder)},
    )
    page.find("#save").click()
    file = page.until(
        lambda: next((f for f in folder.glob("bracket.?sv") if f.stat().st_size), None)
    )
    text = file.read_bytes().decode("utf-8-sig")
    return list(csv.reader(io.StringIO(text, newline=""), delimiter=delimiter))


@pytest.mark.parametrize(
    "data",
    [
        "x\ty\n1.5\t3\n2.5\t5\n",
        "x,y\r\n1.5,3\r\n\r\n2.5,5",
        "x;y\n1,5;3\n;\n2,5;5",
        "\ufeffx\ty\n1,5\t3\n2,5\t5",
        'Run 4, by hand\n\n"x","y"\n"1,5",3\n"2,5",5',
        "Results;\nYear: 2024\nx;y;\n1,5;3;\n2,5;5;",
        "name,x,y\nfirst,15e-1,300%\nsecond,2.5,5",
        "x,y\n(s),-\n1.5,3\n2.5,5",
    ],
)
def test_columns_in_any_dialect_become_lists(playground, data):
    playground.paste("#data", data)
    playground.search("sum(y, (v, i) => v - slope x[i])")

    assert playground.text("#places b") == "slope = 2"


@pytest.mark.parametrize(
    "data, cause",
    [
        ("1\t2\n3\t4", "No row of names"),
        ("y,z\n1,5,2,5", "Line 2 has 4 cells"),
        ("y\tz\n1,5\t1\n2.5\t2", '"1,5" on line 2 has a decimal comma'),
        ("y;z\n5 kg;1\n6 kg;2", "y holds no numbers"),
        ("y,y\n1,2", "Two columns are named y"),
        ("y,z\n1,2\n\n,3", "no value on line 4"),
        ("y\n1\nsix", 'text "six" on line 3'),
        ('y,z\n1,2\n"3,4', "line 3 is never closed"),
    ],
)
def test_data_with_no_one_reading_is_refused_by_its_cause(playground, data, cause):
    playground.paste("#data", data)
    playground.search("x = mean(y)")

    assert cause in playground.text("#detail")


@pytest.mark.parametrize(
    "delimiter, amount, payment",
    [
        (";", "8.900,00 €", "210,00 €"),
        (";", "8.900", "210,0"),
        (";", "8.900 €", "210 €"),
        (";", "8\u202f900,00\xa0€", "210"),
        (";", "CHF 8’900.00", "210"),
        (";", "R$ 8.900,00", "210"),
        (",", '"$8,900.00"', "$210.00"),
        (",", '"8,900"', "210"),
        (",", '"₹8,900"', "210"),
        ("\t", "8 900,00 kr", "210"),
        ("\t", "8,900", "210.00"),
        (",", "￥８９００", "210"),
    ],
)
def test_money_is_read_as_spreadsheets_save_it(playground, delimiter, amount, payment):
    rows = [["P", "n", "pay"], [amount, "48", payment]]
    playground.paste("#data", "\n".join(map(delimiter.join, rows)))
    playground.search(LOAN)

    assert RATE in playground.text("#table")
    assert playground.text("#preview tbody") == "2890048210"


@pytest.mark.parametrize("amount", ["($1,250.50)", "1.250,50-", "−1 250,5 €"])
def test_a_negative_amount_is_read_as_accountants_write_it(playground, amount):
    playground.paste("#data", f"P\tn\n{amount}\t1")
    playground.search("x = P")

    assert playground.text("#table td:nth-child(2)") == "-1250.5"


@pytest.mark.parametrize("data", ["P;n\n8.900;1", "P\tn\n8,900\t1", "P\n8.900"])
@pytest.mark.parametrize("meant", ["8.9", "8900"])
def test_two_readings_are_settled_by_one_click(playground, data, meant):
    playground.paste("#data", data)
    playground.search("x = P")
    assert "which number" in playground.text("#detail")

    playground.press(meant, "#error")
    assert playground.text("#table td:nth-child(2)") == meant

    playground.driver.refresh()
    playground.shows("#table td:nth-child(2)", meant)


def test_a_comma_in_the_only_title_makes_no_second_column(playground):
    playground.paste("#data", "Mass, kg\n1,5\n2,5")
    playground.search("x = mean(Mass_kg)")

    assert playground.text("#places b") == "x = 2"


def test_a_saved_table_is_the_users_file_with_columns_added(playground, tmp_path):
    given = [
        ["Kredite 2026"],
        ["id", "Land", "Konto", "Teil", "P", "n", "pay"],
        ["00001", "NA", "123456789012345678", '"A" pipe', "8.900,00 €", "48", "210"],
        ["12E3", " Ö ", "-123456789012345679", "=1+1", "12.000,00 €", "48", "-5"],
        ["02134", "DE", "", "b", "offen", "48", "300"],
        ["4", "DE", "", "c", "1.000,00 €", "", "300"],
        ["Summe", "", "", "", "21.900,00 €", "144", "805"],
        ["* Stand: 31.12."],
    ]
    load(playground, tmp_path, "\r\n".join(map(";".join, given)), "cp1252")
    playground.search(LOAN)

    assert "1 of 4 rows solved" in playground.text("h2")
    assert "2 rows with the doubt params" in playground.text("#warnings")
    assert "Konto" not in unquote(playground.driver.current_url)
    title, header, *rows = saved(playground, tmp_path, ";")
    given[3][3] = "'=1+1"
    given[-1] += [""] * 6
    assert [title, header[:7], *(row[:7] for row in rows)] == given
    assert header[7:9] == ["r", "doubt"]
    assert [row[7][:7] for row in rows] == [RATE.replace(".", ",")] + [""] * 5
    assert [row[8] for row in rows][2:] == ["params", "params", "total", "note"]
    assert 'P has the text "offen" on line 5' in rows[2][-1]

    playground.driver.refresh()
    playground.shows("#table", "123456789012345678")


@pytest.mark.parametrize(
    "last, rows",
    [("Yhteensä,6,60", 3), ("Total (3 loans),1,1", 3), (",6,", 3), ("d,4,40", 4)],
)
def test_a_total_is_left_out_unless_the_user_keeps_it(playground, last, rows):
    playground.paste("#data", f"name,a,b\na,1,10\nb,2,20\nc,3,30\n{last}")
    playground.search("x^3 = a")
    assert f"{rows} of {rows} rows" in playground.text("h2")

    if rows == 3:
        playground.unfold("data")
        playground.press("Use as data")
        assert "4 of 4 rows" in playground.text("h2")


def test_a_dropped_file_may_have_a_column_of_options(playground, tmp_path):
    playground.driver.execute_script(
        "const dataTransfer = new DataTransfer();"
        "dataTransfer.items.add(new File([new Uint8Array(arguments[0])], 'rows.csv'));"
        "document.body.dispatchEvent(new DragEvent('drop', {dataTransfer, bubbles: true}))",
        list('@name\tc\tguess\n"=1+1\né"\t4\t-1\n-b\t2.25\t1'.encode("utf-16")),
    )
    playground.shows("#columns", "2 rows of name, c, guess")
    playground.search("x^2 = c")

    rows = saved(playground, tmp_path, "\t")
    assert [row[0] for row in rows] == ["'@name", "'=1+1\né", "'-b"]
    assert [float(row[3]) for row in rows[1:]] == pytest.approx([-2, 1.5])


@pytest.mark.parametrize("size", [browser.DESKTOP, browser.PHONE])
def test_columns_and_a_curve_give_a_fit(playground, size):
    playground.resize(size)
    playground.paste("#data", "t\ty\n0\t9,8\n1\t6,2\n2\t3,6\n3\t2,3")
    playground.search("y = 10 exp(-k t)")

    assert "k = 0.4949" in playground.text("#places")
    assert "95% interval: 0.4565" in playground.text("#places")
    playground.find("#fit .curve")
    assert len(playground.driver.find_elements("css selector", "#fit circle")) == 4

    playground.press("Solve each row for k instead")
    assert "3 of 4 rows solved" in playground.text("h2")


def test_the_snippets_of_the_largest_table_run_as_copied(playground, tmp_path):
    count = 100_000
    load(playground, tmp_path, "c\n" + "\n".join(f"{i}.25" for i in range(count)))
    playground.search("2x = c")
    assert f"{count} of {count} rows" in playground.text("h2")
    playground.unfold("json")
    playground.until(lambda: playground.text("#curl"))

    printed = {
        name: subprocess.check_output(
            [program], input=playground.text(f"#{name}"), text=True
        )
        for name, program in (("curl", "sh"), ("python", sys.executable))
    }
    answer = json.loads(printed["curl"])
    assert answer["solution"][-1] == pytest.approx(49999.625)
    assert printed["python"].strip() == str(answer)
