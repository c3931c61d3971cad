"""Read GML, GraphML, GEXF and node-link JSON, which all list their nodes and then their edges."""

import json
import re
from collections.abc import Iterable
from html import unescape
from typing import Any, TypeAlias
from xml.etree import ElementTree

from lesson_lib.networks.network import Network
from lesson_lib.networks.reading.cells import is_zero
from lesson_lib.networks.reading.nodes import make_network, renamed
from lesson_lib.networks.reading.question import Options
from lesson_lib.networks.reading.rows import refuse_expansion
from lesson_lib.validation.checks import brief

Item: TypeAlias = dict[str, Any]  # the attributes of a node or an edge
NODE_KEYS = ("id", "key", "name", "label", "position")  # what a JSON link may give for a node


def read_gml(text: str, options: Options) -> Network:
    """Return the network in a GML file."""
    items: dict[str, list[Item]] = {"node": [], "edge": []}
    open_items: list[Item] = [{}]
    for key, value, end in re.findall(r'(?m)^\s*#.*|\b(\w+)\s*("[^"]*"|\[|[^\s\]]+)|(\])', text):
        if value == "[":
            open_items.append({})
            items.get(key.lower() if len(open_items) == 3 else "", []).append(open_items[-1])
        elif end and open_items[1:]:
            open_items.pop()
        elif key:
            open_items[-1][key.lower()] = " ".join(unescape(value.strip('"')).split())
    if open_items[1:]:
        raise ValueError("it is GML, but a bracket is left open: is the file cut short?")
    return _network("GML", items["node"], items["edge"], options)


def read_xml(text: str, options: Options) -> Network:
    """Return the network in a GraphML or GEXF file. Raise ValueError for any other XML."""
    refuse_expansion(text.encode(errors="replace"))
    if not (kind := re.search(r"<(?:\w+:)?(graphml|gexf)\b", text[:100_000])):
        raise ValueError("it is a web page or XML, but not GraphML or GEXF: download the raw file")
    form = "GEXF" if kind[1] == "gexf" else "GraphML"
    try:
        root = ElementTree.fromstring(text.strip())
    except ElementTree.ParseError as error:
        raise ValueError(f"it is {form}, but cannot be read: {error}") from None
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
    if len(root.findall("graph")) != 1 or root.find(".//hyperedge") is not None:
        raise ValueError("it must hold exactly one graph, and no hyperedges")
    keys = {k.get("id"): k.get("attr.name") for k in root.iter("key")}
    keys |= {key.get("id"): key.get("title") for key in root.iter("attribute")}

    def item(element: ElementTree.Element) -> Item:
        found = [(data.get("key"), data.text) for data in element.findall("data")]
        found += [("label", drawn.text) for drawn in element.iter("NodeLabel")]  # yEd writes this
        found += [(value.get("for"), value.get("value")) for value in element.iter("attvalue")]
        found.sort(key=lambda pair: not is_zero(pair[1] or ""))  # a weight may vary in time
        named = {str(keys.get(key) or key).lower(): text.strip() for key, text in found if text}
        return named | element.attrib

    return _network(form, [*map(item, root.iter("node"))], map(item, root.iter("edge")), options)


def read_json(text: str, options: Options) -> Network:
    """Return the network in node-link JSON. A link gives its ends by id, name or position."""
    try:
        data = json.loads(text, object_hook=_unwrapped)
    except (ValueError, RecursionError) as error:
        raise ValueError(f"it is JSON, but cannot be read: {error}") from None
    data = data if isinstance(data, dict) else {"edges": data}
    nodes, links = data.get("nodes", []), data.get("links", data.get("edges"))
    if not (isinstance(nodes, list) and isinstance(links, list) and (nodes or links)):
        raise ValueError('it is JSON, but it has no lists of "nodes" and of "links" or "edges"')
    nodes = [node if isinstance(node, dict) else {"id": node} for node in nodes]
    nodes = [{"name": node.get("id"), **node, "position": at} for at, node in enumerate(nodes)]
    edges = [*map(_json_edge, links)]
    ends = {edge.get(end) for edge in edges for end in ("source", "target")}
    keys = [key for key in NODE_KEYS if all(node.get(key) is not None for node in nodes)]
    key = next((key for key in keys if ends <= {str(node[key]) for node in nodes}), keys[0])
    return _network("JSON", [node | {"id": node[key]} for node in nodes], edges, options)


def _unwrapped(item: Item) -> Any:
    """Return a JSON object's content. Cytoscape wraps a graph in "elements", a node in "data"."""
    inner = item.get("elements", item.get("data"))
    is_plain = item.keys() & {"id", "source", "from", "nodes"}
    return inner if isinstance(inner, dict) and not is_plain else item


def _json_edge(link: Any) -> Item:
    """Return a JSON link with its ends as strings. d3 may save a whole node in place of its id."""
    if isinstance(link, list) and len(link) == 2:
        link = {"source": link[0], "target": link[1]}
    if not isinstance(link, dict):
        raise ValueError(f"it is JSON, but {brief(link)} is no link with a source and a target")
    edge = {"source": link.get("from"), "target": link.get("to")} | link
    for end in ("source", "target"):
        if isinstance(node := edge[end], dict):
            edge[end] = node.get("id", node.get("index", node.get("name")))
    return {key: str(value) for key, value in edge.items() if value is not None}


def _network(form: str, nodes: list[Item], edges: Iterable[Item], options: Options) -> Network:
    """Return the network of these items, without edges of weight 0 unless `options` keeps them."""
    ends, kept = list[str](), list[bool]()
    try:
        names = {str(node["id"]): node.get("label", node.get("name")) for node in nodes}
        for edge in edges:
            ends += edge["source"], edge["target"]
            kept.append(not is_zero(str(edge.get("weight", edge.get("value")))))
    except KeyError as error:
        raise ValueError(f"it is {form}, but a node or an edge has no {error}") from None
    if len(names) < len(nodes) and form in ("GML", "JSON"):
        raise ValueError(f"it is {form}, but two of its nodes have the same id")
    if names and form in ("GML", "JSON") and (unknown := {*ends} - names.keys()):
        raise ValueError(f"it is {form}, but an edge ends at {min(unknown)[:40]}, which is no node")
    network = make_network(ends, form, names, kept=[] if options.weight is False else kept)
    return renamed(network, [names.get(str(at), names.get(f"{at}.0")) for at in network.labels])
