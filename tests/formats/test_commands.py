"""info, catalog and the GRAPH argument."""

import chromideal as ci


def test_info(cli, saved):
    path = saved("p edge 12 3\ne 1 2\ne 2 1\ne 3 3\nf 1 2\n")
    status, out, err = cli("info", path)
    assert (status, err) == (0, "chromideal: warning: dropped the loop at vertex 3\n")
    assert out.splitlines() == [
        "Format: dimacs",
        "Vertices: 12",
        "Edges: 1",
        "Labels: 1, 2, 3, 4, 5, 6, ..., 12",
        "Vertices with a list of colors: 1",
    ]
    fields = cli("info", path, "--json").json
    assert list(fields) == ["format", "vertices", "edges", "input", "route", "seconds", "warnings"]
    assert (fields["format"], fields["vertices"], fields["edges"]) == ("dimacs", 12, 1)


def test_options_reach_the_reader(cli, saved):
    path = saved("Di,Ed\nAl,Bo\nBo,Cy\n")
    assert cli("info", path).status == 2
    assert cli("info", path, "--header", "--json").json["edges"] == 2
    assert cli("info", path, "--no-header", "--json").json["edges"] == 3
    assert cli("info", saved("0 0\n0 0\n"), "--format", "matrix", "--json").json["vertices"] == 2
    assert cli("info", saved("BW\nBw\n"), "--index", 2, "--json").json["edges"] == 3


def test_a_file_wins_over_the_catalog_but_a_folder_does_not(cli, saved, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    saved("1 2\n", "petersen")
    (tmp_path / "xu16").mkdir()
    assert cli("info", "petersen", "--json").json["vertices"] == 2
    assert cli("info", "xu16", "--json").json["format"] == "catalog"


def test_a_graph6_string_comes_after_files(cli, saved, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for word, counts in ("IheA@GUAo", [10, 15]), (":Fa@x^", [7, 4]), (">>graph6<<Bw", [3, 3]):
        fields = cli("info", word, "--json").json
        assert [fields["vertices"], fields["edges"]] == counts
    saved("1 2\n", "Bw")
    assert cli("info", "Bw", "--json").json["format"] == "edgelist"
    for word in "IheA@GUA", "Edge", "data", ":", "Bw\nBw":
        assert "nor a graph6 string" in cli("info", word).err


def test_what_names_no_graph(cli):
    assert "did you mean petersen?" in cli("info", "peterson").err
    for arguments in ["x" * 5000], [""], ["."], ["xu16", "--index", 2]:
        assert cli("info", *arguments).status == 2


def test_names_cannot_drive_the_terminal(cli, saved):
    outcome = cli("info", saved("a\x1b[2J b\nb c\n"))
    assert outcome.status == 0
    assert "\x1b" not in outcome.out


def test_catalog(cli):
    assert [line.split()[0] for line in cli("catalog").out.splitlines()] == list(ci.catalog())
    assert cli("catalog", "--json").json["graphs"] == ci.catalog()


def test_edges_whose_ends_have_hyphens_keep_apart_in_json(cli, saved):
    path, names = saved("from,to\na-b,c\na,b-c\n"), ['"a-b"-c', 'a-"b-c"']
    assert list(cli("member", path, "x1", "-k", 2, "--edges", "--json").json["colors"]) == names
    assert list(cli("alon-tarsi", path, "--edges", "--json").json["exponents"]) == names
