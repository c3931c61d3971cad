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
    "nan": (edit("p08", "0 <= p <= 1, ", "not (p < 0 or p > 1), "), "nan)` must raise"),
    "vague": (edit("p08", "{name} must be {wanted}, not {value!r}", "bad"), "does not name"),
    "too strict": (edit("p08", "largest**2 <=", "largest**2 <"), "refuses a good input"),
}
RIGHT["in words"] = (
    edit("p08", '"sizes"', '"Group sizes"')
    .replace('"degrees"', '"Each degree"')
    .replace('"p"', '"The probability"')
    .replace('"K"', '"The initiator"')
)
WRONG["the wrong name"] = (edit("p08", '"k", k', '"K", k'), "should mention `k`")
WRONG["refuses everything"] = (edit("p08", "if not condition", "if True"), "wrong, 0 of 10")
