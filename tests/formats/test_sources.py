"""Encodings, compression, standard input and the limits."""

import bz2
import codecs
import gzip
import io
import lzma
import resource
import subprocess
import sys
from compression import zstd

import pytest

import chromideal as ci
from chromideal import limits
from chromideal.formats import text as text_module
from chromideal.formats.source import open_bytes

TEXTS = {
    "from;to\nZoë;Œil\n": "Zoë-Œil",
    "c Zoë\np edge 2 1\ne 1 2\n": "1-2",
    "A_\n": "0-1",
    "graph { Zoë -- b }": "Zoë-b",
    'graph [ node [ id 0 label "Zoë" ] ]': "Zoë",
    '<?xml version="1.0"?>\n<graphml><graph><node id="Zoë"/></graph></graphml>': "Zoë",
    '*Vertices 1\n1 "Zoë"\n': "Zoë",
    "%%MatrixMarket matrix coordinate pattern general\n2 2 1\n1 2\n": "1-2",
}
COMPRESSORS = [gzip.compress, bz2.compress, lzma.compress, zstd.compress]


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_encodings_and_line_endings(load, encoding, newline):
    for text, outline in TEXTS.items():
        assert load(text.replace("\n", newline).encode(encoding)).outline == outline


def test_a_name_is_the_same_on_a_line_with_a_stray_byte(load):
    assert load("Zoë Al\nZoë ".encode() + b"L\xe9a\n").outline == "Al-Zoë Léa-Zoë"


@pytest.mark.parametrize("compress", [bytes, *COMPRESSORS])
def test_compressed_standard_input(monkeypatch, load, compress):
    for text in TEXTS:
        data = compress(text.encode("utf-16"))
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(data)))
        assert ci.read_graph("-") == load(data).graph == load(text).graph


@pytest.mark.parametrize("compress", COMPRESSORS)
def test_joined_and_damaged_archives(saved, compress):
    data = compress(b"Bw\n" * 1000)
    with open_bytes(saved(data + data)) as stream:
        assert stream.readlines() == [b"Bw\n"] * 2000
    with pytest.raises(ci.InputError, match="cut short"):
        ci.read_graph(saved(data[:-5]), index=1000)
    with pytest.raises(ci.InputError, match="cannot read"):
        ci.read_graph(saved(data[:12] + bytes(8) + data[20:]))


@pytest.mark.parametrize("padding", range(5))
def test_line_numbers_survive_a_line_ending_that_is_split_between_blocks(load, padding):
    with pytest.raises(ci.InputError, match="line 30002"):
        load("#" + " " * padding + "\r\n" + "1 2\r\n" * 30_000 + "3\r\n")


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"PK\3\4rest", "save it as CSV"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0", "binary data"),
        (codecs.BOM_UTF16_LE + b"1\0 \0\x00\xd82\0", "damaged"),
    ],
)
def test_what_is_not_text(load, data, message):
    with pytest.raises(ci.InputError, match=message):
        load(data)


def test_what_cannot_be_opened(tmp_path):
    for source in tmp_path, tmp_path / "absent", "nul\0", "x" * 5000, 7:
        with pytest.raises(ci.InputError):
            ci.read_graph(source)
    with pytest.raises(ci.InputError, match="the formats are dimacs"):
        ci.read_graph(tmp_path, format="csv")


HUGE = [
    "p edge 99999999999 1\ne 1 2\n",
    "p edge 5 99999999999\ne 1 2\n",
    f"p edge {'9' * 5000} 1\n",
    "p tw 99999999999 1\n1 2\n",
    "21\np edge 99999999999 1\n\0",
    "17\np edge 9999999 1\n\0",
    "~~~~~~~~\n",
    ":~~~~~~~~\n",
    "*Vertices 99999999999\n",
    "%%MatrixMarket matrix coordinate pattern general\n99999999999 99999999999 1\n1 2\n",
    "%%MatrixMarket matrix coordinate pattern general\n5 5 99999999999\n1 2\n",
    "99999999999\n1 2\n",
    "graph {{ {{ {0} }} -- {{ {0} }} }}".format(" ".join(map(str, range(15_000)))),
]


@pytest.mark.parametrize("text", HUGE, ids=lambda text: text[:70])
def test_huge_sizes_are_refused(load, text):
    with pytest.raises(ci.InputError, match="limit of"):
        load(text)


@pytest.mark.unsanitized
def test_huge_sizes_are_refused_under_a_cap_of_one_gigabyte(saved):
    paths = [str(saved(text, str(number))) for number, text in enumerate(HUGE)]
    script = (
        "import sys; from chromideal.cli.main import run; "
        "print(*(run(['info', path]) for path in sys.argv[1:]))"
    )
    done = subprocess.run(
        [sys.executable, "-c", script, *paths],
        capture_output=True,
        text=True,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (1 << 30, 1 << 30)),
        check=True,
    )
    assert done.stdout.split() == ["2"] * len(HUGE)


@pytest.mark.parametrize("filling", [b"\n", b"c\n", b"x", b"\0", b"e 1 2\n"])
def test_a_decompression_bomb_stops_at_a_limit(monkeypatch, load, filling):
    monkeypatch.setattr(limits, "MAX_INPUT_BYTES", 1 << 20)
    monkeypatch.setattr(text_module, "MAX_LINE_BYTES", 1 << 19)
    bomb = gzip.compress(b"p edge 2 1\n") + gzip.compress(filling * (1 << 20)) * 2000
    with pytest.raises(ci.InputError, match=r"limit of|binary data"):
        load(bomb)


@pytest.mark.parametrize("row", ["{} 0\n", "v{} hub\n", "{}-0\n", "{}: 0\n"])
@pytest.mark.parametrize("limit", ["MAX_VERTICES", "MAX_EDGES"])
def test_undeclared_sizes_stop_at_a_limit(monkeypatch, load, row, limit):
    monkeypatch.setattr(limits, limit, 100)
    with pytest.raises(ci.InputError, match="limit of 100"):
        load("".join(map(row.format, range(2, 500))))


def test_a_time_limit_stops_reading(load):
    endless = gzip.compress(b"p edge 2 1\n") + gzip.compress(b"n 1 1\n" * (1 << 20)) * 500
    with pytest.raises(ci.LimitReached), ci.limited(seconds=0.05):
        load(endless)
    assert load("1 2").outline == "1-2"
