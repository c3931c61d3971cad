"""Read GML, GraphML and GEXF.

networkx does the parsing, but it rejects many real files. So each file is first simplified.
"""

import io
import re
import warnings
from collections.abc import Callable
from typing import Any
from xml.etree import ElementTree

from lesson_lib.networks.network import Network
from lesson_lib.networks.reading.columns import Options
from lesson_lib.networks.reading.names import ZERO, numbered, renamed, without_zeros
from lesson_lib.networks.reading.rows import refuse_expansion

NAMESPACES = {
    "graphml": "http://graphml.graphdrawing.org/xmlns",
    "gexf": "http://www.gexf.net/1.2draft",
}
WEIGHTS, NAMES = ("weight", "value"), ("label", "name")


def read_gml(text: str, options: Options) -> Network:
    """Return the network in a GML file."""
    import networkx as nx  # here, so that importing lesson_lib stays light

    text = re.sub(r'"[^"]*"', lambda quoted: quoted[0].replace("\n", " "), text)
    text = re.sub(r"(?m)^[ \t]*multigraph\s+\d", "", text)
    # networkx needs quotes around words, and accepts repeated edges only in a multigraph.
    text = re.sub(r'(?m)^([ \t]*\w+[ \t]+)([^\W\d][^\s"\[\]]*)[ \t]*$', r'\1"\2"', text)
    text = re.sub(r"(?i)(?<![\w\"])graph\s*\[", "graph [ multigraph 1 ", text, count=1)
    return _read_with_networkx("GML", lambda: nx.parse_gml(text, label=None), options)


def read_xml(text: str, options: Options) -> Network:
    """Return the network in a GraphML or GEXF file. Raise ValueError for any other XML."""
    import networkx as nx

    refuse_expansion(text.encode(errors="replace"))
    kind = re.search(r"<(?:\w+:)?(graphml|gexf)\b", text[:100_000])
    if not kind:
        page = re.search(r"(?i)<html|<!doctype html", text[:1000])
        what = "a web page: download the raw file" if page else "XML, but not GraphML or GEXF"
        raise ValueError(f"it is no edge list, but {what}")

    def graph() -> Any:
        root = ElementTree.fromstring(text.strip())
        for element in root.iter():
            element.tag = element.tag.rpartition("}")[2]
        bare = _bare_graphml(root) if kind[1] == "graphml" else _bare_gexf(root)
        bare.set("xmlns", NAMESPACES[kind[1]])
        file = io.BytesIO(ElementTree.tostring(bare))
        return nx.read_gexf(file) if kind[1] == "gexf" else nx.read_graphml(file)

    return _read_with_networkx("GEXF" if kind[1] == "gexf" else "GraphML", graph, options)


def _bare_graphml(root: ElementTree.Element) -> ElementTree.Element:
    """Return a copy of a GraphML document with only its nodes, edges, names and weights.

    Nested graphs are flattened, and all values are declared as strings.
    """
    if len(root.findall("graph")) != 1 or root.find(".//hyperedge") is not None:
        raise ValueError("it must hold exactly one graph, and no hyperedges")
    keys = {key.get("id"): key for key in root.iter("key")}
    bare = ElementTree.Element("graphml")
    for name in (*WEIGHTS, *NAMES):
        ElementTree.SubElement(bare, "key", {"id": name, "attr.name": name, "attr.type": "string"})
    graph = ElementTree.SubElement(bare, "graph", edgedefault="directed")
    for item in (*root.iter("node"), *root.iter("edge")):
        wanted = ["id"] if item.tag == "node" else ["source", "target"]
        copy = ElementTree.SubElement(graph, item.tag, {name: item.attrib[name] for name in wanted})
        for data in item.iterfind("data"):
            name = keys.get(data.get("key"), data).get("attr.name", data.get("key", "")).lower()
            if name in WEIGHTS or name in NAMES:
                ElementTree.SubElement(copy, "data", key=name).text = (data.text or "").strip()
        if drawn := (item.findtext("data//NodeLabel") or "").strip():  # the editor yEd writes this
            ElementTree.SubElement(copy, "data", key="label").text = drawn
    return bare


def _bare_gexf(root: ElementTree.Element) -> ElementTree.Element:
    """Return a copy of a GEXF document with only its nodes, edges, labels and weights.

    All edges become directed, because networkx rejects a mixture of directed and undirected ones.
    """
    bare = ElementTree.Element("gexf", version="1.2")
    graph = ElementTree.SubElement(bare, "graph", defaultedgetype="directed")
    weights = {
        a.get("id") for a in root.iter("attribute") if a.get("title", "").lower() == "weight"
    }
    for tag, wanted in {"node": ["id"], "edge": ["source", "target"]}.items():
        holder = ElementTree.SubElement(graph, f"{tag}s")
        for item in root.iter(tag):
            copy = ElementTree.SubElement(holder, tag, {name: item.attrib[name] for name in wanted})
            copy.attrib |= {k: v for k, v in item.items() if k in ("label", "weight") and v}
            values = [v.get("value") for v in item.iter("attvalue") if v.get("for") in weights]
            if tag == "edge" and values and all(ZERO.fullmatch(value or "") for value in values):
                copy.set("weight", "0")
    return bare


def _read_with_networkx(form: str, read: Callable[[], Any], options: Options) -> Network:
    """Call `read` to get a networkx graph, and convert that graph to a `Network`.

    Edges of weight 0 are left out, unless `options.weight` is False. Any error from `read` becomes
    a ValueError. `form` is the name of the file format, for messages.
    """
    try:
        with warnings.catch_warnings(action="ignore"):
            graph = read()
    except KeyError as error:
        raise ValueError(f"it is {form}, but a node or an edge has no {error}") from None
    except Exception as error:  # networkx and the XML parser raise many kinds
        raise ValueError(f"it is {form}, but cannot be read: {str(error)[:200]}") from None
    ends, zeros = [], 0
    for source, target, data in graph.edges(data=True):
        if options.weight is not False and ZERO.fullmatch(str(_first(data, WEIGHTS))):
            zeros += 1
        else:
            ends += [str(source), str(target)]
    network = numbered(ends, without_zeros(form, zeros), map(str, graph))
    names = {str(node): _first(data, NAMES) for node, data in graph.nodes(data=True)}
    return renamed(
        network, [names.get(str(label), names.get(f"{label}.0")) for label in network.labels]
    )


def _first(data: dict[str, Any], keys: tuple[str, ...]) -> Any:
    """Return the value of the first of `keys` that is in `data`, or None if there is none."""
    return next((data[key] for key in keys if key in data), None)
