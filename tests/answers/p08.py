from answers.base import edit, own

RIGHT = {
    "TypeError too": own(
        "p08",
        """
            def validate_er(n, p):
                if type(n) is not int or type(p) is str:
                    raise TypeError("n must be an int and p a float")
                if n < 0 or not 0 <= p <= 1:
                    raise ValueError(f"bad {'n' if n < 0 else 'p'}")
                return True
            """,
    )
}

WRONG = {
    "hint 1: nan": (edit("p08", "0 <= p <= 1, ", "not (p < 0 or p > 1), "), "nan)` must raise"),
    "statement: vague": (
        edit("p08", "{name} must be {wanted}, not {value!r}", "bad"),
        "does not name",
    ),
    "statement: too strict": (edit("p08", "largest**2 <=", "largest**2 <"), "refuses a good input"),
}
RIGHT["in words"] = (
    edit("p08", '"sizes"', '"Group sizes"')
    .replace('"degrees"', '"Each degree"')
    .replace('"p"', '"The probability"')
    .replace('"K"', '"The initiator"')
)
WRONG["hint 2: the wrong name"] = (edit("p08", '"k", k', '"K", k'), "should mention `k`")
WRONG["refuses everything"] = (edit("p08", "if not condition", "if True"), "wrong, 0 of 10")
WRONG |= {
    "hint 3: leaves out the loops": (
        edit("p08", "largest**2 <=", "largest * sorted([0, *degrees])[-2] <="),
        "✗ validate_chung_lu",
    ),
    "statement: looks at the first row's length only": (
        edit("p08", "*map(len, Q)", "len(Q[0])"),
        "✗ validate_sbm",
    ),
    "statement: accepts infinite degrees": (edit("p08", " < math.inf", ""), "✗ nan, infinity"),
    "statement: accepts a fraction for k": (
        edit("p08", "isinstance(k, int) and ", ""),
        "✗ validate_kron",
    ),
}
