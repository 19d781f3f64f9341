"""Edge lists, matrices and workbooks."""

from decimal import Decimal

import pytest
from openpyxl import Workbook
from small_files import ARCS, arcs, saved, workbook

from kpaths import KPathsError
from kpaths.formats import AmbiguousCost, read_bytes, read_text


@pytest.mark.parametrize(
    "text",
    [
        "a,b,1.5\nb,c,2",
        "a, b, 1.5\n\n,,\nb , c , 2,\n",
        "a;b;1,5\nb;c;2",
        "a b 1,5\nb c 2",
        "a b 1,5\nb c 2,0",
        "a|b|1.5\nb|c|2",
        "a\t\tb\t1.5\nb\tc 2",
        'a,b,"1,5"\n"b","c","2"',
        "a -> b 1.5\nb -> c 2",
        "a→b:1.5\nb->c 2",
        "a b 1.5 # slow\nb c 2",
        "from,to,2024\na,b,1.5\nb,c,2",
        "a b {'weight': 1.5}\nb c {'weight': 2}",
        "sep=;\nOrigem;Destino;Custo\na;b;1,5\nb;c;2",
        "Duração (min);Nó de destino;Nó de origem\n1,5;b;a\n2;c;b",
        "WEIGHT,TO,FROM\n1.5,b,a\n2,c,b",
        "de,para,peso\na,b,1.5\nb,c,2",
        "id1;id2;temps\r\na;b;1.5\r\nb;c;2",
        "u v w\na b 1.5\nb c 2",
        ",source,target,weight\n0,a,b,1.5\n1,b,c,2",
        "id,from_node_id,to_node_id,length,lanes\n1,a,b,1.5,2\n2,b,c,2,2",
        "Roads of Porto, 1997\n\nsource,target,cost\na,b,1.5\nb,c,2",
        "Roads of Porto\na,b,1.5\nb,c,2",
        "Roads;;\n;;\na;b;1,5\nb;c;2",
        "Exercise 3\na b 1.5\nb c 2",
        "My road network\na b 1.5\nb c 2",
        "# roads, 1997\na b 1.5\n% more\nb c 2",
        ",a,b,1.5\n,b,c,2",
        "source,target,cost\na,b,1.5\nsource,target,cost\nb,c,2",
    ],
)
def test_edge_lists_as_people_write_them(text):
    assert arcs(read_text(text).graph) == [("a", "b", 1.5), ("b", "c", 2)]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1 2 3\n2 3 1\n3 1 4", [("1", "2", 3), ("2", "3", 1), ("3", "1", 4)]),
        ("s a 1\na t 2\nt s 3", [("s", "a", 1), ("a", "t", 2), ("t", "s", 3)]),
        ("s t 5", [("s", "t", 5)]),
        ("a b\nb c", [("a", "b", 1), ("b", "c", 1)]),
        ("1,2\n2,3", [("1", "2", 1), ("2", "3", 1)]),
        ("start end\nend x", [("start", "end", 1), ("end", "x", 1)]),
        ("start a\na b\nstart end", [("start", "a", 1), ("start", "end", 1), ("a", "b", 1)]),
        ("Gate 1,Gate 2\nGate 2,Gate 3", [("Gate 1", "Gate 2", 1), ("Gate 2", "Gate 3", 1)]),
        ("#1,#2,5", [("#1", "#2", 5)]),
        ("São\u00a0Bento,b,1\nb,São Bento,2", [("São Bento", "b", 1), ("b", "São Bento", 2)]),
        ("a,b,1\na,b,2\na,a,0", [("a", "b", 1), ("a", "b", 2), ("a", "a", 0)]),
    ],
)
def test_no_arc_is_mistaken_for_something_else(text, expected):
    assert arcs(read_text(text).graph) == expected


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("source,target,cost\na,b,1\n\nb,c,far", "Line 4, column 'cost': expected a cost.*'far'"),
        ("a b x\nb c 2\nc d 3", "Line 1, column 3: expected a cost.*'x'"),
        ("a b 1\nb c", "Line 2, column 3: expected a cost.*nothing"),
        ("a b\nb c 2\nc d 3", "Line 1, column 3: expected a cost"),
        ("a,b,1\nb,,2", "Line 2, column 2: expected a node's name"),
        ("a,b,nan", "Line 1, column 3"),
        ("from,to,cost\na,b,1,5", "Line 2: expected 3 cells, but found 4"),
        ("a,b,1\nb,c,2,5\nc,d,3", "Line 2: expected 3 cells"),
        ('a,b,1\n"b,c,2\nc,d,3', "Line 2: a quotation mark"),
        ('a,b,"1,234"', "Line 1, column 3: '1,234' could have a decimal mark or a thousands"),
        ("target,cost\na,1\nb,2", "a column for each end"),
        ("source,target,cost", "no arcs"),
        ("A-B 3\nB-C 4", "two nodes and a cost"),
        ("São Bento Trindade 3\nTrindade Bolhão 2", "Line 1: expected 3 cells, but found 4"),
        ("from,to,fuel\na,b,3 l", "Line 2, column 'fuel': expected a cost"),
        ("hello", "two nodes and a cost"),
        (" \n", "no network here"),
        (",a,b\na,0,one\nb,1,0", "Line 2, column 'b': expected a cost"),
        (",a,b,c\na,0,1,2\nd,1,0,2\nc,1,1,0", "Line 3, column 1: expected the row of 'b'"),
        (",a,b,c\na,0,1,2\nb,1,0,2", "3 columns but 2 rows"),
    ],
)
def test_an_error_names_the_line_the_cell_and_what_was_expected(text, message):
    with pytest.raises(KPathsError, match=message):
        read_text(text)


