"""Tables that people make themselves, and the question that an unclear table raises."""

import json
import pickle
import random

import networkx as nx
import pytest

import lesson_lib as ll
from lesson_lib.networks.reading.question import AmbiguousFile


@pytest.fixture
def read(tmp_path):
    def read(content, **options):
        (tmp_path / "table").write_text(content, encoding="utf-8")
        return ll.read_edges(tmp_path / "table", **options)

    return read


def graph(network):
    """Return the ties, as "a-b", and the isolated nodes."""
    pairs = {tuple(sorted(str(network.labels[end]) for end in edge)) for edge in network.edges}
    alone = {*map(str, network.labels)} - {end for pair in pairs for end in pair}
    return {"-".join(pair) for pair in pairs} | alone


FRIENDS = {"Ida-Jon", "Ida-Kai", "Jon-Kai", "Kai-Lu", "Mo"}
NUMBERS = {"1-2", "1-3", "2-3", "3-4", "5"}
CLUBS = {"Ida-golf", "Ida-polo", "Jon-golf", "Kai-polo", "Lu"}
CLEAR = [
    (FRIENDS, "Name,Friend 1,Friend 2,Friend 3\nIda,Jon,Kai,\nJon,Kai,,\nKai,Lu,Ida,Jon\nMo,,,\n"),
    (FRIENDS, "Pupil;1st choice;2nd choice\nIda;Jon;Kai\nJon;;Kai\nKai;Lu;-\nMo;none;N/A\n"),
    (FRIENDS, "Name,Age,Town,Best,Next\nIda,19,Rome,Jon,Kai\nJon,20,Bern,Kai,Ida\nKai,19,Rome,Lu,\nMo,22,Oslo,,\n"),
    (FRIENDS, "Timestamp,What is your name?,Who do you spend most time with?\n" + "".join(
        f"3/4/2024 9:0{i},{row}\n" for i, row in enumerate(['Ida,"Jon, Kai"', "Jon,Kai", 'Kai,"Lu, Ida"', "Mo,"]))),
    (FRIENDS, "Ida,Jon,Kai\nJon,Kai\nKai,Lu,Ida\nMo\n"),
    (FRIENDS, "Name,Friends\nIda,Jon;Kai\nJon,Kai;Ida\nKai,Lu;Ida;Jon\nMo,\n"),
    (FRIENDS, "Name\tFriends\nIda\tJon and Kai\nJon\tKai\nKai\tLu, Ida, and Jon\nMo\tnobody\n"),
    (FRIENDS, 'Name,Friends\nIda,"Jon\nKai"\nJon,Kai\nKai,"Lu\nIda"\nMo,\n'),
    (FRIENDS, "name,friends\nIda,\"['Jon', 'Kai']\"\nJon,['Kai']\nKai,['Lu']\nMo,[]\n"),
    (FRIENDS, "Name,Friends\nIda,Jon,Kai\nJon,Kai\nKai,Lu,Ida,Jon\nMo\n"),
    (FRIENDS, "Ida: Jon, Kai\nJon: Kai\nKai: Lu\nMo:\n"),
    (FRIENDS, "Friend A,Friend B,Name\nJon,Kai,Ida\nKai,,Jon\nLu,Ida,Kai\n,,Mo\n"),
    (FRIENDS, 'Friends,Name\n"Jon, Kai",Ida\nKai,Jon\n"Lu, Ida",Kai\n,Mo\n'),
    (NUMBERS - {"5"}, "caller no,callee no,secs,cost\n1,2,30,8\n1,3,31,9\n2,3,50,8\n3,4,9,7\n"),
    (NUMBERS - {"5"}, "id,node1,node2\n1,1,2\n2,1,3\n3,2,3\n4,3,4\n"),
    (FRIENDS, "Name,Pick 1,Strength 1,Pick 2,Strength 2\nIda,Jon,2,Kai,1\nJon,Kai,1,Mo,0\nKai,Lu,3,,\nMo,,,,\n"),
    (FRIENDS, "ID,Name,Town,Works with\n1,Ida,Rome,Jon;Kai;\n2,Jon,Bern,Kai;\n3,Kai,Rome,Lu;Ida;\n4,Mo,Oslo,\n"),
    (FRIENDS, "Elev,Venn 1,Venn 2\nIda,Jon,Kai\nJon,Kai,\nKai,Lu,Ida\nMo,,\n"),
    (CLUBS, "Name,golf,polo\nIda,Y,Y\nJon,Y,N\nKai,N,Y\nLu,N,N\n"),
    (FRIENDS, ",Friend 1,Friend 2\nIda,Jon,Kai\nJon,Kai,\nKai,Lu,Ida\nMo,,\n"),
    (NUMBERS, "id,friend1,friend2\n1,2,3\n2,3,0\n3,4,1\n4,3,0\n5,0,0\n"),
    (NUMBERS, "id,name,friend1,friend2\n1,Ida,2,3\n2,Jon,3,\n3,Kai,4,1\n4,Lu,3,\n5,Mo,,\n"),
    (NUMBERS, 'id,friends\n1,"2,3"\n2,3\n3,"4,1"\n4,3\n5,\n'),
    (NUMBERS - {"5"}, "1 1 2 1 1\n1 1 3 1 2\n2 2 3 2 1\n3 2 4 2 1\n1 2 2 2 1\n1 3 2 3 1\n"),
    (NUMBERS - {"5"}, "1 work 2 work\n1 work 3 work\n2 home 3 home\n3 home 4 work\n"),
    (NUMBERS - {"5"}, "layer,node1,node2\n0,1,2\n0,1,3\n1,2,3\n1,3,4\n"),
    (NUMBERS - {"5"}, "source,target,time\n1,2,0\n1,3,0\n2,3,4\n3,4,1\n"),
    ({"Ek, Ida-Li, Jon", "Ek, Ida-Oz, Kai"}, 'Name,Friends\n"Ek, Ida","Li, Jon, Oz, Kai"\n"Li, Jon","Ek, Ida"\n"Oz, Kai",\n'),
    ({"Ek, Ida-Li, Jon", "Ek, Ida-Oz, Kai"}, 'Name,Friends\n"Ek, Ida","Li, Jon; Oz, Kai"\n"Li, Jon","Ek, Ida"\n'),
    ({"Ek, Ida-Li, Jon", "Li, Jon-Oz, Kai"}, 'Name,Friend\n"Ek, Ida","Li, Jon"\n"Li, Jon","Oz, Kai"\n'),
    (CLUBS, '"","golf","polo"\n"Ida",1,1\n"Jon",1,0\n"Kai",0,1\n"Lu",0,0\n'),
    (CLUBS, '"golf" "polo"\n"Ida" 1 1\n"Jon" 1 0\n"Kai" 0 1\n"Lu" 0 0\n'),
    (CLUBS, "person,golf,polo,All\nIda,2,1,3\nJon,3,0,3\nKai,0,1,1\nLu,0,0,0\nAll,5,2,7\n"),
    (CLUBS, "Name,golf,polo\nIda,x,x\nJon,x,\nKai,,x\nLu,,\n"),
    (CLUBS | {"judo", "yoga"}, ",golf,polo,judo,yoga\nIda,1,2,0,0\nJon,1,0,0,0\nKai,0,1,0,0\nLu,0,0,0,0\n"),
    ({"2020-Ida", "2021-Ida", "2021-Jon"}, "person,2020,2021\nIda,1,1\nJon,0,1\n"),
    ({"11-golf", "12-polo", "15-polo"}, ",golf,polo\n11,1,0\n12,0,1\n15,0,1\n"),
    (CLUBS - {"Ida-polo", "Kai-polo"} | {"Kai"}, ",golf\nIda,1\nJon,1\nKai,0\nLu,0\n"),
    (CLUBS, "Name,golf,polo,Grand Total\nIda,2,1,3\nJon,3,,3\nKai,,1,1\nLu,,,0\n"),
    (FRIENDS, "Name,Ida,Jon,Kai,Lu,Mo\nIda,,x,x,,\nJon,,,x,,\nKai,x,,,x,\n"),
    (FRIENDS, "Nombre,Amigo 1,Amigo 2\nIda,Jon,Kai\nJon,Kai,nadie\nKai,Lu,Ida\nMo,ninguno,\n"),
    (FRIENDS, "Email,Name,Friend 1,Friend 2\ni@x,Ida,Jon,Kai\nj@x,Jon,Kai,\nk@x,Kai,Lu,Ida\nm@x,Mo,,\n"),
    (FRIENDS - {"Mo"}, "site,name,meal\npond,Ida,Jon\npond,Ida,Kai\nlake,Jon,Kai\nlake,Kai,Lu\n"),
    (FRIENDS - {"Mo"}, "from,to,selected\nIda,Jon,false\nIda,Kai,false\nJon,Kai,false\nKai,Lu,false\n"),
    (NUMBERS - {"5"}, "n1,n2,t\n1,2,0\n1,3,0\n2,3,4\n3,4,1\n"),
    (NUMBERS - {"5"}, "id,user,friend\n1,1,2\n2,1,3\n3,2,3\n4,3,4\n"),
    ({"1-2", "2-3", "3-4", "4-5"}, "1 2 3\n2 3 1\n3 4 2\n4 5 7\n"),
    ({"15-27", "27-31"}, "15 27 31\n15 0 1 0\n27 1 0 1\n31 0 1 0\n"),
    ({"Ek, Ida-Li, Jon", "Ek, Ida-Oz, Kai", "Li, Jon-Wu, Lu"}, 'Name,Friends\n"Ek, Ida","Li, Jon; Oz, Kai"\n"Li, Jon","Wu, Lu"\n'),
    (NUMBERS, "id,friend1,friend2,friend3\n1,2,3,NA\n2,3,NA,NA\n3,4,NA,NA\n4,NA,NA,NA\n5,NA,NA,NA\n"),
    (FRIENDS, "Name,Friend 1,Friend 2\nIda,Jon,Kai\nJon,Kai,no answer\nKai,Lu,Ida\nMo,Unknown,\n"),
    (FRIENDS - {"Mo"}, "| from | to |\n|:--|--:|\n| Ida | Jon |\n| Ida | Kai |\n| Jon | Kai |\n| Kai | Lu |\n"),
    (CLUBS, "Name,golf,polo\nIda,T,T\nJon,T,F\nKai,F,T\nLu,F,F\n"),
    (CLUBS, "Name,golf,polo\nIda,✓,✓\nJon,✓,✗\nKai,✗,✓\nLu,✗,✗\n"),
    (FRIENDS, "Name,Friends\nIda,Jon + Kai\nJon,Kai\nKai,Lu und Ida\nMo,\n"),
    (FRIENDS, 'Name,Friends\nIda,"Jon, Kai."\nJon,Kai\nKai,"Ida, Jon, and Lu"\nMo,\n'),
    (FRIENDS, "Name,Friends\nIda,Jon、Kai\nJon,Kai\nKai,Lu，Ida\nMo,\n"),
    ({"Ida E.-Jon L.", "Ida E.-Kai O.", "Jon L.-Lu W."}, "Name,Friends\nIda E.,Jon L. and Kai O.\nJon L.,Lu W. & Ida E.\nKai O.,Ida E.\n"),
    (NUMBERS, "id,q1,q2\n1,2,3\n2,3,1\n3,4,1\n4,3,NA\n5,NA,NA\n"),
    (FRIENDS, "who,Ida,Jon,Kai,Lu,Mo\nIda,,+,+,,\nJon,,,+,,\nKai,+,,,+,\nLu,,,,,\nMo,,,,,\n"),
    (CLUBS, "Name,golf,polo\nIda,v,v\nJon,v,\nKai,,v\nLu,,\n"),
    (FRIENDS, 'Response,Q1,Q2,Q3\nr7,Ida,"Jon,Kai",3\nr2,Jon,Kai,1\nr9,Kai,Lu,1\nr4,Mo,,2\n'),
    (FRIENDS - {"Mo"}, "V1,V2,V3\nIda,Jon,2\nIda,Kai,1\nJon,Kai,4\nKai,Lu,1\n"),
    # In these tables, other columns share values too.
    (NUMBERS - {"5"}, "1 1 2 1\n1 1 3 1\n1 2 3 1\n2 3 4 1\n2 1 2 1\n"),
    (FRIENDS - {"Mo"}, "1,Ida,Jon,2\n1,Ida,Kai,3\n2,Jon,Kai,1\n3,Kai,Lu,1\n"),
    (FRIENDS - {"Mo"}, "line,from_stop,to_stop,minutes\n4,Ida,Jon,7\n7,Ida,Kai,4\n4,Jon,Kai,9\n9,Kai,Lu,4\n"),
    (NUMBERS - {"5"}, "place,a,b\nRome,1,2\nOslo,1,3\nRome,2,3\nBern,3,4\n"),
    ({"1-101", "102-2", "101-3", "102-4"}, "1,101,3\n2,102,1\n3,101,4\n4,102,2\n"),
    (FRIENDS, "Name,Friend 1,Friend 2\nIda,jon,KAI\nJon,Kai,x\nKai,Lu,ida\nMo,nil,I don't know\n"),
    (FRIENDS, 'Name,Friends\nIda,jon and kai\nJon,Kai\nKai,"Lu, Ida"\nMo,\n'),
    ({"Ida-Jon", "Ida-X", "Jon-Kai", "Jon-Nil", "Ida-Kai"}, "Name,Friend 1,Friend 2\nIda,Jon,X\nJon,Kai,Nil\nKai,Ida,Jon\n"),
    ({"A-a", "A-b", "a-b"}, "node,friend 1,friend 2\na,A,b\nA,a,b\nb,a,A\n"),
    ({"Ida-Jon", "Ida-Nan"}, "Name,Friend 1,Friend 2\nIda,Jon,Nan\nJon,Ida,nan\nNan,Ida,nan\n"),
    (CLUBS, "Name,golf,polo\nIda,member,member\nJon,member,\nKai,,member\nLu,,\n"),
    (CLUBS, "Name,golf,polo\nIda,golf,polo\nJon,golf,\nKai,,polo\nLu,,\n"),
    # In these tables, the names of some nodes look like headings, sums or counts.
    ({"H-I", "I-J", "K-L"}, "H,I\nI,J\nK,L\n"),
    ({"from-up", "from-to", "to-up", "in-on"}, "up,from\nto,up\nfrom,to\nin,on\n"),
    ({"Ida-Sum", "Jon-Sum"}, ",Ida,Jon,Sum\nIda,0,0,1\nJon,0,0,1\nSum,1,1,0\n"),
    ({"from-up", "to-up"}, "from,to\nup,from\nup,to\n"),
    ({"2-9", "2-5", "5-9"}, "2 9 7\n2 5 1\n5 9 4\n"),
]  # fmt: skip
UNCLEAR = [
    ({"1-7", "1-8", "2-7", "3-9"}, "plant,bee,size1,size2\n1,7,20,30\n1,8,20,40\n2,7,40,30\n3,9,30,20\n"),
    (NUMBERS - {"5"}, "who,best,next\n1,2,3\n2,3,1\n3,4,2\n4,3,3\n"),
    (NUMBERS - {"5"}, "Q1,Q2,Q3\n1,2,3\n2,3,1\n3,4,2\n4,3,3\n"),
    (FRIENDS, "Q1,Q2,Q3\nIda,Jon,Kai\nJon,Kai,Ida\nKai,Lu,Ida\nLu,Kai,\nMo,,\n"),
    (FRIENDS - {"Mo"}, "Q1,Q2,Q3\nIda,Jon,Kai\nJon,Kai,Ida\nKai,Lu,Ida\n"),
    (CLUBS - {"Lu"}, "Elev,Idrett\nIda,golf; polo\nJon,golf\nKai,polo\n"),
    (
        CLUBS,
        '"","golf","polo","town"\n"Ida",1,1,Rome\n"Jon",1,0,Bern\n"Kai",0,1,Rome\n"Lu",0,0,Oslo\n',
    ),
    (CLUBS, "golf,polo,who\n1,1,Ida\n1,0,Jon\n0,1,Kai\n0,0,Lu\n"),
    (CLUBS, ",Club 1,Club 2\nIda,golf,polo\nJon,golf,\nKai,polo,\nLu,,\n"),
    (FRIENDS, "from,to,weight\nMo,,\nIda,Jon,2\nIda,Kai,1\nJon,Kai,1\nKai,Lu,5\n"),
    (FRIENDS, "from,to\nIda,Jon\nIda,Kai\nMo,NA\nJon,Kai\nKai,Lu\n"),
    (FRIENDS, "Ida Jon\nIda Kai\nMo\nJon Kai\nKai Lu\n"),
    (FRIENDS, "von;zu;kennt\nIda;Jon;ja\nIda;Kai;ja\nJon;Kai;ja\nKai;Lu;ja\nLu;Mo;nein\n"),
    (FRIENDS, "from,to,is\nIda,Jon,kin\nIda,Kai,close\nJon,Kai,kin\nKai,Lu,kin\nLu,Mo,not close\n"),
    (FRIENDS, "from,to,sign\nIda,Jon,1\nIda,Kai,-1\nJon,Kai,1\nKai,Lu,-1\nLu,Mo,0\n"),
    (FRIENDS, "calls,from,to\n2,Ida,Jon\n7,Ida,Kai\n2,Jon,Kai\n5,Kai,Lu\n0,Lu,Mo\n"),
    (FRIENDS, "Name,Likes,Dislikes\nIda,Jon;Kai,Mo\nJon,Kai,Mo\nKai,Lu,Mo\nMo,,Ida\n"),
    ({"1-2", "1-3", "2-3", "2-4", "3-4"}, "id,q1,q2\n1,2,3\n2,3,4\n3,4,1\n4,3,2\n"),
    (NUMBERS - {"5"}, "1 2 0\n1 3 8\n2 3 0\n3 4 2\n"),
    (NUMBERS, "1 2 1\n1 3 1\n2 3 1\n3 4 1\n4 5 0\n"),
    (FRIENDS, "from,to,knows\nIda,Jon,yes\nIda,Kai,yes\nJon,Kai,yes\nKai,Lu,yes\nLu,Mo,no\n"),
    (FRIENDS, "from,to,weight\nIda,Jon,1\nIda,Kai,2\nJon,Kai,1\nKai,Lu,3\nLu,Mo,NA\n"),
    (FRIENDS, "from,to,type\nIda,Jon,kin\nIda,Kai,work\nJon,Kai,kin\nKai,Lu,kin\nLu,Mo,none\n"),
    (FRIENDS, "from,to,year,calls\nIda,Jon,1,4\nIda,Kai,1,2\nJon,Kai,2,9\nKai,Lu,2,1\nLu,Mo,2,0\n"),
    (NUMBERS, "from,to,label\n1,2,1\n1,3,1\n2,3,1\n3,4,1\n4,5,0\n"),
    (NUMBERS, "from,to,times met\n1,2,4\n1,3,2\n2,3,1\n3,4,1\n4,5,0\n"),
    (FRIENDS, "Mo\nIda,Jon\nIda,Kai\nJon,Kai\nKai,Lu\n"),
    (NUMBERS, "wer,erste,zweite\n1,2,3\n2,3,1\n3,4,1\n4,3,\n5,,\n"),
    (FRIENDS, "from,to,friend_tie,work_tie\nIda,Jon,1,0\nIda,Kai,2,0\nJon,Kai,1,3\nKai,Lu,1,0\nLu,Mo,0,2\n"),
    (FRIENDS, "Date,Name,Met? [Ida],Met? [Jon],Met? [Kai],Met? [Lu],Met? [Mo]\n" + "".join(
        f"3/4/2024,{row}\n" for row in ["Ida,,Yes,Yes,No,No", "Jon,No,,Yes,No,No", "Kai,Yes,No,,Yes,No", "Lu,,,,,", "Mo,,,,,"])),
    ({"15-27", "27-31", "40"}, "15 0 1 0 0\n27 1 0 1 0\n31 0 1 0 0\n40 0 0 0 0\n"),
    (CLUBS - {"Lu"}, 'Date,Name,Clubs\n3/4/2024,Ida,"golf, polo"\n3/4/2024,Jon,golf\n3/4/2024,Kai,polo\n'),
    (CLUBS, "Name,Town,golf,polo\nIda,Rome,1,1\nJon,Bern,1,0\nKai,Rome,0,1\nLu,Oslo,0,0\n"),
    (NUMBERS, "id,wave,friend1,friend2\n1,1,2,3\n2,1,3,1\n3,1,4,1\n1,2,2,\n5,2,,\n"),
    (CLUBS, "Name,Club 1,Club 2\nIda,golf,polo\nJon,golf,\nKai,polo,\nLu,,\n"),
    (CLUBS, 'Name,Clubs\nIda,"golf, polo"\nJon,golf\nKai,polo\nLu,\n'),
    (FRIENDS, "from,to,met\nIda,Jon,T\nIda,Kai,T\nJon,Kai,T\nKai,Lu,T\nLu,Mo,F\n"),
    (FRIENDS, "from;to;met\nIda;Jon;VRAI\nIda;Kai;VRAI\nJon;Kai;VRAI\nKai;Lu;VRAI\nLu;Mo;FAUX\n"),
    (FRIENDS, "from,to,state\nIda,Jon,ok\nIda,Kai,ok\nJon,Kai,ok\nKai,Lu,ok\nLu,Mo,pending\n"),
    ({"GB-US", "CA-NO", "NO-SE"}, "GB;US\nNO;CA\nNO;SE\n"),
    ({"Art-Art and Film", "Art-Oil"}, "source,target\nArt,Art and Film\nOil,Art\n"),
    (FRIENDS - {"Mo"}, "wer,wen\nIda,Jon,1\nJon,Kai,2\nKai,Ida,5\nKai,Lu,3\n"),
    ({"BW-ZA", "BW-NA", "NA-ZA"}, "from,to\nZA,BW\nZA,NA\nBW,NA\n"),
]  # fmt: skip


