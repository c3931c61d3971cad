import pytest

from lesson_lib.validation.textfiles import decode_surely


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("Верно", "cp1251"),
        ("正确", "gbk"),
        ("正解です", "cp932"),
        ("정답", "cp949"),
        ("Michał Słoń", "cp1250"),
    ],
)
def test_another_code_page_is_refused_and_unicode_is_not(text, encoding):
    with pytest.raises(ValueError, match=r"marks, line 2: .* UTF-8"):
        decode_surely(f"student\n{text}".encode(encoding), "marks")
    for unicode in ("utf-8", "utf-16"):
        assert decode_surely(text.encode(unicode), "marks") == text


def test_western_text_needs_no_mark():
    text = "Gonçalves, João: “très bien” – 2½"
    assert decode_surely(text.encode("cp1252"), "marks") == text