@pytest.mark.parametrize(
    ("typed", "costs"),
    [
        (["2", "2.0", "-1e2", "−3"], [2, 2.0, -100.0, -3]),
        (["1.234,5", "1.234", "1 234,5"], [1234.5, 1234, 1234.5]),
        (["1,234.5", "1,234"], [1234.5, 1234]),
        (["1,234", "2"], [1.234, 2]),
        (["0.30000000000000004", "9007199254740993"], [0.30000000000000004, 9007199254740993]),
        (["0.10000000000000000001", "2"], [Decimal("0.10000000000000000001"), Decimal(2)]),
    ],
)
def test_costs_are_exact(typed, costs):
    graph = read_text("".join(f"s;n{index};{cost}\n" for index, cost in enumerate(typed))).graph
    assert [(cost, type(cost)) for *_, cost in arcs(graph)] == [(cost, type(cost)) for cost in costs]


def test_several_cost_columns_are_asked_about():
    text = "from,to,Distância,time,lanes\na,b,7,2,1"
    with pytest.raises(AmbiguousCost, match="'Distância' and 'time'") as caught:
        read_text(text)
    assert caught.value.choices == ["Distância", "time"]
    assert arcs(read_text(text, weight="distancia").graph) == [("a", "b", 7)]
    assert arcs(read_text("a b 7 2", weight="4").graph) == [("a", "b", 2)]
    with pytest.raises(KPathsError, match="Did you mean 'time'"):
        read_text(text, weight="tiem")


@pytest.mark.parametrize(
    "text",
    [
        "Source,Target,Type,Weight\na,b,Undirected,2",
        "from,to,directed,cost\na,b,false,2",
        "# undirected\na b 2",
        "Rede não orientada\na;b;2",
        "a -- b 2",
    ],
)
def test_a_list_can_say_that_it_is_undirected(text):
    reading = read_text(text)
    assert (reading.graph.is_directed(), reading.direction_assumed) == (False, False)
    assert arcs(reading.graph) == [("a", "b", 2)]


def test_what_is_skipped_is_noted():
    assert "quotation marks" in read_text("São Bento Trindade 3").notes[0]
    notes = read_text("Roads\nfrom,to,cost,lanes\na,b,1,2\n# shut\nc,,,").notes
    for part in ("'Roads'", "1 comment line", "'lanes'", "no target as a node: 'c'"):
        assert any(part in note for note in notes)