@pytest.mark.parametrize(("expected", "content"), CLEAR, ids=range(len(CLEAR)))
def test_a_table_with_one_reading_is_read(expected, content, read):
    assert graph(read(content)) == expected


@pytest.mark.parametrize(("expected", "content"), UNCLEAR, ids=range(len(UNCLEAR)))
def test_a_table_with_several_readings_offers_the_right_one(expected, content, read):
    with pytest.raises(AmbiguousFile) as caught:
        read(content)
    assert expected in [graph(reading.network) for reading in caught.value.readings]


def test_the_question_shows_the_rows_and_each_reading(read):
    with pytest.raises(ValueError, match="no edge") as caught:
        read("7 8 0\n8 9 4\n")
    message = str(pickle.loads(pickle.dumps(caught.value)))
    for part in ["7 | 8 | 0", "weight=False", "3 nodes and 2 undirected", "weight=2", "8 – 9"]:
        assert part in message


def test_a_long_adjacency_list_that_ends_in_single_nodes(read):
    made = nx.star_graph(300)
    assert len(read("\n".join(nx.generate_adjlist(made))).edges) == 300


def random_table(rng):
    pools = ["0 1", "1 2 3 4 5", "Ida Jon Kai Lu", "yes no", "0.5 0 NA", "Ida;Jon Kai Lu;Jon"]
    columns = [
        rng.choice(pools).split() + [""] * (rng.random() < 0.2) for _ in range(rng.randint(1, 5))
    ]
    rows = [[*map(rng.choice, columns)] for _ in range(rng.randint(1, 7))]
    words = ["", "name", "friend 1", "friend 2", "from", "to", "weight", "time", "id", "p", "q"]
    rows[:0] = [rng.sample(words, len(columns))] * rng.randint(0, 1)
    return "\n".join(map(rng.choice(",\t ").join, rows))


