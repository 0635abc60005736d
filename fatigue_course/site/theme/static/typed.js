// Reading what a student types: a number, or a small calculation. It is parsed, and never run.
class Unreadable extends Error {}

/** One number, in either convention. A comma that could be either kind is asked about. */
function readNumeral(text) {
  let [, digits, exponent] = text.replace(/[\s_]/g, "").match(/^([\d.,]+)(.*)$/);
  if (/^[1-9]\d{0,2},\d{3}$/.test(digits) && !exponent) {
    const [whole, decimal] = ["", "."].map((mark) => digits.replace(",", mark));
    throw new Unreadable(`Is ${digits} meant as ${whole} or as ${decimal}? Type the one you mean.`);
  }
  if (/^[1-9]\d{0,2}(,\d{3})+\.\d*$|^[1-9]\d{0,2}(,\d{3}){2,}$/.test(digits)) {
    digits = digits.replaceAll(",", "");
  } else if (/^[1-9]\d{0,2}(\.\d{3})+,\d*$|^[1-9]\d{0,2}(\.\d{3}){2,}$/.test(digits)) {
    digits = digits.replaceAll(".", "");
  }
  return Number(digits.replace(",", ".") + exponent);
}

/** The value of `typed`, which may end in the `unit` that was asked for. */
function readNumber(typed, unit = "") {
  let text = typed.toLowerCase().trim().replace(/^=/, "");
  if (unit && text.endsWith(unit.toLowerCase())) text = text.slice(0, -unit.length);
  text = text.replace(/[−–]/g, "-").replace(/\*\*/g, "^").replace(/[×·]|(?<!e)x/g, "*");
  const tokens = text.match(/[\d.,](?:[\d.,_]|\s(?=\d{3}(?!\d)))*(?:e[-+]?\d+)?|log10|[a-z]+|\S/g);
  const functions = new Map([["sqrt", Math.sqrt], ["√", Math.sqrt], ["exp", Math.exp]]);
  functions.set("ln", Math.log).set("log", Math.log10).set("log10", Math.log10);
  const take = (...signs) => signs.includes(tokens[0]) && tokens.shift();

  function sum() {
    let value = product();
    for (let sign; (sign = take("+", "-")); ) value += sign === "+" ? product() : -product();
    return value;
  }
  function product() {
    let value = power();
    for (let sign; (sign = take("*", "/", "÷")); ) {
      value = sign === "*" ? value * power() : value / power();
    }
    return value;
  }
  function power() {
    const sign = take("+", "-");
    if (sign) return sign === "-" ? -power() : power();
    const base = item();
    return take("^") ? base ** power() : base;
  }
  function item() {
    const token = tokens.shift() ?? "";
    if (functions.has(token)) return functions.get(token)(item());
    if (token === "pi" || token === "π") return Math.PI;
    if (token !== "(") return /^[\d.,]/.test(token) ? readNumeral(token) : NaN;
    const value = sum();
    return take(")") ? value : NaN;
  }

  if (/^\s*(inf|infinit[eoay]|∞)\s*$/.test(text)) return Infinity;
  const value = tokens && tokens.length < 200 ? sum() : NaN;
  if (Number.isFinite(value) && !tokens.length) return value;
  throw new Unreadable("Give one number, or a calculation such as 2*10^5, with no unit.");
}
