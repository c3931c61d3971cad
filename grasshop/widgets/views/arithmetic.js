// Works out a number as people type it: 16/3 + 16/2, 42.2%, 0,422 or comb(10, 2).
// This is a small parser of its own. It never runs the text as code.

// The limit keeps a huge number from freezing the page. Such a result is infinite anyway.
const falling = (n, k) => (k > 200 ? Infinity : k > 0 ? n * falling(n - 1, k - 1) : 1);
const factorial = (n) => (Number.isInteger(n) && n >= 0 ? falling(n, n) : Number.NaN);
const choose = (n, k) => Math.round(falling(n, k) / factorial(k));
const FUNCTIONS = new Map([
  ...["c", "comb", "choose", "binom", "binomial", "ncr"].map((name) => [name, choose]),
  ...Object.entries({ factorial, sqrt: Math.sqrt, ln: Math.log, exp: Math.exp, pow: Math.pow }),
]);

// A comma between digits is part of a number, unless it is in the brackets of a function.
// If an integer is expected, a comma, a point or a space before three digits separates thousands.
function tokensOf(typed, isWhole) {
  let text = typed.toLowerCase().replace(/^.*[=≈](?=.*\d)|math\.|np\./g, "");
  text = text.replace(/[a-z]\s*\([^()]*\)/g, (call) => call.replaceAll(",", ";"));
  const thousands = /(?<![\d.,])[1-9]\d{0,2}([,. ]\d{3})+(?!\d)/g;
  if (isWhole) text = text.replace(thousands, (number) => number.replace(/\D/g, ""));
  text = text
    .replace(/,(?=\d)/g, ".")
    .replace(/[−–]/g, "-")
    .replace(/[÷:]/g, "/");
  text = text.replaceAll("**", "^").replace(/[×·x](?![a-z])/g, "*");
  text = text.replace(/[⁰¹²³⁴-⁹]+/g, (digits) => `^${digits.normalize("NFKC")}`);
  return text.match(/(\d+\.?\d*|\.\d+)(e[-+]?\d+)?|[a-z]+|\S/g) ?? [];
}

// Returns the value of the text, or NaN if it cannot be read.
export function typedValue(typed, isWhole) {
  const tokens = typed.length > 200 ? [] : tokensOf(typed, isWhole);
  const take = (...wanted) => wanted.includes(tokens[0]) && tokens.shift();

  function terms() {
    let value = factors();
    while (["+", "-"].includes(tokens[0])) value += factors(); // the sign is read with the number
    return value;
  }
  function factors() {
    let value = signed();
    for (;;) {
      if (take("*") || tokens[0] === "(") value *= signed();
      else if (take("/")) value /= signed();
      else if (take("choose", "c")) value = choose(value, signed());
      else return value;
    }
  }
  function signed() {
    if (take("-")) return -signed();
    take("+");
    let value = single();
    if (take("!")) value = factorial(value);
    if (take("%")) value /= 100;
    return take("^") ? value ** signed() : value;
  }
  function single() {
    const call = FUNCTIONS.get(tokens[0]);
    if (call) tokens.shift();
    if (!take("(")) return call ? Number.NaN : Number(tokens.shift());
    const values = [terms()];
    while (take(";")) values.push(terms());
    if (!take(")") || values.length !== (call?.length ?? 1)) return Number.NaN;
    return call ? call(...values) : values[0];
  }

  const value = terms();
  return tokens.length || !Number.isFinite(value) ? Number.NaN : value;
}