def test_every_offer_gives_the_network_that_it_describes(read):
    rng, offers = random.Random(0), 0
    for content in (random_table(rng) for _ in range(1500)):
        try:
            read(content)
        except AmbiguousFile as question:
            for reading in question.readings:
                network, offers = read(content, **reading.arguments), offers + 1
                assert network.labels == reading.network.labels, content
                assert network.edges.tolist() == reading.network.edges.tolist(), content
                assert f"{reading.code}\n    {reading.network.summary}" in str(question)
        except ValueError:
            pass
    assert offers > 500


@pytest.mark.parametrize("key", ["links", "edges"])
@pytest.mark.parametrize("by", ["id", "position", "position, with ids", "name", "object"])
def test_node_link_json(key, by, read):
    people = ["Ida", "Jon", "Kai", "Lu", "Mo"]
    nodes = [{"name" if by in ("position", "name") else "id": name} for name in people]
    ends = range(5) if by.startswith("position") else nodes if by == "object" else people
    links = [{"source": ends[i], "target": ends[j]} for i, j in [(0, 1), (0, 2), (1, 2), (2, 3)]]
    assert graph(read(json.dumps({"nodes": nodes, key: links}))) == FRIENDS


def test_json_from_cytoscape(read):
    nodes = [{"data": {"id": at, "name": name}, "selected": False} for at, name in enumerate("abc")]
    edges = [{"data": {"id": "e", "source": 0, "target": 1}}]
    content = {"data": {"name": "club"}, "elements": {"nodes": nodes, "edges": edges}}
    assert graph(read(json.dumps(content))) == {"a-b", "c"}


