import csv
import json
from pathlib import Path

import pytest

DEVIATORS = "seven-nodes -k 4 -a generalised-yen -a eppstein -a mps"


def test_the_table_has_totals_and_findings(kpaths):
    status, out, err = kpaths(f"compare {DEVIATORS}")
    assert (status, err) == (0, "")
    assert out.splitlines()[1].split() == ["Generalised", "Yen", "4", "18", "10", "2", "16", "1"]
    assert "agree on the costs of the first 4 walks." in out


def test_json_and_csv_give_the_same_counts_at_every_k(kpaths):
    data = json.loads(kpaths(f"compare {DEVIATORS} --format json").out)
    sizes = {name: [row["tree_nodes"] for row in rows] for name, rows in data["algorithms"].items()}
    assert sizes == {"generalised-yen": [8, 8, 14, 18], "eppstein": [10, 10, 14, 18], "mps": [8, 8, 14, 18]}
    assert (data["version"], data["costs_agree"], data["stopped"]) == (1, True, {})
    assert list(csv.DictReader(kpaths(f"compare {DEVIATORS} --format csv").out.splitlines())) == [
        {"algorithm": name, **{field: str(value) for field, value in row.items()}}
        for name, rows in data["algorithms"].items()
        for row in rows
    ]


def test_a_spent_budget_keeps_the_counts_and_the_chart(kpaths):
    line = "compare seven-nodes -k 9 -a generalised-dijkstra -a mps --budget 50 --format json -o chart.html"
    status, out, err = kpaths(line)
    assert status == 3
    assert [len(rows) for rows in json.loads(out)["algorithms"].values()] == [2, 9]
    assert "spent its budget of 50" in err
    assert "Stopped early" in Path("chart.html").read_text(encoding="utf-8")


def test_a_users_names_stay_text_in_the_chart(kpaths):
    Path("own.csv").write_text("from,to,cost\n<marquee>,b,0.1\nb,=1+1,0.2\n")
    status, out, _ = kpaths("compare own.csv -s <marquee> -t =1+1 -k 2 -a yen -a mps --format csv -o a.html")
    page = Path("a.html").read_text(encoding="utf-8")
    assert status == 0
    assert out.splitlines()[1].endswith(",0.3")
    assert "From &lt;marquee&gt; to =1+1" in page
    assert "<marquee>" not in page


def test_no_route_is_not_an_error(kpaths):
    status, _, err = kpaths("compare dag -s 5 -t 1 -a yen -a mps -o chart.html")
    assert status == 0
    assert "There is no route from 5 to 1." in err


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("dag", "two or more"),
        ("dag -a mps -a mps", "two or more"),
        ("dag -a mps -a yenn", "yen"),
        ("dag -a mps -a dijkstra", "different problems"),
        ("dag -a yen -a kim", "needs an undirected network"),
        ("dag -a yen -a mps -k 0", "K must be"),
        ("dag -a yen -a mps -o chart.png", ".html"),
        ("grid:rows=0 -a yen -a mps", "rows"),
    ],
)
def test_bad_input_is_explained(kpaths, words, cause):
    status, out, err = kpaths(f"compare {words}")
    assert (status, out) == (2, "")
    assert cause in err
