"""DOT means what it means to Graphviz, within our limits and with our line numbers."""
import random
import subprocess

import pytest
from reading import expect, read, short


def random_statements(draw, depth):
    def node():
        return draw.choice(["a", "b", "c", '"d"', "5", "-1.5", '"a" + "b"', "<c>", "a:p", "b:p:n"])

    def end():
        if depth < 3 and draw.random() < 0.3:
            opening = draw.choice(["", "subgraph ", "subgraph s ", 'SubGraph "t" '])
            return opening + "{" + random_statements(draw, depth + 1) + "}"
        return ", ".join(node() for _ in range(draw.choice([1, 1, 1, 2])))

    def settings():
        return "".join(f"[{draw.choice(['', 'key=k,', 'color=red;'])} weight={draw.randint(1, 99)}]"
                       for _ in range(draw.randint(0, 2)))

    kinds = [lambda: " -> ".join(end() for _ in range(draw.randint(2, 3))) + settings(), end,
             lambda: f"edge [weight={draw.randint(1, 99)}]", lambda: "rank=same",
             lambda: "node [weight=0]"]
    return "".join(draw.choices(kinds, [5, 1, 1, 1, 1])[0]() + draw.choice(
        [" ", ";", "\n", " /* a -> a */ ", " // }\n"]) for _ in range(draw.randint(0, 3)))


@pytest.mark.parametrize("seed", range(60))
def test_random_programs_give_the_arcs_that_graphviz_finds(seed):
    draw = random.Random(seed)
    text = "strict " * (seed % 3 == 0) + "digraph { edge [weight=7] " + "".join(
        random_statements(draw, 0) for _ in range(3)) + "}"
    if seed % 3 == 0:  # With keys, a strict graph depends on where Graphviz's strings lie.
        text = text.replace("key=k,", "")
    plain = text.replace("<c>", " c ")  # Versions of Graphviz disagree on whether those are one.
    theirs = subprocess.run(["gvpr", 'E {print(tail.name, " ", head.name, " ", weight)}'],
                            input=plain, capture_output=True, text=True, check=True).stdout
    assert sorted(read(text)[0]) == sorted(theirs.splitlines())


def group(prefix, size):
    return "{" + " ".join(f"{prefix}{i}" for i in range(size)) + "}"


@pytest.mark.parametrize("body, arcs, message", [
    ('"%1" -> "%2" [weight=+15e-1]', "%1 %2 1.5", ""),
    ("z -> {c b} -> a [weight=1]", "z b 1, z c 1, b a 1, c a 1", ""),
    ("z -> {z x} -> x [weight=1]", "z x 1, z z 1, x x 1, z x 1", ""),
    ("y -> {y x} -> c [weight=1]", "y x 1, y y 1, x c 1, y c 1", ""),
    ("a -> b [weight=1, label=1, dir=forward, penwidth=2]", "a b 1", ""),
    ("subgraph s {a} subgraph <s> {} -> <%b> [<weight>=<1>]", "a %b 1", ""),
    ("a -> b [weight=1, key=k] <a> -> b [weight=2, key=<k>]", "a b 2", ""),
    ("a -> b [weight=1, label=5]", "a b 1", "passing over 'label'"),
    ("a -> b [weight=1, dir=both]", "a b 1", "passing over 'dir'"),
    ('x [label="\n\n"]\na -> {b c} [weight=1]\nb -> a [weight=x]', 2, "g:5: the weight 'x'"),
    ('x [label="\n\n"]\na -> ]\nb -> a', 2, "g:4: bad DOT: ']'"),
    ("a -- b", 2, "'--'"), ("1a -> b", 2, "quotes"), ('a -> "b', 2, "never closed"),
    ("a -> b } digraph {", 2, "more follows"), ("a -> b {", 2, "ends too early"),
    (group("a", 2000) + "->" + group("b", 2000), 3, "groups of nodes pass the limit"),
    ("subgraph s " + group("a", 500) + "subgraph s {} -> subgraph s {}" * 9, 3, "groups of nodes"),
    ("".join(f"n{i} [k{i}=1]" for i in range(3000)), 3, "attributes"),
    (f'edge [label="{"x" * 99999}"]' + group("a", 300) + "->" + group("b", 300), 3, "attributes"),
    ("{a} ->" * 9999 + "a", 3, "chain of subgraphs")], ids=short)
def test_statements(body, arcs, message):
    expect("digraph {" + body + "}", "", arcs, message)


def test_a_chain_may_be_longer_than_the_parser_s_stack():
    size = 9000
    chain = " -> ".join(f"n{i}" for i in range(size + 1))
    arcs, _ = read("digraph { " + chain + ' [color="a" + "b"] [weight=4] n0 -> n0 [weight=5] }')
    assert arcs == [f"n{i} n{i + 1} 4" for i in range(size)] + ["n0 n0 5"]