def test_json_ids_that_are_numbers_are_not_positions(read):
    made = nx.empty_graph([3, 2, 1, 0])
    made.add_edges_from([(3, 2), (3, 1)])
    links = [{"source": i, "target": j} for i, j in made.edges]
    content = json.dumps({"nodes": [{"id": node} for node in made], "links": links})
    assert graph(read(content)) == {"2-3", "1-3", "0"}


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (
            '{"nodes": [{"id": "a"}], "links": [{"source": "a", "target": "b"}]}',
            "b, which is no node",
        ),
        ('{"nodes": [{"id": "a"}], "links": [{"source": "a"}]}', "has no 'target'"),
        ('{"nodes": ["a"], "links": [{"source": "a", "target": null}]}', "has no 'target'"),
        ('```json\n{"nodes": []}\n```', "JSON, but cannot be read"),
        ('{"nodes": [', "cannot be read"),
        ('{"a": 1}', "no lists"),
        ("[" * 10**5 + "{", "cannot be read"),
    ],
    ids=range(7),
)
def test_bad_json_is_refused_with_its_cause(content, message, read):
    with pytest.raises(ValueError, match=message):
        read(content)


def read_text(tmp_path, text, **options):
    (tmp_path / "table.csv").write_text(text)
    return ll.read_edges(tmp_path / "table.csv", **options)