@pytest.mark.parametrize(
    "text",
    [
        ",1,2,3\n1,0,5,0\n2,0,0,7\n3,2,0,0",
        "from/to;1;2;3\n1;;5;\n2;;;7\n3;2;;",
        "Costs\n  1 2 3\n1 - 5 -\n2 - - 7\n3 2 - -",
        "1;2;3\n0;5;inf\ninf;0;7\n2;inf;0",
        "0 5 0\n0 0 7\n2 0 0",
        "3\n0 5 0\n0 0 7\n2 0 0",
        "3,2,1,\n0,5,0,1\n7,0,0,2\n0,0,2,3",
    ],
)
def test_matrices_with_and_without_labels(text):
    assert arcs(read_text(text).graph) == [("1", "2", 5), ("2", "3", 7), ("3", "1", 2)]


def test_a_symmetric_matrix_is_undirected_unless_told_otherwise():
    text = "a;b\n0;1,5\n1,5;0"
    assert arcs(read_text(text).graph) == [("a", "b", 1.5)]
    assert not read_text(text).graph.is_directed()
    assert arcs(read_text(text, directed=True).graph) == [("a", "b", 1.5), ("b", "a", 1.5)]


def test_zero_is_a_cost_when_gaps_are_marked():
    reading = read_text(",A,B\na,0,0\nb,-,0")
    assert arcs(reading.graph) == [("a", "b", 0)]
    assert "cost 0" in reading.notes[0]


def test_a_workbook_is_read_from_the_sheet_with_the_arcs():
    data = workbook(Notes=[["About", "us"]], Arcs=[["Roads"], [], ["Origem", "Destino", "Custo"], *ARCS])
    reading = read_bytes(data, "a.xlsx")
    assert arcs(reading.graph) == ARCS
    assert "Read the sheet 'Arcs', and not 'Notes'." in reading.notes


def test_a_workbook_reads_as_it_shows():
    book = Workbook()
    book.active.append([7, 8.0, 0.1 + 0.2])
    book.active["A1"].number_format = "000"
    assert arcs(read_bytes(saved(book), "a.xlsx").graph) == [("007", "8", 0.3)]


def test_a_matrix_in_a_workbook_may_have_short_rows():
    data = workbook(Costs=[[None, "a", "b", "c"], ["a", None, 1], ["b", None, None, 2], ["c"]])
    assert arcs(read_bytes(data, "a.xlsx").graph) == [("a", "b", 1), ("b", "c", 2)]


def test_a_damaged_workbook_is_refused():
    with pytest.raises(KPathsError, match="Save it again"):
        read_bytes(workbook(Arcs=ARCS)[:-100], "a.xlsx")


def test_a_row_added_without_its_direction_follows_the_others():
    reading = read_text("source,target,weight,type\na,b,1,undirected\nb,c,2\n")
    assert not reading.graph.is_directed()
    assert reading.notes == ["Read 1 row with no direction as undirected, like the others."]


@pytest.mark.parametrize(
    "text",
    [
        "(1,2) 4\n(2, 3): 2,5",
        "c(1,2) = 4\nc(2,3) = 2.5",
        "(1,2,4),\n(2, 3, 2.5)",
        "1->2=4\n2->3=2.5",
        "Exercício 3\n\n1 2 4\n2 3 2,5",
        "| from | to | cost |\n|---|:---|---:|\n| 1 | 2 | 4 |\n| 2 | 3 | 2.5 |",
    ],
)
def test_an_exercise_as_a_lecturer_types_it(text):
    assert arcs(read_text(text).graph) == [("1", "2", 4), ("2", "3", 2.5)]


def test_a_row_with_another_separator_is_quoted():
    with pytest.raises(KPathsError, match=r"Line 3: .* separated as in the other rows, but found 'b c 2'"):
        read_text("source,target,cost\na,b,1\nb c 2")