def test_friends_and_enemies_are_not_put_together_without_a_question(tmp_path):
    text = "Name,Friend 1,Friend 2,Enemy\nAnn,Bo,Cy,Di\nBo,Ann,,Di\nCy,Di,Ann,Bo\nDi,Cy,,Ann\n"
    with pytest.raises(ValueError, match="which cells hold the nodes") as asked:
        read_text(tmp_path, text)
    offered = [(one.arguments["columns"], len(one.network.edges)) for one in asked.value.readings]
    assert offered[:3] == [((0, 1, 2, 3), 10), ((0, 1, 2), 6), ((0, 3), 4)]


def test_a_last_row_of_sums_is_no_node(tmp_path):
    network = read_text(tmp_path, "from,to,calls\nAnn,Bo,3\nBo,Cy,2\nTotal,,5\n")
    assert list(network.labels) == ["Ann", "Bo", "Cy"]


def test_a_table_of_measurements_is_not_read_as_a_network(tmp_path):
    kinds = [("oak", "north"), ("oak", "south"), ("elm", "south"), ("ash", "east")] * 5
    rows = [f"{tree},{site},{3 + at * 0.7:.1f},{90 + at}" for at, (tree, site) in enumerate(kinds)]
    with pytest.raises(ValueError, match="if it lists edges at all"):
        read_text(tmp_path, "\n".join(["species,site,height,girth", *rows]))


@pytest.mark.parametrize(
    "content",
    [
        "degree,count\n1,16\n2,5\n3,2\n4,1\n",
        "city,population\nRome,2800000\nOslo,700000\nBern,140000\n",
        "id,siblings,town\n1,2,Oslo\n2,1,Oslo\n3,5,Rome\n4,1,Bern\n5,1,Rome\n",
        "name,Ida,Jon,Kai\nIda,o,x,x\nJon,x,o,o\nKai,x,o,o\n",
        ",golf,polo\nIda,●,○\nJon,○,●\nKai,●,●\n",
        "Ida Jon\nJon Kai\nKai Mary Jane\nLu Ida\n",
        "Ida Ek Jon Li\nJon Li Kai Oz\nKai Oz Ida Ek\n",
    ],
    ids=range(7),
)
def test_a_table_that_no_reading_accounts_for_is_told_how_to_be_saved(content, read):
    with pytest.raises(ValueError, match="Save the edges as a CSV file"):
        read(content)


def test_nodes_that_have_only_ties_of_weight_0_come_last(read):
    assert read("from,to,weight\nMo,Ida,0\nIda,Jon,1\n").labels == ["Ida", "Jon", "Mo"]


def test_one_graph_is_offered_only_once(read):
    with pytest.raises(AmbiguousFile, match="stand alone") as asked:
        read("source,target\nIda,Jon\nKai,Lu\nMo,\n")
    assert [graph(one.network) for one in asked.value.readings] == [{"Ida-Jon", "Kai-Lu", "Mo"}]


def test_only_sums_are_left_out_of_a_last_row_called_all(read):
    assert graph(read("we,you,2\nyou,it,3\nall,we,4\n")) == {"we-you", "it-you", "all-we"}


def test_a_survey_by_numbers_may_have_two_sides(read):
    network = read("id,club 1,club 2\n1,1,2\n2,2,3\n", form="adjacency", bipartite=True)
    assert (network.num_nodes, len(network.edges)) == (5, 4)


@pytest.mark.parametrize("more", [1, 2])
def test_further_rows_of_headings_make_no_nodes(more, read):
    rows = ["Start date,Seconds,Who are you?,Best friend,Next friend", "{date},{s},{q1},{q2},{q3}"]
    rows = ["Date,Seconds,Q1,Q2_1,Q2_2", *rows[:more]]
    rows += [f"2024-03-04,9,{row}" for row in ["Ida,Jon,Kai", "Jon,Kai,", "Kai,Lu,Ida", "Mo,,"]]
    assert graph(read("\n".join(rows))) == FRIENDS


def test_a_first_edge_without_a_date_is_kept(read):
    rows = [
        "from,to,date",
        "Ida,Jon,unknown",
        *(f"Kai,{x},2024-03-04" for x in ("Lu", "Mo", "Ola")),
    ]
    assert "Ida-Jon" in graph(read("\n".join(rows)))


OTHER_COLUMNS = {
    "weight": lambda rng, m: rng.choices(range(1, 10), k=m),
    "year": lambda rng, m: rng.choices(range(1990, 2020), k=m),
    "time": lambda rng, m: sorted(rng.choices(range(20, 20 * m, 20), k=m)),
    "row": lambda rng, m: range(1, m + 1),
    "place": lambda rng, m: rng.choices(["Rome", "Oslo", "Bern", "Lima"], k=m),
}


@pytest.mark.parametrize("label", [str, "n{}".format])
def test_other_columns_beside_the_nodes_never_change_the_graph(label, read):
    rng, asked = random.Random(0), 0
    for seed in range(200):
        n = rng.randint(12, 60)
        edges = [(label(i), label(j)) for i, j in nx.gnm_random_graph(n, 2 * n, seed).edges]
        # A weight in front of the nodes cannot be told from a node.
        first, last = rng.sample([*OTHER_COLUMNS], 2)
        before = [OTHER_COLUMNS[first](rng, 2 * n)] if first != "weight" and seed % 2 else []
        after = OTHER_COLUMNS[last](rng, 2 * n)
        columns = [*before, *zip(*edges, strict=True), after]
        content = "\n".join(",".join(map(str, row)) for row in zip(*columns, strict=True))
        try:
            offered = [read(content)]
        except AmbiguousFile as question:
            offered, asked = [reading.network for reading in question.readings], asked + 1
        assert {"-".join(sorted(edge)) for edge in edges} in map(graph, offered), content
    assert asked < 20


@pytest.mark.parametrize("start", [0, 28820, 1353303380])
def test_a_long_record_of_contacts_among_few_people(start, read):
    rng, pairs = random.Random(0), [*nx.barabasi_albert_graph(12, 3, seed=0).edges]
    rows = [
        f"{start + 20 * (at // 15)} {i} {j}" for at, (i, j) in enumerate(rng.choices(pairs, k=3000))
    ]
    assert graph(read("\n".join(rows))) == {"-".join(sorted(map(str, pair))) for pair in pairs}


@pytest.mark.parametrize("row", ["Ida,Jon", "Ida,Jon,unknown,unsure"])
def test_a_first_edge_without_its_numbers_is_kept(row, read):
    rows = f"person a,person b,x,y\n{row}\nKai,Lu,1,2\nKai,Mo,3,4\nLu,Mo,5,6\n"
    assert "Ida-Jon" in graph(read(rows))


def test_words_above_numbered_nodes_are_never_an_edge(read):
    rows = "calls,between,length\ncaller,callee,minutes\n1,2,14\n1,3,25\n2,3,31\n3,4,12\n"
    assert graph(read(rows)) == NUMBERS - {"5"}


def states(usual, last):
    ties = "".join(f"{tie},{usual}\n" for tie in ["Ida,Jon", "Ida,Kai", "Jon,Kai", "Kai,Lu"])
    return f"from,to,state\n{ties}Lu,Mo,{last}\n"


@pytest.mark.parametrize(
    "word", ["strangers", "off", "Inactive", "disconnected", "don't know them", "ABSENT", "NONE"]
)
def test_a_word_for_no_tie_raises_a_question(word, read):
    with pytest.raises(AmbiguousFile) as caught:
        read(states("ok", word))
    assert FRIENDS in [graph(reading.network) for reading in caught.value.readings]


def test_the_summary_names_two_words_that_it_does_not_know(read):
    assert (
        "an edge whether column 'state' is 'going' or 'over'"
        in read(states("going", "over")).summary
    )
    assert "whether" not in read(states("going", "going")).summary


def test_the_summary_of_a_survey_names_those_who_have_no_row(read):
    survey = "Name,Friend 1,Friend 2\nIda,Jon,Kai\nJon,Kai,Ida\nKai,Ida,{}\n"
    assert "no row for 1 name ['everyone']" in read(survey.format("everyone")).summary
    assert "no row" not in read(survey.format("Jon")).summary
